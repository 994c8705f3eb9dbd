#pragma once

#include "engine/problems/vehicle_routing/instance.hpp"

namespace swarmlab::vehicle_routing {

/// Keys between −1 and 1 that decode to routes like the plan's. The decoder has no inverse, so they come from
/// a short search, which is a function of the plan alone.
std::vector<double> keys_imitating(const Deliveries& instance, const Plan& plan);

}  // namespace swarmlab::vehicle_routing
