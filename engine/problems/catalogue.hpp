#pragma once

#include <vector>

#include "engine/core/problem.hpp"

namespace swarmlab {

/// Every problem, the default first.
const std::vector<Problem>& problems();

/// The run that an empty address opens: one that converges over dozens of iterations.
inline constexpr std::string_view showcase_address =
    "instance=tardiness-20&algorithm=pso&seed=4&iteration=12";

}  // namespace swarmlab
