#pragma once

#include "engine/search/swarm.hpp"

namespace swarmlab {

/// A position that pulls a particle, with a fresh random factor for every key.
struct Attractor {
  std::string name;  ///< "own best".
  std::string help;
  Role role;
  double pull;

  /// Reads the state as it stood at the start of the iteration, so that the display can repeat the sum.
  std::function<Keys(const SwarmState&, int particle)> position;
};

Attractor own_best(double pull);
Attractor global_best(double pull);

/// How particles move: v ← constriction · (w·v + each attractor's pull), then x ← x + v.
struct Flight {
  std::string formula;
  std::vector<Attractor> attractors;
  double constriction = 1;
  double speed_limit = infinity;      ///< On each key.
  Range bounds{-infinity, infinity};  ///< A key that would pass a bound stops there, and loses its speed.
};

/// The usual rule, with the parameters `own_pull` and `swarm_pull`, and without limits.
Flight standard_flight(const Parameters& parameters);

Phase<SwarmState> velocity_phase(const SharedHabitat& habitat, const Flight& flight);
Phase<SwarmState> move_phase(const SharedHabitat& habitat, const Flight& flight);

/// The terms of a particle's velocity, for Program::inspect.
Inspection inspect_particle(const AtSwarm& at, const Flight& flight);

/// A whole swarm to build on. It is launched, and each iteration runs `inertia`, the velocities, the move,
/// the decoder, the personal bests and, last, the global best.
Program<SwarmState> flight_program(const SharedHabitat& habitat, const Flight& flight, double velocity_range,
                                   Phase<SwarmState> inertia);

}  // namespace swarmlab
