#include "engine/picture/geometry.hpp"

#include <algorithm>
#include <cmath>

namespace swarmlab {

float Point::distance_to(Point other) const {
  return std::hypot(other.x - x, other.y - y);
}

// By Liang and Barsky's method.
std::optional<std::pair<Point, Point>> Box::clip(Point from, Point to) const {
  const Point way{to.x - from.x, to.y - from.y};
  float enters = 0;
  float leaves = 1;
  const auto bound = [&](float start, float pace, float low, float high) {
    if (pace == 0) return start >= low && start <= high;
    enters = std::max(enters, ((pace > 0 ? low : high) - start) / pace);
    leaves = std::min(leaves, ((pace > 0 ? high : low) - start) / pace);
    return enters < leaves;
  };
  if (!bound(from.x, way.x, left, right) || !bound(from.y, way.y, top, bottom)) return {};
  return std::pair{from.towards(to, enters), leaves == 1 ? to : from.towards(to, leaves)};
}

}  // namespace swarmlab
