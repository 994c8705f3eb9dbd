#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/picture/view.hpp"

namespace swarmlab {

/// Samples as boxes with whiskers, one under another, over a shared axis.
struct BoxPlot {
  struct Quartiles {
    double low = 0;  ///< Where the whisker ends.
    double lower = 0;
    double median = 0;
    double upper = 0;
    double high = 0;
  };

  struct Dot {
    double value = 0;
    std::string tooltip;
    std::string opens;  ///< For Shape::opens.
  };

  struct Row {
    std::string label;
    Ink ink;
    std::optional<Quartiles> box;  ///< Missing for an empty sample.
    std::vector<Dot> dots;
    std::string remark;  ///< A fault that the box cannot show: "3 infeasible".
  };

  std::string title;  ///< Of the axis.
  std::vector<Row> rows;

  Zoom zoom() const { return Zoom::none; }
};

/// Draws the chart, with each median written at the right, and returns the box that its axis spans.
Box draw(Pen& pen, const BoxPlot& plot, const View& view);

}  // namespace swarmlab
