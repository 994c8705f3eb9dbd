#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::vehicle_routing {

/// The paper's swarm size and run length (Table 1).
inline constexpr int paper_particles = 100;
inline constexpr int paper_iterations = 1000;

/// PSO with a global, a local and a near-neighbour best besides the personal one.
Algorithm glnpso();

/// String removal and reinsertion under annealing, with crossover among an elite.
Algorithm best();

inline constexpr int most_exact_customers = 16;

/// Dynamic programming over sets of customers: each set's shortest route, then its best split among vehicles.
Algorithm exact();

}  // namespace swarmlab::vehicle_routing
