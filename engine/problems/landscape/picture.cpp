#include <fmt/core.h>

#include <cmath>

#include "engine/formats/numbers.hpp"
#include "engine/picture/contours.hpp"
#include "engine/problems/landscape/instance.hpp"

namespace swarmlab::landscape {

HeatMap contour_map(const Function& function) {
  constexpr int columns = 121;
  constexpr int rows = 91;
  const double half_height = 1.125 * function.reach;
  const double half_width = half_height * (columns - 1) / (rows - 1);
  HeatMap map{.x = {"x", -half_width, half_width},
              .y = {"y", -half_height, half_height},
              .grid = {.columns = columns, .smooth = true},
              .shading = {"Cost", function.levels},
              .legend = {{"× minimum", Role::text}, {"★ best", Role::best}},
              .wants_swarm = true};
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      map.grid.values.push_back(function.height(std::lerp(-half_width, half_width, column / (columns - 1.0)),
                                                std::lerp(-half_height, half_height, row / (rows - 1.0))));
    }
  }
  map.lines = contours_of(map.grid, function.levels);
  for (const Spot at : function.minima) {
    map.marks.push_back(
        {{at.x, at.y},
         fmt::format("A minimum: the cost is 0 at ({}, {})", readable(at.x, 4), readable(at.y, 4))});
  }
  return map;
}

Picture Terrain::picture(const Plan& plan, Keys) const {
  const Spot at = position_of(plan);
  const std::string x = readable(at.x, 4);
  const std::string y = readable(at.y, 4);
  const std::string words = fmt::format("Position: x = {}, y = {}", x, y);
  HeatMap map = map_;
  map.swarm.best = {{at.x, at.y}, words};
  Picture picture{function_->title, {{"x", x}, {"y", y}}, {}, words, 420};
  // Half a formula would mislead, so one that a phone would cut off is left out.
  const std::string full = function_->caption + ": " + function_->formula;
  picture.panes.push_back({estimated_width(full, {}) < 350 ? full : function_->caption, std::move(map)});
  return picture;
}

}  // namespace swarmlab::landscape
