#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::weighted_tardiness {

/// Where no rule helps, all 2^n sets are kept, and the page holds several copies of the state.
inline constexpr int most_jobs_to_prove = 22;

/// Dynamic programming over the sets of jobs that run last.
Algorithm exact();

}  // namespace swarmlab::weighted_tardiness
