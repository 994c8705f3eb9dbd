#include "engine/core/key_views.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/core/cost_words.hpp"
#include "engine/core/frame.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/picture/contours.hpp"

namespace swarmlab {
namespace {

constexpr double slice_work = 30e6;
constexpr int finest_slice = 60;
constexpr std::size_t most_plateau_edges = 700;
constexpr int most_key_cells = 3000;
constexpr int most_cells_with_tooltips = 1000;
constexpr int most_members_on_map = 300;
constexpr int map_shades = 10;
constexpr int close_up_shades = 7;

/// Two keys of a point, which vary while the others stay.
struct KeyPlane {
  const Decoder& decoder;
  std::vector<double> keys;
  int across;
  int up;

  /// The costs at the centres of the map's cells, or at the samples of a smooth one.
  std::vector<Cost> costs(const HeatMap& map, int rows) {
    const auto at = [&](const HeatMap::Axis& axis, int index, int count) {
      return std::lerp(axis.low, axis.high, map.grid.smooth ? index / (count - 1.0) : (index + 0.5) / count);
    };
    std::vector<Cost> found;
    Plan plan;
    for (int row = 0; row < rows; ++row) {
      for (int column = 0; column < map.grid.columns; ++column) {
        keys[up] = at(map.y, row, rows);
        keys[across] = at(map.x, column, map.grid.columns);
        found.push_back(decoder.evaluate(keys, plan));
      }
    }
    return found;
  }
};

/// Spans the member's keys, among which this one has to find its rank, and the bulk of the crowd on this key.
HeatMap::Axis slice_axis(const Decoder& decoder, const Matrix& keys, int member, int key) {
  std::vector<double> column(keys.rows());
  for (int row = 0; row < keys.rows(); ++row) column[row] = keys[row][key];
  std::sort(column.begin(), column.end());
  const std::size_t outliers = column.size() / 10;
  const auto [least, most] = std::minmax_element(keys[member].begin(), keys[member].end());
  const double low = std::min(*least, column[outliers]);
  const double high = std::max(*most, column[column.size() - 1 - outliers]);
  const double size = std::max({1.0, std::abs(low), std::abs(high)});
  const double margin = high - low > 1e-3 * size ? 0.12 * (high - low) : size;
  return {"Key for " + decoder.keys[key].name, low - margin, high + margin};
}

void shade_costs(HeatMap& map, const std::vector<Cost>& costs, int shades) {
  // A map that is all hatched would tell nothing, so it shows how far each cell is from feasible instead.
  const bool any_feasible =
      std::any_of(costs.begin(), costs.end(), [](Cost cost) { return cost.feasible(); });
  map.grid.values.clear();
  for (const Cost& cost : costs) {
    map.grid.values.push_back(!any_feasible     ? cost.shortfall
                              : cost.feasible() ? cost.objective
                                                : std::nan(""));
  }
  map.shading = {any_feasible ? "Cost" : "Infeasible by", levels_of(map.grid.values, shades), any_feasible,
                 any_feasible ? Role::accent : Role::fault};
}

HeatMap::Place place_of(Spot spot) {
  return {spot.x, spot.y};
}

std::string place_text(Spot spot) {
  return fmt::format("({}, {})", readable(spot.x, 4), readable(spot.y, 4));
}

HeatMap::Member member_on_map(const SwarmView& swarm, int index) {
  HeatMap::Member member{
      index + 1, place_of(swarm.members[index]),
      fmt::format("{} {} at {}\nLast cost: {}", capitalised(swarm.noun), index + 1,
                  place_text(swarm.members[index]), readable(swarm.costs[index].objective))};
  for (const std::vector<Spot>& earlier : swarm.trails) member.trail.push_back(place_of(earlier[index]));
  std::reverse(member.trail.begin(), member.trail.end());
  if (!swarm.personal_bests.empty()) member.own_best = place_of(swarm.personal_bests[index]);
  if (!swarm.trials.empty()) member.trial = place_of(swarm.trials[index]);
  return member;
}

HeatMap::Swarm swarm_on_map(const SwarmView& swarm, int chosen) {
  HeatMap::Swarm layer{.chosen = member_on_map(swarm, chosen)};
  const int count = static_cast<int>(swarm.members.size());
  for (int index = 0; index < count; index += (count - 1) / most_members_on_map + 1) {
    layer.members.push_back(member_on_map(swarm, index));
  }
  for (const auto& arrow : swarm.arrows)
    layer.arrows.push_back({place_of(arrow.from), place_of(arrow.to), arrow.role});
  layer.best = {place_of(swarm.leader),
                fmt::format("The best position so far, {}\nCost: {}", place_text(swarm.leader),
                            readable(swarm.leader_cost.objective))};
  return layer;
}

/// The part of `whole` that the swarm's camera frames, sampled afresh so that it has contours at any scale.
HeatMap close_up_of(const HeatMap& whole, const Frame& frame, const Decoder& decoder) {
  constexpr int rows = 48;
  const auto [centre, radius] = frame.swarm.camera;
  const double aspect = (whole.x.high - whole.x.low) / (whole.y.high - whole.y.low);
  HeatMap map{.x = {whole.x.title, centre.x - aspect * radius, centre.x + aspect * radius},
              .y = {whole.y.title, centre.y - radius, centre.y + radius},
              .grid = {.columns = static_cast<int>(aspect * rows), .smooth = true},
              .marks = whole.marks,
              .swarm = whole.swarm};
  shade_costs(map, KeyPlane{decoder, frame.keys, 0, 1}.costs(map, rows), close_up_shades);
  map.lines = contours_of(map.grid, map.shading.levels);
  for (const Term& term : frame.inspection.terms) {
    if (term.part == Term::Part::addend) map.legend.push_back({"→ " + term.arrow, term.role});
  }
  // A blank entry keeps the two maps level.
  if (map.legend.empty()) map.legend.emplace_back();
  return map;
}

/// The first of each of at most `most` equal bins.
std::vector<int> bin_starts(int count, int most) {
  std::vector<int> starts;
  for (int index = 0; index < count; index += (count - 1) / most + 1) starts.push_back(index);
  return starts;
}

std::string binned_title(const std::string& noun, const std::vector<int>& starts) {
  const int width = starts.size() > 1 ? starts[1] : 1;
  return width > 1 ? fmt::format("{} (1 in {})", noun, readable(width)) : noun;
}

}  // namespace

Pane slice_view(const Decoder& decoder, const Crowd& crowd, int member, int key_a, int key_b) {
  const Matrix& keys = *crowd.keys;
  member = std::clamp(member, 0, keys.rows() - 1);
  key_a = std::clamp(key_a, 0, keys.columns() - 1);
  key_b = std::clamp(key_b, 0, keys.columns() - 1);
  if (key_b == key_a) key_b = (key_a + 1) % keys.columns();
  const double work = static_cast<double>(decoder.work) * static_cast<double>(decoder.stages.size() + 1);
  const int side = std::clamp(static_cast<int>(std::sqrt(slice_work / work)), 2, finest_slice);

  HeatMap map{slice_axis(decoder, keys, member, key_a), slice_axis(decoder, keys, member, key_b), {side}};
  const Keys own = keys[member];
  shade_costs(map, KeyPlane{decoder, {own.begin(), own.end()}, key_a, key_b}.costs(map, side), map_shades);
  map.lines = plateau_edges(map.grid);
  // Where nearly every cell is a plateau of its own, their edges would only be a mesh.
  float length = 0;
  for (const HeatMap::Line& line : map.lines) length += line[2] - line[0] + line[3] - line[1];
  if (map.lines.size() > most_plateau_edges || length > 1.4F * static_cast<float>(side)) map.lines.clear();

  const std::string who = fmt::format("{} {}", crowd.noun, member + 1);
  Plan plan;
  const Cost cost = decoder.evaluate(own, plan);
  map.swarm.chosen = {
      member + 1, {own[key_a], own[key_b]}, fmt::format("{}\nCost: {}", capitalised(who), cost_text(cost))};
  return {"A slice through " + who, std::move(map)};
}

Pane key_map(const Decoder& decoder, const Crowd& crowd, int member) {
  const Matrix& keys = *crowd.keys;
  member = std::clamp(member, 0, keys.rows() - 1);
  const std::vector<int> columns = bin_starts(keys.columns(), 100);
  std::vector<int> rows =
      bin_starts(keys.rows(), std::min(60, most_key_cells / static_cast<int>(columns.size())));
  const auto width = static_cast<double>(columns.size());
  const auto height = static_cast<double>(rows.size());
  HeatMap map{{binned_title("Key", columns), 0, width},
              {binned_title(capitalised(crowd.noun), rows), 0, height},
              {static_cast<int>(columns.size())}};
  const auto chosen = std::upper_bound(rows.begin(), rows.end(), member) - 1;
  *chosen = member;
  const double top = height - static_cast<double>(chosen - rows.begin());
  map.outline = {{0, top - 1}, {width, top}};

  for (const int key : columns) map.x.labels.push_back(decoder.keys[key].label);
  std::reverse(rows.begin(), rows.end());
  for (const int row : rows) {
    map.y.labels.push_back(readable(row + 1));
    for (const int key : columns) {
      map.grid.values.push_back(keys[row][key]);
      if (width * height > most_cells_with_tooltips) continue;
      map.grid.tooltips.push_back(fmt::format("{} {}\nKey for {}: {}", capitalised(crowd.noun), row + 1,
                                              decoder.keys[key].name, signed_text(keys[row][key])));
    }
  }
  map.shading = {"Value", levels_of(map.grid.values, map_shades), false};
  return {fmt::format("Every {}'s keys", crowd.noun), std::move(map)};
}

void put_swarm_on_map(Frame& frame, const Decoder& decoder) {
  for (Pane& pane : frame.picture.panes) {
    auto* map = std::get_if<HeatMap>(&pane.chart);
    if (map == nullptr || !map->wants_swarm) continue;
    const SwarmView& swarm = frame.swarm;
    map->swarm = swarm_on_map(swarm, frame.choice.member);
    map->legend.push_back({"● " + swarm.noun, Role::accent});
    if (!swarm.personal_bests.empty()) map->legend.push_back({"○ own best", Role::own});
    if (!swarm.trials.empty()) map->legend.push_back({"○ trial", Role::local});
    HeatMap close_up = close_up_of(*map, frame, decoder);
    if (close_up.y.high - close_up.y.low < 0.7 * (map->y.high - map->y.low)) {
      map->outline = {{close_up.x.low, close_up.y.low}, {close_up.x.high, close_up.y.high}};
    }
    frame.picture.panes.push_back({"Following the " + swarm.noun + "s", std::move(close_up)});
    return;
  }
}

}  // namespace swarmlab
