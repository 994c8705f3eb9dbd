#pragma once

#include <optional>
#include <vector>

#include "engine/picture/geometry.hpp"

namespace swarmlab {

/// Finds places for labels within bounds, where they cover no mark and no earlier label.
class LabelRoom {
 public:
  LabelRoom() = default;
  explicit LabelRoom(const Box& bounds) : bounds_(bounds) {}

  /// Keeps later labels off `box`.
  void take(const Box& box) { taken_.push_back(box); }

  bool is_free(const Box& box) const;

  /// Takes `box` if it is free.
  bool claim(const Box& box);

  /// Takes room for one line of small text, `clearance` from `at` on the first free side. A label that must
  /// be seen insists, and gets room even where that covers something.
  std::optional<Box> beside(Point at, float width, float clearance, bool insist);

 private:
  Box bounds_;
  std::vector<Box> taken_;
};

}  // namespace swarmlab
