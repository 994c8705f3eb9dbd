#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::selective_sequencing {

/// The paper's algorithm: an NEH particle, an elite pool and adaptive neighbourhoods.
Algorithm pso_avns();

/// The three that it is compared with.
Algorithm pso_random_vns();
Algorithm pso_gbest_avns();
Algorithm pso_vns();

}  // namespace swarmlab::selective_sequencing
