#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::selective_sequencing {

/// The table of 20 jobs takes up to 40 MB, and each further job doubles that.
inline constexpr int most_exact_jobs = 20;

/// Dynamic programming over sets of jobs, one size an iteration.
Algorithm exact();

}  // namespace swarmlab::selective_sequencing
