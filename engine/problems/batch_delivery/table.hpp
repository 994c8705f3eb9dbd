#pragma once

#include "engine/formats/tables/layout.hpp"

namespace swarmlab::batch_delivery {

/// For Problem::layouts.
const std::vector<tables::Layout>& layouts();

}  // namespace swarmlab::batch_delivery
