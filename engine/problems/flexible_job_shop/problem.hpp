#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::flexible_job_shop {

Problem problem();

}  // namespace swarmlab::flexible_job_shop
