#pragma once

#include "engine/core/parameters.hpp"
#include "engine/core/random.hpp"

namespace swarmlab::weighted_tardiness {

Parameters generator_parameters();

/// The recipe of the OR-Library's instances, as the paper's section 6 gives it.
Json generate(const Parameters& parameters, Random random);

}  // namespace swarmlab::weighted_tardiness
