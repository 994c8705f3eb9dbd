#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/picture/view.hpp"

namespace swarmlab {

/// A grid of values in shades of one colour, with a swarm on it if there is one.
struct HeatMap {
  /// In the axes' units.
  struct Place {
    double x = 0;
    double y = 0;
  };

  struct Axis {
    std::string title;
    double low = 0;
    double high = 1;
    std::vector<std::string> labels;  ///< Optional, in place of ticks: one for each column or row.
  };

  struct Grid {
    int columns = 1;
    std::vector<double> values;  ///< Row by row from the bottom. A cell that is NaN is hatched.

    /// The values are samples of a surface, the outer ones on the map's edges, and none is NaN. Such a map is
    /// interpolated, keeps both axes to one scale, and zooms.
    bool smooth = false;

    std::vector<std::string> texts;     ///< Optional, for each cell: written in it where all fit.
    std::vector<std::string> tooltips;  ///< Optional, for each cell. Cells that have them are never merged.

    int rows() const { return static_cast<int>(values.size()) / columns; }
    double at(int column, int row) const { return values[row * columns + column]; }
  };

  struct Shading {
    std::string title;           ///< Above the colour key.
    std::vector<double> levels;  ///< Ascending: the value at which each shade after the first begins.
    bool low_is_deep = true;     ///< Whether the lowest values get the most colour.
    Role role = Role::accent;
    std::string missing = "infeasible";  ///< What a hatched cell is.
  };

  /// A contour or a plateau's edge: x, y, x, y, … as shares of the map from its bottom left.
  using Line = std::vector<float>;

  /// A cross: a minimum, say.
  struct Mark {
    Place at;
    std::string tooltip;
  };

  /// A rectangle that stands out: a chosen row, the best cell.
  struct Outline {
    Place low;
    Place high;
  };

  /// An entry of the legend: "★ best".
  struct Sample {
    std::string label;
    Role role = Role::text;
  };

  struct Member {
    int number = 1;
    Place at;
    std::string tooltip;
    std::vector<Place> trail;  ///< Newest first.
    std::optional<Place> own_best;
    std::optional<Place> trial;
  };

  struct Arrow {
    Place from;
    Place to;
    Role role = Role::text;
  };

  struct Swarm {
    std::vector<Member> members;
    std::optional<Member> chosen;  ///< Drawn with its number. It may be among the members too.
    std::vector<Arrow> arrows;
    std::optional<Mark> best;
  };

  Axis x;
  Axis y;
  Grid grid;
  Shading shading;
  std::vector<Line> lines;  ///< See contours.hpp.
  std::vector<Mark> marks;
  std::optional<Outline> outline;
  std::vector<Sample> legend;
  Swarm swarm;
  bool wants_swarm = false;  ///< In a picture whose axes are the two keys: frame_of then fills `swarm`.

  Zoom zoom() const { return grid.smooth ? Zoom::both : Zoom::none; }
};

Box draw(Pen& pen, const HeatMap& map, const View& view);

}  // namespace swarmlab
