#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab {

/// The algorithms that every problem takes, over its own decoder.
Algorithm plain_pso();
Algorithm plain_de();
Algorithm plain_random();

}  // namespace swarmlab
