#pragma once

#include "web/ui/kit/fonts.hpp"

struct ImDrawList;

namespace swarmlab::web {

/// Turns shapes, in the layout's pixels, into ImGui's triangles, in the device's.
struct Painter {
  ImDrawList& list;
  Fonts& fonts;
  float scale;
  bool dark;

  void paint(const Shape& shape) const;
};

}  // namespace swarmlab::web
