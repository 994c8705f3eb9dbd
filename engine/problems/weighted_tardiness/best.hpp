#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::weighted_tardiness {

/// Iterated dynasearch: kicks a local optimum, descends again, and goes back to the best now and then.
Algorithm best();

}  // namespace swarmlab::weighted_tardiness
