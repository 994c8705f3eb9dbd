#pragma once

#include <vector>

#include "engine/picture/heat_map.hpp"

// What a HeatMap needs worked out once, and not each time that it is drawn.
namespace swarmlab {

/// Round levels that share the different values out evenly among at most `shades` shades. NaN is left out.
std::vector<double> levels_of(std::vector<double> values, int shades);

/// The lines along which a smooth grid has each level. A closed one ends where it starts.
std::vector<HeatMap::Line> contours_of(const HeatMap::Grid& grid, const std::vector<double>& levels);

/// The borders between cells of different values.
std::vector<HeatMap::Line> plateau_edges(const HeatMap::Grid& grid);

}  // namespace swarmlab
