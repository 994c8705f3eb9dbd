#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::landscape {

Problem problem();

}  // namespace swarmlab::landscape
