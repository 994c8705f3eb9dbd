#pragma once

#include "engine/core/parameters.hpp"
#include "engine/core/random.hpp"
#include "engine/problems/batch_delivery/shop.hpp"

namespace swarmlab::batch_delivery {

Parameters generator_parameters();

/// The paper's recipe, with its equations (19) to (21) for the due dates.
Json generate(const Parameters& parameters, Random random);

/// Draws all but the processing times by that recipe, for a shop that has only those.
void draw_terms(Shop& shop, const Parameters& parameters, Random& random);

}  // namespace swarmlab::batch_delivery
