#pragma once

#include "engine/picture/drawing.hpp"

namespace swarmlab::web {

enum class Icon : std::uint8_t {
  none,
  play,
  pause,
  step,
  step_back,
  skip,
  restart,
  left,
  right,
  down,
  plus,
  minus,
  close,
  tick,
  enlarge,
  shrink,
  more,
};

/// About 14 pixels across.
void draw_icon(Pen& pen, Icon icon, Point centre, Ink ink);

}  // namespace swarmlab::web
