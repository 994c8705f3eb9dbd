#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab {

/// A swarm without velocities: each key is drawn from a bell curve between the own and the global best.
Algorithm bare_bones();

}  // namespace swarmlab
