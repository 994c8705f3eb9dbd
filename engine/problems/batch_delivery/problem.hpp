#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::batch_delivery {

Problem problem();

}  // namespace swarmlab::batch_delivery
