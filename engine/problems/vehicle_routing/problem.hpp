#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::vehicle_routing {

Problem problem();

}  // namespace swarmlab::vehicle_routing
