#include "engine/picture/label_room.hpp"

#include <algorithm>
#include <array>

namespace swarmlab {

bool LabelRoom::is_free(const Box& box) const {
  return box.left >= bounds_.left && box.right <= bounds_.right && box.top >= bounds_.top &&
         box.bottom <= bounds_.bottom &&
         std::none_of(taken_.begin(), taken_.end(), [&](const Box& other) { return box.overlaps(other); });
}

bool LabelRoom::claim(const Box& box) {
  if (!is_free(box)) return false;
  take(box);
  return true;
}

std::optional<Box> LabelRoom::beside(Point at, float width, float clearance, bool insist) {
  constexpr std::array<Point, 8> sides{
      {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {0.9F, -1}, {-0.9F, -1}, {0.9F, 1}, {-0.9F, 1}}};
  for (const Point side : sides) {
    const Box box =
        Box::around({at.x + side.x * (clearance + width / 2), at.y + side.y * (clearance + 6)}, width / 2, 6);
    if (claim(box)) return box;
  }
  if (!insist) return {};
  const float left = at.x + clearance + width <= bounds_.right ? at.x + clearance : at.x - clearance - width;
  return taken_.emplace_back(Box{left, at.y - 6, left + width, at.y + 6});
}

}  // namespace swarmlab
