#include "engine/experiment/sweep_map.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/formats/numbers.hpp"

namespace swarmlab::experiments {
namespace {

constexpr int sweep_shades = 6;

HeatMap::Axis sweep_axis(const Sweep& sweep) {
  HeatMap::Axis axis{sweep.parameter, 0, static_cast<double>(sweep.values.size())};
  for (const double value : sweep.values) axis.labels.push_back(readable(value, 6));
  return axis;
}

/// Levels by quantile, so that one diverging corner does not leave all the rest in one shade.
Sample sweep_levels(const Sample& sorted) {
  Sample levels;
  for (int shade = 1; shade < sweep_shades; ++shade) {
    const double exact = quantile(sorted, static_cast<double>(shade) / sweep_shades);
    const double level = parse_number(fmt::format("{:.3g}", exact)).value_or(exact);
    if (level > (levels.empty() ? sorted.front() : levels.back())) levels.push_back(level);
  }
  if (levels.empty() && sorted.back() > sorted.front()) levels.push_back(sorted.back());
  return levels;
}

}  // namespace

HeatMap sweep_map(const Sweep& up, const Sweep& across, const Sample& means, const std::string& measure) {
  const auto columns = static_cast<int>(across.values.size());
  HeatMap map{
      sweep_axis(across), sweep_axis(up), {columns, means}, {.title = measure, .missing = "no result"}};
  for (std::size_t cell = 0; cell < means.size(); ++cell) {
    map.grid.texts.push_back(readable(means[cell], std::abs(means[cell]) < 100 ? 2 : 0));
    map.grid.tooltips.push_back(fmt::format("{}={} {}={}: {}", up.parameter, up.values[cell / columns],
                                            across.parameter, across.values[cell % columns],
                                            readable(means[cell], 4)));
  }
  Sample sorted = means;
  std::erase_if(sorted, [](double mean) { return std::isnan(mean); });
  if (sorted.empty()) return map;
  std::sort(sorted.begin(), sorted.end());
  map.shading.levels = sweep_levels(sorted);
  const auto lowest = static_cast<int>(std::find(means.begin(), means.end(), sorted.front()) - means.begin());
  const int row = lowest / columns;
  const HeatMap::Place corner{static_cast<double>(lowest % columns), static_cast<double>(row)};
  map.outline = {corner, {corner.x + 1, corner.y + 1}};
  return map;
}

}  // namespace swarmlab::experiments
