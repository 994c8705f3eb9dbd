#pragma once

#include "engine/core/board.hpp"

namespace swarmlab::weighted_tardiness {

/// One lane: the jobs in the order in which they run.
std::shared_ptr<const Planner> planner_of(const Instance& instance);

}  // namespace swarmlab::weighted_tardiness
