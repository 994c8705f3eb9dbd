#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::vehicle_routing {

/// String removal and reinsertion under annealing, with crossover among an elite.
Algorithm best();

}  // namespace swarmlab::vehicle_routing
