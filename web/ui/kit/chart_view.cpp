#include "web/ui/kit/chart_view.hpp"

#include <algorithm>
#include <cmath>

namespace swarmlab::web {
namespace {

/// Mirrors the shapes that open something as buttons, unless they are too many to tab through.
const Shape* opened_by_keyboard(Ui& ui, const Drawing& drawing, const std::string& id) {
  std::map<std::string_view, const Shape*> openers;
  for (const Shape& shape : drawing) {
    if (!shape.opens.empty() && !shape.tooltip.empty()) openers.emplace(shape.opens, &shape);
  }
  if (openers.size() > 60) return nullptr;
  const Shape* opened = nullptr;
  for (const auto& [title, shape] : openers) {
    const auto [x, y] = shape->points.front();
    const Node node{"button", shape->tooltip, {x - 8, y - 8, x + 8, y + 8}, id + shape->opens};
    if (ui.control(node).entered) opened = shape;
  }
  return opened;
}

}  // namespace

void ChartView::zoom(const Pane& pane, float factor, Point about) {
  if (zoom_of(pane) == Zoom::none) return;
  constexpr float closest = 1.0F / 512;
  const float width = std::clamp(window_.width() / factor, closest, 1.0F);
  const float height = zoom_of(pane) == Zoom::both ? width : 1;
  const float left = window_.left + about.x * (window_.width() - width);
  const float top = window_.top + about.y * (window_.height() - height);
  window_ = {left, top, left + width, top + height};
  if (width > 0.99F) return reset();
  pan({});
}

void ChartView::pan(Point by) {
  const float x = std::min(std::max(by.x * window_.width(), -window_.left), 1 - window_.right);
  const float y = std::min(std::max(by.y * window_.height(), -window_.top), 1 - window_.bottom);
  window_ = {window_.left + x, window_.top + y, window_.right + x, window_.bottom + y};
}

void ChartView::steer(Ui& ui, const Pane& pane, const Touch& touch) {
  if (zoom_of(pane) == Zoom::none || plot_.width() <= 0 || plot_.height() <= 0) return;
  const Point at = ui.pointer();
  // A plain wheel is left to scroll the page, unless the user has already zoomed in.
  if (touch.hovered && (ui.events.pinch || zoomed())) {
    const Point wheel = std::exchange(ui.events.wheel, {});
    if (wheel.y != 0) {
      zoom(pane, std::exp(-wheel.y / 300),
           {(at.x - plot_.left) / plot_.width(), (at.y - plot_.top) / plot_.height()});
    }
    pan({wheel.x / plot_.width(), 0});
  }
  if (touch.held && !touch.began)
    pan({(dragged_to_.x - at.x) / plot_.width(), (dragged_to_.y - at.y) / plot_.height()});
  if (touch.held && window_.height() < 1) ui.keep_finger();
  dragged_to_ = at;
  if (zoomed() && (touch.hovered || touch.held)) ui.cursor = touch.held ? "grabbing" : "grab";
}

const Shape* ChartView::show(Ui& ui, const std::string& id, const Pane& pane, const Box& area,
                             std::uint64_t revision, std::optional<double> clock) {
  const Touch touch = ui.touch(id, area);
  steer(ui, pane, touch);
  Pen pen = ui.pen.blank();
  plot_ = draw(pen, pane, {area, window_, ui.lit(), clock});
  stage_.show(ui, pen.take(), area, revision);
  if (const Shape* opened = opened_by_keyboard(ui, stage_.shown(), id)) return opened;
  const Shape* shape = touch.hovered && !(touch.held && zoomed()) ? stage_.shape_at(ui.pointer()) : nullptr;
  if (shape == nullptr) return nullptr;
  ui.light(shape->item);
  ui.tooltip(shape->tooltip);
  if (!shape->opens.empty()) ui.cursor = "pointer";
  return ui.tapped(touch) ? shape : nullptr;
}

}  // namespace swarmlab::web
