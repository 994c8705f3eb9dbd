#include "engine/picture/contours.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace swarmlab {
namespace {

/// The number with the fewest digits that is above `low` and at most `high`.
double roundest_between(double low, double high) {
  if (low < 0 && high >= 0) return 0;
  const int first = static_cast<int>(std::ceil(std::log10(high - low))) + 1;
  for (int exponent = first; exponent > first - 4; --exponent) {
    for (const double factor : {1.0, 0.5, 0.2}) {
      const double step = factor * std::pow(10.0, exponent);
      const double value = std::floor(high / step) * step;
      if (value > low && value <= high) return value;
    }
  }
  return high;
}

/// Marching squares. Edge 2n runs to the right from sample n, and edge 2n + 1 upwards.
class ContourTracer {
 public:
  ContourTracer(const HeatMap::Grid& grid, double level)
      : grid_(grid), level_(level), next_(2 * grid.values.size(), none), entered_(next_.size()) {
    for (int row = 0; row + 1 < grid.rows(); ++row) {
      for (int column = 0; column + 1 < grid.columns; ++column) link(row * grid.columns + column);
    }
  }

  /// Lines that start at the map's edge go first, so that what is left is closed.
  void add_to(std::vector<HeatMap::Line>& lines) {
    for (const bool closed : {false, true}) {
      for (const int edge : starts_) {
        if (next_[edge] != none && (closed || !entered_[edge])) lines.push_back(follow(edge));
      }
    }
  }

 private:
  static constexpr int none = -1;

  /// Joins each edge on which the values rise through the level, going round the square, to the next on
  /// which they fall. Neighbouring squares go along their common edge in opposite ways, so the pieces chain.
  void link(int corner) {
    const int above = corner + grid_.columns;
    const auto high = [&](int sample) { return grid_.values[sample] >= level_; };
    const std::array highs{high(corner), high(corner + 1), high(above + 1), high(above)};
    if (highs[0] == highs[1] && highs[1] == highs[2] && highs[2] == highs[3]) return;
    const std::array edges{2 * corner, 2 * corner + 3, 2 * above, 2 * corner + 1};
    for (int side = 0; side < 4; ++side) {
      if (highs[side] || !highs[(side + 1) % 4]) continue;
      int exit = (side + 1) % 4;
      while (highs[(exit + 1) % 4]) exit = (exit + 1) % 4;
      next_[edges[side]] = edges[exit];
      entered_[edges[exit]] = true;
      starts_.push_back(edges[side]);
    }
  }

  HeatMap::Line follow(int edge) {
    HeatMap::Line line;
    for (; edge != none; edge = std::exchange(next_[edge], none)) {
      const int from = edge / 2;
      const bool upwards = edge % 2 == 1;
      const double start = grid_.values[from];
      const double share = (level_ - start) / (grid_.values[from + (upwards ? grid_.columns : 1)] - start);
      const int row = from / grid_.columns;
      line.push_back(
          static_cast<float>((from % grid_.columns + (upwards ? 0 : share)) / (grid_.columns - 1)));
      line.push_back(static_cast<float>((row + (upwards ? share : 0)) / (grid_.rows() - 1)));
    }
    return line;
  }

  const HeatMap::Grid& grid_;
  double level_;
  std::vector<int> next_;
  std::vector<bool> entered_;
  std::vector<int> starts_;
};

/// Calls `found(border, from, to)` for each longest stretch along which `differs(border, cell)` holds.
template <class Differs, class Found>
void find_borders(int across, int along, Differs differs, Found found) {
  const auto share = [](int part, int whole) { return static_cast<float>(part) / static_cast<float>(whole); };
  for (int border = 1; border < across; ++border) {
    for (int cell = 0; cell < along; ++cell) {
      const int start = cell;
      while (cell < along && differs(border, cell)) ++cell;
      if (cell > start) found(share(border, across), share(start, along), share(cell, along));
    }
  }
}

}  // namespace

std::vector<double> levels_of(std::vector<double> values, int shades) {
  std::erase_if(values, [](double value) { return !std::isfinite(value); });
  std::sort(values.begin(), values.end());
  // Values that differ only by rounding are one value.
  const auto alike = [](double a, double b) { return b - a <= 1e-12 * std::abs(b); };
  values.erase(std::unique(values.begin(), values.end(), alike), values.end());
  const int count = static_cast<int>(values.size());
  shades = std::min(shades, count);
  std::vector<double> levels;
  for (int shade = 1; shade < shades; ++shade) {
    const int first = shade * count / shades;
    const int leeway = (count / shades - 1) / 3;
    levels.push_back(roundest_between(values[first - 1 - leeway], values[first + leeway]));
  }
  return levels;
}

std::vector<HeatMap::Line> contours_of(const HeatMap::Grid& grid, const std::vector<double>& levels) {
  std::vector<HeatMap::Line> lines;
  for (const double level : levels) ContourTracer(grid, level).add_to(lines);
  return lines;
}

std::vector<HeatMap::Line> plateau_edges(const HeatMap::Grid& grid) {
  const auto differ = [](double a, double b) {
    return std::isnan(a) != std::isnan(b) || std::abs(a - b) > 1e-12 * std::abs(b);
  };
  std::vector<HeatMap::Line> lines;
  find_borders(
      grid.columns, grid.rows(),
      [&](int column, int row) { return differ(grid.at(column - 1, row), grid.at(column, row)); },
      [&](float x, float from, float to) {
        lines.push_back({x, from, x, to});
      });
  find_borders(
      grid.rows(), grid.columns,
      [&](int row, int column) { return differ(grid.at(column, row - 1), grid.at(column, row)); },
      [&](float y, float from, float to) {
        lines.push_back({from, y, to, y});
      });
  return lines;
}

}  // namespace swarmlab
