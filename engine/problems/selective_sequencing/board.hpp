#pragma once

#include "engine/core/board.hpp"

namespace swarmlab::selective_sequencing {

/// Two lanes: the selected jobs in order, and those left out.
std::shared_ptr<const Planner> planner_of(const Instance& instance);

}  // namespace swarmlab::selective_sequencing
