#pragma once

#include <variant>

#include "engine/picture/box_plot.hpp"
#include "engine/picture/gantt.hpp"
#include "engine/picture/gauges.hpp"
#include "engine/picture/heat_map.hpp"
#include "engine/picture/map.hpp"
#include "engine/picture/plot.hpp"
#include "engine/picture/scatter.hpp"

namespace swarmlab {

/// Every kind of chart. Each is plain data with a member `Zoom zoom() const`, and has a function
/// `Box draw(Pen&, const Kind&, const View&)` that returns the box which View::window fills.
using Chart = std::variant<BoxPlot, Gantt, Gauges, HeatMap, Map, Plot, Scatter>;

}  // namespace swarmlab
