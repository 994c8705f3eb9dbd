#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::batch_delivery {

/// The paper's constriction PSO: plain, with its four starting particles (H), its local search (LS), or both.
Algorithm pso();
Algorithm pso_h();
Algorithm pso_ls();
Algorithm pso_h_ls();

/// Iterated greedy with annealing as its local search, over plans whose vehicles may leave part-full.
Algorithm best();

/// Branch and bound over every sequence and every loading.
Algorithm exact();

}  // namespace swarmlab::batch_delivery
