#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::weighted_tardiness {

inline constexpr int most_jobs_to_prove = 24;

/// Dynamic programming over the sets of jobs that run last.
Algorithm exact();

}  // namespace swarmlab::weighted_tardiness
