#pragma once

#include "engine/formats/tables/layout.hpp"

namespace swarmlab::weighted_tardiness {

/// For Problem::layouts.
const std::vector<tables::Layout>& layouts();

}  // namespace swarmlab::weighted_tardiness
