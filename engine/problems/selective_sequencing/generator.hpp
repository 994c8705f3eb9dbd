#pragma once

#include "engine/core/parameters.hpp"
#include "engine/core/random.hpp"

namespace swarmlab::selective_sequencing {

Parameters generator_parameters();

/// The recipe of the paper's section 4.1, with every limit rounded down.
Json generate(const Parameters& parameters, Random random);

}  // namespace swarmlab::selective_sequencing
