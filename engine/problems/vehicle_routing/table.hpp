#pragma once

#include "engine/formats/tables/layout.hpp"

namespace swarmlab::vehicle_routing {

/// For Problem::layouts.
const std::vector<tables::Layout>& layouts();

}  // namespace swarmlab::vehicle_routing
