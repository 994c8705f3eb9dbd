#pragma once

#include <optional>
#include <utility>

namespace swarmlab {

/// In pixels, with y growing downwards.
struct Point {
  float x = 0;
  float y = 0;

  float distance_to(Point other) const;

  /// The point at `share` of the way from here to `other`.
  Point towards(Point other, float share) const {
    return {x + (other.x - x) * share, y + (other.y - y) * share};
  }
};

struct Box {
  float left = 0;
  float top = 0;
  float right = 0;
  float bottom = 0;

  /// Reaching `across` to either side of `centre`, and `up` above and below it.
  static Box around(Point centre, float across, float up) {
    return {centre.x - across, centre.y - up, centre.x + across, centre.y + up};
  }

  float width() const { return right - left; }
  float height() const { return bottom - top; }
  Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
  Box inset(float x, float y) const { return {left + x, top + y, right - x, bottom - y}; }
  bool contains(Point p) const { return p.x >= left && p.x < right && p.y >= top && p.y < bottom; }
  bool overlaps(const Box& o) const {
    return left < o.right && o.left < right && top < o.bottom && o.top < bottom;
  }

  /// The ends of the part of a segment that lies in the box, if any does.
  std::optional<std::pair<Point, Point>> clip(Point from, Point to) const;
};

}  // namespace swarmlab
