#pragma once

#include "engine/core/board.hpp"

namespace swarmlab::flexible_job_shop {

/// A lane for each machine, with its operations in order.
std::shared_ptr<const Planner> planner_of(const Instance& instance);

}  // namespace swarmlab::flexible_job_shop
