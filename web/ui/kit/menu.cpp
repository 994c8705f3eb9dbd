#include "web/ui/kit/menu.hpp"

namespace swarmlab::web {
namespace {

constexpr float option_height = 32;

struct Opened {
  bool open = false;
  bool fresh = false;  ///< Still to scroll to the chosen option.
};

/// Under its opener, or over it where there is more room.
Box list_box(const Ui& ui, const Box& opener, const Menu& menu, float titles) {
  const Box screen = ui.display().area.inset(8, 8);
  float details = 0;
  for (const Menu::Option& option : menu.options) {
    if (!option.detail.empty()) details = std::max(details, ui.pen.width(option.detail, theme::note) + 24);
  }
  const float width = std::min(std::max(opener.width(), titles + details + 62), screen.width());
  const float left = std::max(screen.left, std::min(opener.left, screen.right - width));
  const float above = opener.top - 6 - screen.top;
  const float below = screen.bottom - opener.bottom - 6;
  const float height =
      std::min(option_height * static_cast<float>(menu.options.size()) + 12, std::max(above, below));
  const float top = below >= above ? opener.bottom + 6 : opener.top - 6 - height;
  return {left, top, left + width, top + height};
}

bool option_row(Ui& ui, Box row, const Menu& menu, int index, float titles) {
  const Menu::Option& option = menu.options[index];
  const bool chosen = index == menu.chosen;
  const Touch touch = ui.control({.role = menu.chosen < 0 ? "menuitem" : "menuitemradio",
                                  .name = option.title,
                                  .box = row,
                                  .id = std::to_string(index),
                                  .chosen = chosen});
  if (touch.hovered) ui.pen.box(row, {Role::band}, 6);
  const Box margin = cut_left(row, menu.chosen < 0 ? 12 : 30);
  if (chosen) draw_icon(ui.pen, Icon::tick, margin.centre(), {Role::accent});
  row.right -= 10;
  label(ui, cut_left(row, std::min(titles + 1, row.width()), 20), option.title, theme::body,
        chosen ? Role::accent : Role::text);
  if (row.width() > 60) label(ui, row, option.detail, theme::note, Role::muted);
  return touch.clicked;
}

std::optional<int> option_list(Ui& ui, const Box& opener, const std::string& name, const Menu& menu,
                               Opened& opened) {
  if (!opened.open) return {};
  std::optional<int> picked;
  float titles = 0;
  for (const Menu::Option& option : menu.options)
    titles = std::max(titles, ui.pen.width(option.title, theme::body));
  const Box box = list_box(ui, opener, menu, titles);
  const auto rows = [&](Box rest) {
    for (int index = 0; index < std::ssize(menu.options); ++index) {
      const Box row = cut_top(rest, option_height).inset(6, 0);
      if (index == menu.chosen && std::exchange(opened.fresh, false))
        ui.to_reveal = row.inset(0, -2 * option_height);
      if (row.overlaps(box.inset(0, -option_height)) && option_row(ui, row, menu, index, titles))
        picked = index;
    }
  };
  opened.open = ui.overlay({"menu", name, box, name + " list"}, [&] {
    raised_frame(ui, box);
    scroller(ui, box.inset(0, 6), option_height * static_cast<float>(menu.options.size()), rows);
  });
  ui.to_reveal.reset();
  if (picked) opened.open = false;
  if (!opened.open) ui.redo();
  return picked;
}

}  // namespace

float width_of(const Ui& ui, const std::string& name, const Menu& menu) {
  return ui.pen.width(name, theme::note) + ui.pen.width(menu.options[menu.chosen].title, theme::strong) + 54;
}

std::optional<int> drop_down(Ui& ui, const Box& box, const std::string& name, const Menu& menu, bool named) {
  Node node{.role = "combobox", .name = name, .box = box, .value = std::to_string(menu.chosen), .rows = {{}}};
  for (const Menu::Option& option : menu.options) node.rows[0].push_back(option.title);
  const Touch touch = ui.control(node);
  auto& opened = ui.state<Opened>(name);
  ui.pen.box(box, {touch.hovered || opened.open ? Role::band : Role::inset}, theme::control_rounding);
  Box row = box.inset(10, 0);
  draw_icon(ui.pen, Icon::down, cut_right(row, 12, 4).centre(), {Role::muted});
  // A long name only tells alike menus apart for a screen reader.
  if (named && name.size() <= 12 && box.width() >= width_of(ui, name, menu) - 1)
    label_left(ui, row, name, theme::note, Role::muted);
  const std::string& title = menu.options[menu.chosen].title;
  const bool tight = ui.pen.width(title, theme::strong) > row.width();
  label(ui, row.inset(tight ? -3 : 0, 0), title, tight ? Type{12, true} : theme::strong);
  if (touch.entered) return std::stoi(*touch.entered);
  if (touch.clicked) opened = {true, true};
  return option_list(ui, box, name, menu, opened);
}

void action_menu(Ui& ui, const Box& box, const Button& opener, const std::vector<Action>& actions) {
  auto& opened = ui.state<Opened>(opener.name);
  if (button(ui, box, opener)) opened.open = true;
  Menu menu{.chosen = -1};
  for (const Action& action : actions) menu.options.push_back({action.title, action.detail});
  if (const auto picked = option_list(ui, box, opener.name, menu, opened)) actions[*picked].run();
}

}  // namespace swarmlab::web
