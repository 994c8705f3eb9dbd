#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::weighted_tardiness {

/// The algorithms that end each iteration with VNS on their best solution.
Algorithm pso_vns();
Algorithm de_vns();
Algorithm vns_alone();

}  // namespace swarmlab::weighted_tardiness
