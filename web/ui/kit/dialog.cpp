#include "web/ui/kit/widgets.hpp"

namespace swarmlab::web {

bool dialog(Ui& ui, const std::string& title, float width, const std::function<void(Box&)>& body) {
  constexpr float frame_height = 74;
  const Box screen = ui.display().area;
  auto& content = ui.state<float>(title + " height");
  const float top = std::min(60.0F, screen.height() / 30);
  Box box = screen.inset(std::max(8.0F, (screen.width() - width) / 2), top);
  box.bottom = std::min(box.bottom, box.top + content + frame_height);
  bool closed = false;
  const bool open = ui.overlay({"dialog", title, box}, [&] {
    ui.pen.box(screen,
               Ink{ui.display().dark ? Role::page : Role::text}.faded(ui.display().dark ? 0.7F : 0.35F));
    sheet(ui, box);
    Box rest = box.inset(22, 16);
    Box heading = cut_top(rest, 30, 12);
    ui.describe({"heading", title, heading, "title"});
    closed = icon_button(ui, heading, Icon::close, "Close");
    label(ui, heading, title, theme::figure);
    content = flow(ui, rest, body);
  });
  return open && !closed;
}

}  // namespace swarmlab::web
