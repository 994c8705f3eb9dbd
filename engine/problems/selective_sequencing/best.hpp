#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::selective_sequencing {

/// Iterated local search over selection and order together, accepted as in simulated annealing.
Algorithm best();

}  // namespace swarmlab::selective_sequencing
