#pragma once

#include "engine/core/parameters.hpp"
#include "engine/core/random.hpp"

namespace swarmlab::flexible_job_shop {

Parameters generator_parameters();

/// Draws each job's length, each operation's machines and each time uniformly.
Json generate(const Parameters& parameters, Random random);

}  // namespace swarmlab::flexible_job_shop
