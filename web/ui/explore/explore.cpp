#include "web/ui/explore/explore.hpp"

#include "web/ui/explore/panels.hpp"
#include "web/ui/explore/placement.hpp"
#include "web/ui/explore/transport.hpp"

namespace swarmlab::web {
namespace {

constexpr float columns_from = 1000;

/// In the order of Panel.
constexpr std::array panels{algorithm_panel,   parameters_panel, picture_panel, swarm_panel,
                            convergence_panel, exhibit_panel,    member_panel};

struct Swap {
  bool member_in_front = false;
  std::optional<Panel> pointed;
};

void card_controls(Ui& ui, RunLink& run, Swap& swap, const Placed& placed, Box& heading) {
  const std::string name = title_of(placed.panel);
  const bool enlarged = run.layout().enlarged == placed.panel;
  const Button size{(enlarged ? "Shrink " : "Enlarge ") + name,
                    enlarged ? "Back to all panels (Esc)" : "Enlarge this panel",
                    Button::Look::bare,
                    enlarged ? Icon::shrink : Icon::enlarge,
                    false,
                    "size"};
  if (button(ui, cut_right(heading, 27), size) || (enlarged && ui.key("Escape"))) {
    run.arrange(
        [&](Layout& layout) { layout.enlarged = enlarged ? std::nullopt : std::optional(placed.panel); });
  }
  const std::string other = swap.member_in_front ? "Convergence" : "Arithmetic";
  if (placed.swaps && button_right(ui, heading,
                                   {other, "Show that panel in this one's place.", Button::Look::link,
                                    Icon::none, false, "swap"})) {
    swap.member_in_front = !swap.member_in_front;
  }
}

void draw_card(Ui& ui, RunLink& run, Swap& swap, const Placed& placed, bool enlargeable) {
  const auto index = static_cast<std::size_t>(placed.panel);
  Card card{{}, card_frame(ui, placed.box)};
  card.heading = cut_top(card.body, 27, 5);
  card.heading.right += 8;
  if (placed.panel == Panel::board)
    return ui.group({"region", std::string(own_plan_title), placed.box}, [&] { board_panel(ui, run, card); });
  ui.group({"region", title_of(placed.panel), placed.box}, [&] {
    if (enlargeable && placed.panel > Panel::parameters) card_controls(ui, run, swap, placed, card.heading);
    panels[index](ui, run, card);
  });
}

void point_at(Ui& ui, const Box& box) {
  ui.pen.box(box.inset(-2, -2), {Role::best}, theme::card_rounding + 2).outlined(3);
}

void panel_keys(Ui& ui, RunLink& run) {
  int number = 0;
  for (const Panel panel : enlargeable_panels) {
    if (ui.key(std::to_string(++number))) run.arrange([&](Layout& layout) { layout.enlarged = panel; });
  }
}

}  // namespace

void explore(Ui& ui, RunLink& run, Box area) {
  const std::optional<Panel> pointed = run.lesson() ? std::optional(run.lesson()->panel) : std::nullopt;
  const Layout& layout = run.layout();
  const Box bar = cut_bottom(area, layout.shows(Panel::transport) ? transport_height(area.width()) : 0);
  auto& swap = ui.state<Swap>("swap");
  const bool newly_pointed = std::exchange(swap.pointed, pointed) != pointed && pointed;
  if (newly_pointed) swap.member_in_front = pointed == Panel::member;
  const bool single = layout.enlarged || layout.presenting;
  const bool columns = area.width() >= (single || layout.hidden.size() >= 4 ? 640 : columns_from);
  const auto place = [&](const Box& content) {
    const Box inner = content.inset(theme::gap, theme::gap);
    return columns ? in_columns(run, inner, swap.member_in_front) : in_a_stack(run, inner);
  };
  float height = single || !layout.hidden.empty() ? 0 : 660;
  for (const Placed& placed : columns ? Placement() : place(area))
    height = placed.box.bottom + theme::gap - area.top;
  scroller(ui, area, height, [&](const Box& content) {
    for (const Placed& placed : place(content)) {
      draw_card(ui, run, swap, placed, columns && !layout.presenting && !run.board());
      if (placed.panel != pointed) continue;
      point_at(ui, placed.box);
      if (newly_pointed) ui.to_reveal = placed.box;
    }
  });
  if (layout.shows(Panel::transport)) transport_bar(ui, run, bar);
  if (pointed == Panel::transport) point_at(ui, bar.inset(5, 5));
  panel_keys(ui, run);
}

}  // namespace swarmlab::web
