#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::weighted_tardiness {

Problem problem();

}  // namespace swarmlab::weighted_tardiness
