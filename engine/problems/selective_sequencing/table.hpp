#pragma once

#include "engine/formats/tables/layout.hpp"

namespace swarmlab::selective_sequencing {

/// For Problem::layouts.
const std::vector<tables::Layout>& layouts();

}  // namespace swarmlab::selective_sequencing
