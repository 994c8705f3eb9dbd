#pragma once

#include <optional>

#include "engine/picture/drawing.hpp"

namespace swarmlab {

/// Along which axes a chart follows View::window.
enum class Zoom : std::uint8_t { none, horizontal, both };

/// Where a chart is drawn, and how the user is looking at it.
struct View {
  Box area;
  Box window{0, 0, 1, 1};       ///< The part of the chart in sight, as shares of the whole.
  int lit = no_item;            ///< The item pointed at.
  std::optional<double> clock;  ///< The moment shown, during a playback.
};

}  // namespace swarmlab
