#pragma once

#include "engine/core/parameters.hpp"
#include "engine/core/random.hpp"

namespace swarmlab::vehicle_routing {

Parameters generator_parameters();

/// Customers on a square of 100 around the depot, scattered, in clusters or both, after the three families of
/// Solomon (1987). The fleet is large enough for a feasible plan.
Json generate(const Parameters& parameters, Random random);

}  // namespace swarmlab::vehicle_routing
