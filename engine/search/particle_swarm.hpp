#pragma once

#include "engine/search/swarm.hpp"

namespace swarmlab {

/// The defaults are those of Tasgetiren et al. (2006).
Parameters swarm_parameters(const Instance& instance);

/// Global-best PSO with a falling inertia weight. Neither velocities nor positions are clamped.
Program<SwarmState> swarm_program(const Instance& instance, const Parameters& parameters);

}  // namespace swarmlab
