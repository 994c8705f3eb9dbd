#include "engine/picture/picture.hpp"

namespace swarmlab {

std::vector<Box> arrange(const std::vector<Pane>& panes, const Box& area, bool stacked) {
  constexpr float gap = 24;
  float shares = 0;
  for (const Pane& pane : panes) shares += stacked ? 1 : pane.share;
  const float room = (stacked ? area.height() : area.width()) - gap * (static_cast<float>(panes.size()) - 1);
  std::vector<Box> boxes;
  float start = stacked ? area.top : area.left;
  for (const Pane& pane : panes) {
    const float end = start + room * (stacked ? 1 : pane.share) / shares;
    boxes.push_back(stacked ? Box{area.left, start, area.right, end}
                            : Box{start, area.top, end, area.bottom});
    start = end + gap;
  }
  return boxes;
}

Box draw(Pen& pen, const Pane& pane, View view) {
  if (!pane.title.empty()) {
    constexpr Type type{13, true};
    pen.text({view.area.left, view.area.top + 8}, pen.fitted(pane.title, view.area.width(), type),
             {Role::muted}, type);
    view.area.top += 22;
  }
  return std::visit([&](const auto& chart) { return draw(pen, chart, view); }, pane.chart);
}

Zoom zoom_of(const Pane& pane) {
  return std::visit([](const auto& chart) { return chart.zoom(); }, pane.chart);
}

}  // namespace swarmlab
