#pragma once

#include "engine/formats/tables/layout.hpp"

namespace swarmlab::flexible_job_shop {

/// For Problem::layouts.
const std::vector<tables::Layout>& layouts();

}  // namespace swarmlab::flexible_job_shop
