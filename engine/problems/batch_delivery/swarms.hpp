#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::batch_delivery {

/// The paper's constriction PSO: plain, with its four starting particles (H), its local search (LS), or both.
Algorithm pso();
Algorithm pso_h();
Algorithm pso_ls();
Algorithm pso_h_ls();

}  // namespace swarmlab::batch_delivery
