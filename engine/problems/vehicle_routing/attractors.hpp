#pragma once

#include "engine/search/swarm.hpp"

namespace swarmlab::vehicle_routing {

/// The particle with the best personal best among the `size` around `particle` on a ring of indices.
int ring_best(const std::vector<Cost>& personal_best_costs, int particle, int size);

/// For each key, that of the other particle's personal best with the largest fitness-distance ratio: how much
/// cheaper it is than `particle` now, over how far that key is. Each unit of shortfall costs `penalty`.
void find_near_best(const SwarmState& swarm, int particle, double penalty, std::span<double> near_best);

}  // namespace swarmlab::vehicle_routing
