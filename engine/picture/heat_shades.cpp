#include <algorithm>
#include <cmath>

#include "engine/picture/heat_layers.hpp"

namespace swarmlab::heat {
namespace {

constexpr int hatched = -1;
constexpr float most_surface_boxes = 3000;

int shade_of(const std::vector<double>& levels, double value) {
  if (std::isnan(value)) return hatched;
  return static_cast<int>(std::upper_bound(levels.begin(), levels.end(), value) - levels.begin());
}

/// The cells from (left, bottom) up to but without (right, top), on whole pixels so that no seam shows.
Box box_of(const HeatMap::Grid& grid, const Box& plot, int left, int bottom, int right, int top) {
  const float width = plot.width() / static_cast<float>(grid.columns);
  const float height = plot.height() / static_cast<float>(grid.rows());
  const auto x = [&](int column) { return std::round(plot.left + width * static_cast<float>(column)); };
  const auto y = [&](int row) { return std::round(plot.bottom - height * static_cast<float>(row)); };
  return {x(left), y(top), x(right), y(bottom)};
}

/// Covers the grid with rectangles of one shade each, growing every one to the right and then upwards.
void draw_merged(Pen& pen, const HeatMap& map, const Box& plot) {
  constexpr int covered = -2;
  const HeatMap::Grid& grid = map.grid;
  std::vector<int> shades;
  shades.reserve(grid.values.size());
  for (const double value : grid.values) shades.push_back(shade_of(map.shading.levels, value));
  const auto at = [&](int column, int row) { return shades.begin() + (row * grid.columns + column); };
  for (int row = 0; row < grid.rows(); ++row) {
    for (int column = 0; column < grid.columns; ++column) {
      const int shade = *at(column, row);
      if (shade == covered) continue;
      const auto same = [shade](int other) { return other == shade; };
      int right = column + 1;
      while (right < grid.columns && same(*at(right, row))) ++right;
      int top = row;
      for (; top < grid.rows() && std::all_of(at(column, top), at(right, top), same); ++top) {
        std::fill(at(column, top), at(right, top), covered);
      }
      const Box box = box_of(grid, plot, column, row, right, top);
      if (box.width() < 1 || box.height() < 1) continue;
      if (shade == hatched) {
        draw_hatched(pen, box);
      } else {
        pen.box(box, shade_ink(map, shade));
      }
    }
  }
}

void draw_singly(Pen& pen, const HeatMap& map, const Box& plot) {
  const HeatMap::Grid& grid = map.grid;
  for (int cell = 0; cell < std::ssize(grid.values); ++cell) {
    const int column = cell % grid.columns;
    const int row = cell / grid.columns;
    const Box box = box_of(grid, plot, column, row, column + 1, row + 1);
    const int shade = shade_of(map.shading.levels, grid.values[cell]);
    if (shade == hatched) draw_hatched(pen, box);
    pen.box(box, shade == hatched ? Ink{}.faded(0) : shade_ink(map, shade)).tooltip = grid.tooltips[cell];
  }
}

void draw_texts(Pen& pen, const HeatMap::Grid& grid, const Box& plot) {
  constexpr Type type{12};
  const Box first = box_of(grid, plot, 0, 0, 1, 1);
  const auto fits = [&](const std::string& text) { return pen.width(text, type) <= first.width() - 3; };
  if (first.height() < 14 || !std::all_of(grid.texts.begin(), grid.texts.end(), fits)) return;
  for (int cell = 0; cell < std::ssize(grid.texts); ++cell) {
    const int column = cell % grid.columns;
    const int row = cell / grid.columns;
    pen.text(box_of(grid, plot, column, row, column + 1, row + 1).centre(), grid.texts[cell], {Role::text},
             type, Anchor::centre);
  }
}

/// Shades a smooth grid in level strips. Each level adds a coat of colour wherever the surface is deeper,
/// which takes half the boxes that shades side by side would.
class Surface {
 public:
  Surface(const HeatMap& map, const Sight& sight)
      : grid_(map.grid), sight_(sight), sign_(map.shading.low_is_deep ? -1 : 1) {
    const int count = static_cast<int>(map.shading.levels.size());
    base_ = shade_ink(map, sign_ < 0 ? count : 0);
    float below = base_.opacity;
    for (int coat = 0; coat < count; ++coat) {
      const int level = sign_ < 0 ? count - 1 - coat : coat;
      Ink ink = shade_ink(map, sign_ < 0 ? level : level + 1);
      const float wanted = ink.opacity;
      ink.opacity = (wanted - below) / (1 - below);
      below = wanted;
      coats_.push_back({sign_ * map.shading.levels[level], ink});
    }
  }

  void draw(Pen& pen) {
    const Box& plot = sight_.plot;
    pen.box(plot, base_);
    const int rows = static_cast<int>(plot.height());
    const int strip = strip_height();
    for (int row = 0; row < rows; row += strip) {
      const float top = plot.top + static_cast<float>(row);
      const float bottom = std::min(top + static_cast<float>(strip), plot.bottom);
      scan((top + bottom) / 2, [&](float left, float right, Ink ink) {
        pen.box({left, top, right, bottom}, ink);
      });
    }
  }

 private:
  struct Coat {
    double depth;
    Ink ink;
    float since = 0;
  };

  /// As fine as the budget of boxes allows, judged by a few trial strips.
  int strip_height() {
    constexpr int trials = 13;
    float boxes = 0;
    for (int trial = 0; trial < trials; ++trial) {
      const float share = (static_cast<float>(trial) + 0.5F) / trials;
      scan(sight_.plot.top + share * sight_.plot.height(), [&](float, float, Ink) { ++boxes; });
    }
    return std::max(2,
                    static_cast<int>(std::ceil(boxes / trials * sight_.plot.height() / most_surface_boxes)));
  }

  template <class Paint>
  void scan(float y, Paint paint) {
    const Box& whole = sight_.whole;
    const double height = (whole.bottom - y) / whole.height() * static_cast<float>(grid_.rows() - 1);
    const int row = std::clamp(static_cast<int>(height), 0, grid_.rows() - 2);
    const double pitch = whole.width() / static_cast<float>(grid_.columns - 1);
    const auto depth_at = [&](int column) {
      return sign_ *
             (grid_.at(column, row) + (height - row) * (grid_.at(column, row + 1) - grid_.at(column, row)));
    };
    const auto close = [&](const Coat& coat, float right) {
      if (right > coat.since) paint(coat.since, right, coat.ink);
    };
    std::size_t open = 0;
    double before = depth_at(0);
    while (open < coats_.size() && before >= coats_[open].depth) coats_[open++].since = sight_.plot.left;
    for (int column = 1; column < grid_.columns; ++column) {
      const double depth = depth_at(column);
      const auto crossing = [&](const Coat& coat) {
        const double x = whole.left + pitch * (column - 1 + (coat.depth - before) / (depth - before));
        return std::clamp(std::round(static_cast<float>(x)), sight_.plot.left, sight_.plot.right);
      };
      for (; open < coats_.size() && depth >= coats_[open].depth; ++open)
        coats_[open].since = crossing(coats_[open]);
      for (; open > 0 && depth < coats_[open - 1].depth; --open)
        close(coats_[open - 1], crossing(coats_[open - 1]));
      before = depth;
    }
    for (; open > 0; --open) close(coats_[open - 1], sight_.plot.right);
  }

  const HeatMap::Grid& grid_;
  const Sight& sight_;
  double sign_;
  Ink base_;
  std::vector<Coat> coats_;
};

}  // namespace

Ink shade_ink(const HeatMap& map, int shade) {
  // Whatever stands on the map must still show against the deepest shade.
  const bool bare = !map.grid.smooth && map.grid.texts.empty() && !map.swarm.chosen;
  const float deepest = bare ? 0.95F : map.grid.smooth ? 0.5F : 0.55F;
  const auto count = static_cast<float>(map.shading.levels.size());
  const float share = count == 0 ? 0.5F : static_cast<float>(shade) / count;
  return Ink{map.shading.role}.faded(0.03F +
                                     (deepest - 0.03F) * (map.shading.low_is_deep ? 1 - share : share));
}

void draw_hatched(Pen& pen, const Box& box) {
  constexpr float pitch = 8;
  pen.box(box, Ink{Role::fault}.faded(0.1F));
  // The strokes lie on lines x + y = a multiple of the pitch, so those of neighbouring boxes join up.
  for (int line = static_cast<int>(std::floor((box.left + box.top) / pitch)) + 1;; ++line) {
    const float sum = pitch * static_cast<float>(line);
    if (sum >= box.right + box.bottom) return;
    const float left = std::max(box.left, sum - box.bottom);
    const float right = std::min(box.right, sum - box.top);
    pen.path({{left, sum - left}, {right, sum - right}}, Ink{Role::fault}.faded(0.55F));
  }
}

void draw_cells(Pen& pen, const HeatMap& map, const Sight& sight) {
  if (map.grid.tooltips.empty()) {
    draw_merged(pen, map, sight.plot);
  } else {
    draw_singly(pen, map, sight.plot);
  }
  draw_texts(pen, map.grid, sight.plot);
}

void draw_surface(Pen& pen, const HeatMap& map, const Sight& sight) {
  Surface(map, sight).draw(pen);
}

void draw_lines(Pen& pen, const HeatMap& map, const Sight& sight) {
  const Ink ink = map.grid.smooth ? Ink{map.shading.role}.faded(0.4F) : Ink{Role::surface}.faded(0.8F);
  const Box& whole = sight.whole;
  const bool zoomed = whole.width() > sight.plot.width() + 0.5F;
  for (const HeatMap::Line& line : map.lines) {
    std::vector<Point> points(line.size() / 2);
    for (std::size_t at = 0; at < points.size(); ++at) {
      points[at] = {whole.left + line[2 * at] * whole.width(),
                    whole.bottom - line[2 * at + 1] * whole.height()};
    }
    if (!zoomed) {
      pen.path(std::move(points), ink);
      continue;
    }
    std::vector<Point> piece;
    for (std::size_t at = 1; at < points.size(); ++at) {
      const auto part = sight.plot.clip(points[at - 1], points[at]);
      if (part && piece.empty()) piece.push_back(part->first);
      if (part) piece.push_back(part->second);
      const bool ends = at + 1 == points.size() || !sight.plot.contains(points[at]);
      if (ends && !piece.empty()) pen.path(std::exchange(piece, {}), ink);
    }
  }
}

}  // namespace swarmlab::heat
