#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::weighted_tardiness {

/// The algorithms that end each iteration with VNS on their best solution.
Algorithm pso_vns();
Algorithm de_vns();
Algorithm vns_alone();

/// Iterated dynasearch: kicks a local optimum, descends again, and goes back to the best now and then.
Algorithm best();

/// Where no rule helps, all 2^n sets are kept, and the page holds several copies of the state.
inline constexpr int most_exact_jobs = 22;

/// Dynamic programming over the sets of jobs that run last.
Algorithm exact();

}  // namespace swarmlab::weighted_tardiness
