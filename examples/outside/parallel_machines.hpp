#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::parallel_machines {

/// Share jobs among identical machines so that the last one ends early.
Problem problem();

}  // namespace swarmlab::parallel_machines
