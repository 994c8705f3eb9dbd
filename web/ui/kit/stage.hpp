#pragma once

#include <unordered_map>

#include "web/ui/kit/ui.hpp"

namespace swarmlab::web {

/// Shows a drawing whose keyed shapes glide from where they were to where they go.
class Stage {
 public:
  /// A glide starts whenever `revision` changes. Any other change, such as a zoom, shows at once.
  void show(Ui& ui, Drawing drawing, const Box& area, std::uint64_t revision);

  /// The shape near `point` that says or opens something, as last shown.
  const Shape* shape_at(Point point) const;

  const Drawing& shown() const { return shown_; }

 private:
  Drawing shown_;
  std::unordered_map<std::uint64_t, Shape> origins_;
  std::uint64_t revision_ = 0;
  double started_ = -infinity;
  double duration_ = 0;
  Box area_;
};

}  // namespace swarmlab::web
