#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::vehicle_routing {

inline constexpr int most_exact_customers = 16;

/// Dynamic programming over sets of customers: each set's shortest route, then its best split among vehicles.
Algorithm exact();

}  // namespace swarmlab::vehicle_routing
