#include "web/ui/kit/widgets.hpp"

namespace swarmlab::web {

bool fixed_dialog(Ui& ui, const std::string& title, const Box& box,
                  const std::function<void(Box& heading, Box& rest)>& body) {
  bool closed = false;
  const bool open = ui.overlay({"dialog", title, box}, [&] {
    ui.pen.box(ui.display().area,
               Ink{ui.display().dark ? Role::page : Role::text}.faded(ui.display().dark ? 0.7F : 0.35F));
    raised_frame(ui, box);
    Box rest = box.inset(22, 16);
    Box heading = cut_top(rest, 30, 12);
    ui.describe({"heading", title, heading, "title"});
    closed = icon_button(ui, heading, Icon::close, "Close");
    label_left(ui, heading, title, theme::figure);
    body(heading, rest);
  });
  return open && !closed;
}

Box dialog_room(const Ui& ui, float width) {
  const Box screen = ui.display().area;
  return screen.inset(std::max(8.0F, (screen.width() - width) / 2), std::min(60.0F, screen.height() / 30));
}

bool dialog(Ui& ui, const std::string& title, float width, const std::function<void(Box&)>& body) {
  constexpr float frame_height = 74;
  auto& content = ui.state<float>(title + " height");
  Box box = dialog_room(ui, width);
  box.bottom = std::min(box.bottom, box.top + content + frame_height);
  return fixed_dialog(ui, title, box, [&](Box& /*heading*/, Box& rest) { content = flow(ui, rest, body); });
}

}  // namespace swarmlab::web
