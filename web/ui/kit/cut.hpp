#pragma once

#include <algorithm>
#include <numeric>

#include "engine/picture/drawing.hpp"

// Layout by cutting: each function takes a strip and a gap off one side of `box`, and returns the strip.
namespace swarmlab::web {

inline Box cut_left(Box& box, float width, float gap = 0) {
  const Box strip{box.left, box.top, box.left + width, box.bottom};
  box.left += width + gap;
  return strip;
}

inline Box cut_right(Box& box, float width, float gap = 0) {
  const Box strip{box.right - width, box.top, box.right, box.bottom};
  box.right -= width + gap;
  return strip;
}

inline Box cut_top(Box& box, float height, float gap = 0) {
  const Box strip{box.left, box.top, box.right, box.top + height};
  box.top += height + gap;
  return strip;
}

inline Box cut_bottom(Box& box, float height, float gap = 0) {
  const Box strip{box.left, box.bottom - height, box.right, box.bottom};
  box.bottom -= height + gap;
  return strip;
}

/// The middle strip of this height.
inline Box middle_of(const Box& box, float height) {
  return box.inset(0, (box.height() - height) / 2);
}

inline Point left_middle(const Box& box) {
  return {box.left, box.centre().y};
}

inline Point right_middle(const Box& box) {
  return {box.right, box.centre().y};
}

/// Columns or rows in proportion to `shares`. A share of 0 gets an empty box and no gap.
inline std::vector<Box> divided(Box box, const std::vector<float>& shares, float gap, bool rows = false) {
  const auto parts =
      static_cast<float>(std::count_if(shares.begin(), shares.end(), [](float share) { return share > 0; }));
  const float room = (rows ? box.height() : box.width()) - gap * (parts - 1);
  const float total = std::accumulate(shares.begin(), shares.end(), 0.0F);
  std::vector<Box> boxes;
  boxes.reserve(shares.size());
  for (const float share : shares)
    boxes.push_back(share > 0 ? (rows ? cut_top : cut_left)(box, room * share / total, gap) : Box{});
  return boxes;
}

}  // namespace swarmlab::web
