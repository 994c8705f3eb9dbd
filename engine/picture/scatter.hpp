#pragma once

#include <string>
#include <vector>

#include "engine/picture/view.hpp"

namespace swarmlab {

/// Dots over two axes that fit them closely. A third value can be written beside each.
struct Scatter {
  struct Dot {
    int identity = 0;  ///< Unique in the chart and lasting, so that the dot can glide.
    double x = 0;
    double y = 0;
    std::string label;  ///< Left out where it would cover another dot or label.
    std::string tooltip;
    std::string opens;  ///< The title of the NamedPlan that a click shows.
    bool starred = false;
  };

  std::string x_title;
  std::string y_title;
  std::string label_legend;  ///< What the labels are.
  std::string star_legend;   ///< What a star means.
  double finest = 0;         ///< Ticks are never closer than this: 1 for whole numbers.
  std::vector<Dot> dots;

  Zoom zoom() const { return Zoom::none; }
};

/// Draws the chart, and returns the box that its axes span.
Box draw(Pen& pen, const Scatter& scatter, const View& view);

}  // namespace swarmlab
