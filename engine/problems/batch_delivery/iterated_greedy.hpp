#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::batch_delivery {

/// Iterated greedy with annealing as its local search, over plans whose vehicles may leave part-full.
Algorithm best();

}  // namespace swarmlab::batch_delivery
