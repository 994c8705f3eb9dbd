#pragma once

#include "engine/core/problem.hpp"
#include "engine/search/swarm.hpp"

namespace swarmlab::vehicle_routing {

/// The paper's swarm size and run length (Table 1).
inline constexpr int paper_particles = 100;
inline constexpr int paper_iterations = 1000;

/// The particle with the best personal best among the `size` around `particle` on a ring of indices.
int ring_best(const std::vector<Cost>& personal_best_costs, int particle, int size);

/// For each key, that of the other particle's personal best with the largest fitness-distance ratio: how much
/// cheaper it is than `particle` now, over how far that key is. Each unit of shortfall costs `penalty`.
void find_near_best(const SwarmState& swarm, int particle, double penalty, std::span<double> near_best);

/// PSO with a global, a local and a near-neighbour best besides the personal one.
Algorithm glnpso();

}  // namespace swarmlab::vehicle_routing
