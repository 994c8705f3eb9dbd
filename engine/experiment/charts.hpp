#pragma once

#include <vector>

#include "engine/experiment/comparison.hpp"
#include "engine/picture/picture.hpp"

namespace swarmlab::experiments {

/// The box plot, the convergence, the time to target, and for each algorithm of a two-parameter sweep a heat
/// map. There must be at least one outcome.
std::vector<Pane> charts_of(const Evidence& evidence, const Comparison& comparison);

}  // namespace swarmlab::experiments
