#include "web/ui/kit/stage.hpp"

#include <algorithm>
#include <cmath>

#include "web/ui/kit/theme.hpp"

namespace swarmlab::web {
namespace {

/// A path that gains or loses points stretches its shorter form by repeating some.
void glide(Shape& shape, const Shape& origin, float share) {
  if (origin.kind != shape.kind || origin.points.empty() || shape.points.empty()) return;
  const bool line = shape.kind == Shape::Kind::path || shape.kind == Shape::Kind::dashes;
  if (!line && origin.points.size() != shape.points.size()) return;
  const std::size_t count = std::max(origin.points.size(), shape.points.size());
  const auto mixed = [share](float from, float to) { return from + (to - from) * share; };
  std::vector<Point> points(count);
  for (std::size_t at = 0; at < count; ++at) {
    const Point from = origin.points[at * origin.points.size() / count];
    const Point to = shape.points[at * shape.points.size() / count];
    points[at] = {mixed(from.x, to.x), mixed(from.y, to.y)};
  }
  shape.points = std::move(points);
  shape.size = mixed(origin.size, shape.size);
  shape.ink.opacity = mixed(origin.ink.opacity, shape.ink.opacity);
}

float distance_to_segment(Point point, Point from, Point to) {
  const Point way{to.x - from.x, to.y - from.y};
  const float along = (point.x - from.x) * way.x + (point.y - from.y) * way.y;
  const float share = std::clamp(along / std::max(way.x * way.x + way.y * way.y, 1e-6F), 0.0F, 1.0F);
  return std::hypot(from.x + share * way.x - point.x, from.y + share * way.y - point.y);
}

float distance_to(const Shape& shape, Point point) {
  const std::vector<Point>& points = shape.points;
  if (shape.kind == Shape::Kind::disc)
    return std::hypot(points[0].x - point.x, points[0].y - point.y) - shape.size;
  if (shape.kind == Shape::Kind::path || shape.kind == Shape::Kind::dashes) {
    float least = INFINITY;
    for (std::size_t at = 1; at < points.size(); ++at)
      least = std::min(least, distance_to_segment(point, points[at - 1], points[at]));
    return least;
  }
  Box box{points[0].x, points[0].y, points[0].x, points[0].y};
  for (const Point corner : points) {
    box = {std::min(box.left, corner.x), std::min(box.top, corner.y), std::max(box.right, corner.x),
           std::max(box.bottom, corner.y)};
  }
  if (shape.kind == Shape::Kind::text) {
    const float width = estimated_width(shape.text, shape.type);
    box.left -= width * static_cast<float>(shape.anchor) / 2;
    box = Box{box.left, box.top, box.left + width, box.bottom}.inset(0, -shape.type.size / 2);
  }
  return std::max({box.left - point.x, point.x - box.right, box.top - point.y, point.y - box.bottom});
}

}  // namespace

void Stage::show(Ui& ui, Drawing drawing, const Box& area, std::uint64_t revision) {
  if (std::exchange(revision_, revision) != revision) {
    origins_.clear();
    for (Shape& shape : shown_) {
      if (shape.key != 0) origins_.emplace(shape.key, std::move(shape));
    }
    // Glides that overlapped would show an average of steps, and not any one of them.
    duration_ = ui.display().calm ? 0 : std::min(theme::glide_milliseconds, ui.now() - started_);
    started_ = ui.now();
  }
  const Box before = std::exchange(area_, area);
  if (before.left != area.left || before.top != area.top || before.right != area.right ||
      before.bottom != area.bottom)
    origins_.clear();
  shown_ = std::move(drawing);
  if (!origins_.empty() && ui.now() < started_ + duration_) {
    // A head start of one frame, so that a run which moves in every frame is not drawn a step behind.
    const double left = std::max(0.0, 1 - (ui.now() - started_ + 16) / duration_);
    for (Shape& shape : shown_) {
      const auto origin = origins_.find(shape.key);
      if (origin != origins_.end()) glide(shape, origin->second, static_cast<float>(1 - left * left * left));
    }
    ui.wake_in(0);
  }
  ui.clipped(area.inset(-4, -4), [&] {
    for (const Shape& shape : shown_) ui.paint(shape);
  });
}

const Shape* Stage::shape_at(Point point) const {
  const Shape* nearest = nullptr;
  float least = 5;
  for (const Shape& shape : shown_) {
    if (shape.points.empty() || (shape.tooltip.empty() && shape.opens.empty())) continue;
    const float distance = std::max(0.0F, distance_to(shape, point));
    if (distance > least) continue;
    least = distance;
    nearest = &shape;
  }
  return nearest;
}

}  // namespace swarmlab::web
