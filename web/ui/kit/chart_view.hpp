#pragma once

#include "engine/picture/picture.hpp"
#include "web/ui/kit/stage.hpp"

namespace swarmlab::web {

/// A pane on screen: it glides, zooms and pans, and answers the pointer with tooltips and lights.
class ChartView {
 public:
  /// Returns the shape that was clicked, if any. It lasts until the next call.
  const Shape* show(Ui& ui, const std::string& id, const Pane& pane, const Box& area, std::uint64_t revision,
                    std::optional<double> clock = {});

  /// Magnifies by `factor` about a point given as shares of the part in sight.
  void zoom(const Pane& pane, float factor, Point about = {0.5F, 0.5F});

  /// By shares of the part in sight.
  void pan(Point by);

  bool zoomed() const { return window_.width() < 1; }
  void reset() { window_ = {0, 0, 1, 1}; }

 private:
  void steer(Ui& ui, const Pane& pane, const Touch& touch);

  Stage stage_;
  Box window_{0, 0, 1, 1};
  Box plot_;
  Point dragged_to_;
};

}  // namespace swarmlab::web
