#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::batch_delivery {

/// Branch and bound over every sequence and every loading.
Algorithm exact();

}  // namespace swarmlab::batch_delivery
