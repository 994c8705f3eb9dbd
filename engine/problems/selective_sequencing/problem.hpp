#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::selective_sequencing {

Problem problem();

}  // namespace swarmlab::selective_sequencing
