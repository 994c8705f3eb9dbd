#pragma once

#include "engine/search/population.hpp"

namespace swarmlab {

/// What every variant of PSO remembers.
struct SwarmState : PopulationState {
  Matrix velocities;
  Matrix personal_bests;
  std::vector<Cost> personal_best_costs;
  double inertia = 1;

  /// Makes where the particle stands its personal best, better or not.
  void take_personal_best(int particle) {
    const Keys position = members.keys[particle];
    std::copy(position.begin(), position.end(), personal_bests[particle].begin());
    personal_best_costs[particle] = members.costs[particle];
  }

  /// The particle starts afresh there, at rest.
  void admit(int particle, const Candidate& newcomer) {
    PopulationState::admit(particle, newcomer);
    take_personal_best(particle);
    std::fill(velocities[particle].begin(), velocities[particle].end(), 0.0);
  }

  Crowd crowd() const;
  void digest(Digest& digest) const;
};

using AtSwarm = Moment<SwarmState>;

/// The first phase: random positions, and velocities between minus and plus `velocity_range`.
Phase<SwarmState> launch_phase(const SharedHabitat& habitat, double velocity_range);

Phase<SwarmState> personal_best_phase(const SharedHabitat& habitat);

/// Multiplies the inertia weight by `decay` in each iteration after the first, down to `floor`.
Phase<SwarmState> decaying_inertia_phase(double start, double decay, double floor);

/// Takes the inertia weight in a straight line from the parameter `inertia`, in iteration 1, to
/// `inertia_end`, in iteration `inertia_span`.
Phase<SwarmState> linear_inertia_phase(const Parameters& parameters);

}  // namespace swarmlab
