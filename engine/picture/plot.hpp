#pragma once

#include <string>
#include <vector>

#include "engine/picture/view.hpp"

namespace swarmlab {

/// Lines over two axes, each labelled where it ends.
struct Plot {
  enum class Style : std::uint8_t {
    line,
    steps,
    band,   ///< Between `y` and `upper`.
    level,  ///< A dashed line across the plot at the one `y`.
  };

  /// Points whose y is not finite are left out.
  struct Series {
    Style style = Style::line;
    std::string label;
    Ink ink;
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> upper;
  };

  std::string x_title;  ///< Without one the x axis is bare, for a plot that stands above another.
  std::string y_title;
  double x_extent = 1;  ///< The x axis runs from 0 to here, in whole numbers.
  bool logarithmic = false;
  std::vector<Series> series;

  Zoom zoom() const { return Zoom::none; }
};

/// Draws the plot, and returns the box that its axes span. Plots of one width share their x axis.
Box draw(Pen& pen, const Plot& plot, const View& view);

}  // namespace swarmlab
