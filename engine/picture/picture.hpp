#pragma once

#include <string>
#include <vector>

#include "engine/picture/chart.hpp"

namespace swarmlab {

/// A headline number: "Late jobs", "2 of 6".
struct Figure {
  std::string label;
  std::string value;
};

struct Pane {
  std::string title;  ///< Optional in a picture.
  Chart chart;
  float share = 1;  ///< Of the picture's width, relative to the other panes.
};

/// A solution as its problem wants it shown. Its layout must not depend on the solution, or it would jump.
struct Picture {
  std::string title;
  std::vector<Figure> figures;  ///< Beyond the objective, which every problem has.
  std::vector<Pane> panes;      ///< Side by side, or stacked on a narrow screen.
  std::string words;            ///< The same solution for a terminal or a screen reader.
  float height = 160;           ///< What the panes would like, in pixels.
  double duration = 0;          ///< Above 0, the page offers a playback that runs View::clock up to here.
};

/// Each pane's box within `area`.
std::vector<Box> arrange(const std::vector<Pane>& panes, const Box& area, bool stacked = false);

/// Draws a pane's title and chart, and returns the box that View::window fills.
Box draw(Pen& pen, const Pane& pane, View view);

Zoom zoom_of(const Pane& pane);

}  // namespace swarmlab
