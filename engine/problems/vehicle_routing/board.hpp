#pragma once

#include "engine/core/board.hpp"

namespace swarmlab::vehicle_routing {

/// The unserved customers, and then a lane for each route, with an empty one while the fleet lasts.
std::shared_ptr<const Planner> planner_of(const Instance& instance);

}  // namespace swarmlab::vehicle_routing
