#pragma once

#include <string>
#include <vector>

#include "engine/experiment/design.hpp"
#include "engine/experiment/statistics.hpp"
#include "engine/picture/heat_map.hpp"

namespace swarmlab::experiments {

/// A two-parameter sweep, the first upwards and the second across, with its lowest cell outlined. `means` go
/// in the order of the variants, and are undefined for a cell without a feasible run.
HeatMap sweep_map(const Sweep& up, const Sweep& across, const Sample& means, const std::string& measure);

}  // namespace swarmlab::experiments
