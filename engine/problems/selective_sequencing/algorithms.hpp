#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::selective_sequencing {

/// The paper's algorithm: an NEH particle, an elite pool and adaptive neighbourhoods.
Algorithm pso_avns();

/// The three that it is compared with.
Algorithm pso_random_vns();
Algorithm pso_gbest_avns();
Algorithm pso_vns();

/// Iterated local search over selection and order together, accepted as in simulated annealing.
Algorithm best();

/// The table of 20 jobs takes up to 40 MB, and each further job doubles that.
inline constexpr int most_exact_jobs = 20;

/// Dynamic programming over sets of jobs, one size an iteration.
Algorithm exact();

}  // namespace swarmlab::selective_sequencing
