#include <imgui.h>

#include <cmath>

#include "web/ui/kit/widgets.hpp"

namespace swarmlab::web {
namespace {

struct Scroll {
  float offset = 0;
  float grabbed_offset = 0;
  bool grabbed = false;
};

void follow_finger(Ui& ui, const Box& area, Scroll& scroll) {
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left))
    scroll = {scroll.offset, scroll.offset, ui.pointing_at(area) && ui.first_to_scroll()};
  if (scroll.grabbed && ImGui::IsMouseDown(ImGuiMouseButton_Left) && ui.scrolls_instead()) {
    scroll.offset = scroll.grabbed_offset + ui.pressed_at().y - ui.pointer().y;
  }
}

void scroll_bar(Ui& ui, const Box& area, float height, Scroll& scroll) {
  const Box rail{area.right - 9, area.top + 2, area.right, area.bottom - 2};
  const float thumb = std::max(24.0F, rail.height() * area.height() / height);
  const float pace = (height - area.height()) / (rail.height() - thumb);
  const Touch touch = ui.by_finger() ? Touch{} : ui.touch("scroll bar", rail);
  if (touch.held) scroll.offset = (ui.pointer().y - rail.top - thumb / 2) * pace;
  const float top = rail.top + std::clamp(scroll.offset / pace, 0.0F, rail.height() - thumb);
  ui.pen.box({rail.left + 2, top, rail.right - 3, top + thumb},
             Ink{Role::muted}.faded(touch.hovered || touch.held ? 0.8F : 0.4F), 2);
}

void scroll_by_keys(Ui& ui, const Box& area) {
  float& offset = ui.state<Scroll>("scroll").offset;
  if (ui.key("ArrowDown")) offset += 40;
  if (ui.key("ArrowUp")) offset -= 40;
  if (ui.key("PageDown")) offset += 0.9F * area.height();
  if (ui.key("PageUp")) offset -= 0.9F * area.height();
}

}  // namespace

void scroller(Ui& ui, const Box& area, float height, const std::function<void(Box)>& body) {
  auto& scroll = ui.state<Scroll>("scroll");
  const float shown = scroll.offset;
  const std::optional<Box> earlier = std::exchange(ui.to_reveal, {});
  ui.clipped(area, [&] {
    body({area.left, area.top - shown, area.right, area.top - shown + std::max(height, area.height())});
  });
  const float most = std::max(0.0F, height - area.height());
  if (most > 0.5F) {
    if (ui.to_reveal) {
      scroll.offset += std::max(0.0F, ui.to_reveal->bottom + 8 - area.bottom) +
                       std::min(0.0F, ui.to_reveal->top - 8 - area.top);
    }
    if (!ui.events.pinch && ui.pointing_at(area)) scroll.offset += std::exchange(ui.events.wheel.y, 0);
    follow_finger(ui, area, scroll);
    scroll_bar(ui, area, height, scroll);
  }
  scroll.offset = std::clamp(scroll.offset, 0.0F, most);
  if (!ui.to_reveal) ui.to_reveal = earlier;
  if (scroll.offset != shown) ui.redo();
}

float flow(Ui& ui, const Box& area, const std::function<void(Box&)>& body) {
  auto& height = ui.state<float>("flow height");
  scroller(ui, area.inset(-12, 0), height, [&](const Box& content) {
    Box rest = content.inset(12, 0);
    body(rest);
    if (std::abs(std::exchange(height, rest.top - content.top) - (rest.top - content.top)) > 0.5F) ui.redo();
  });
  if (height > area.height()) scroll_by_keys(ui, area);
  return height;
}

}  // namespace swarmlab::web
