#include "web/ui/explore/explore.hpp"

#include "web/ui/explore/panels.hpp"
#include "web/ui/explore/transport.hpp"

namespace swarmlab::web {
namespace {

constexpr float columns_from = 1000;
constexpr float least_height = 660;

struct PanelEntry {
  std::string_view name;
  void (*draw)(Ui&, RunLink&, Card);
};

constexpr std::array<PanelEntry, 7> panels{{{"Algorithm", algorithm_panel},
                                            {"Parameters", parameters_panel},
                                            {"Solution", picture_panel},
                                            {"Swarm", swarm_panel},
                                            {"Convergence", convergence_panel},
                                            {"Inside the algorithm", exhibit_panel},
                                            {"Arithmetic", member_panel}}};

struct Placed {
  Panel panel;
  Box box;
  bool swaps = false;  ///< It shares its place with another, and offers the swap.
};

using Placement = std::vector<Placed>;

Placement in_columns(const RunLink& run, const Arrangement& arrangement, Box area) {
  Box side = cut_left(area, 304, theme::gap);
  const Box code = cut_top(side, std::min(algorithm_height(run), side.height() - 140), theme::gap);
  Placement placed{{Panel::algorithm, code}, {Panel::parameters, side}};
  if (arrangement.enlarged) {
    placed.push_back({*arrangement.enlarged, area});
    return placed;
  }
  const bool tall = run.frame().picture.height > 200;
  const bool crowded = tall && area.height() < 900;
  const Box member =
      crowded ? Box{} : cut_bottom(area, std::max(member_height(run), area.height() * 0.24F), theme::gap);
  placed.push_back({Panel::picture, cut_top(area, area.height() * (tall ? 0.58F : 0.46F), theme::gap)});
  const bool swapped = crowded && arrangement.member_in_front;
  const bool exhibits = !run.frame().exhibits.empty() && !swapped;
  const std::vector<Box> row = divided(area,
                                       {1,
                                        swapped    ? 2.2F
                                        : exhibits ? 1.2F
                                                   : 1,
                                        exhibits ? 1.0F : 0},
                                       theme::gap);
  placed.push_back({Panel::swarm, row[0]});
  placed.push_back({swapped ? Panel::member : Panel::convergence, row[1], crowded});
  if (exhibits) placed.push_back({Panel::exhibit, row[2]});
  if (!crowded) placed.push_back({Panel::member, member});
  return placed;
}

Placement in_a_stack(const RunLink& run, Box area) {
  Placement placed;
  const bool paired = area.width() > 680;
  const auto add = [&](Panel panel, float height) {
    placed.push_back({panel, cut_top(area, height, theme::gap)});
  };
  const auto add_pair = [&](Panel left, Panel right, float height, float right_height) {
    if (!paired) return add(left, height), add(right, right_height);
    const std::vector<Box> halves = divided(cut_top(area, height, theme::gap), {1, 1}, theme::gap);
    placed.insert(placed.end(), {{left, halves[0]}, {right, halves[1]}});
  };
  add(Panel::picture, paired ? run.frame().picture.height + 110 : stacked_picture_height(run));
  add_pair(Panel::algorithm, Panel::swarm, algorithm_height(run), 320);
  add_pair(Panel::convergence, Panel::parameters, 290, parameters_height(run));
  if (!run.frame().exhibits.empty()) add(Panel::exhibit, 260);
  add(Panel::member, member_height(run));
  return placed;
}

void card_controls(Ui& ui, const RunLink& run, Arrangement& arrangement, const Placed& placed, Box& heading) {
  const std::string name(panels[static_cast<std::size_t>(placed.panel)].name);
  const bool enlarged = arrangement.enlarged == placed.panel;
  const Button size{(enlarged ? "Shrink " : "Enlarge ") + name,
                    enlarged ? "Back to all panels (Esc)" : "Enlarge this panel",
                    Button::Look::bare,
                    enlarged ? Icon::shrink : Icon::enlarge,
                    false,
                    "size"};
  if (button(ui, cut_right(heading, 27), size) || (enlarged && ui.key("Escape"))) {
    arrangement.enlarged = enlarged ? std::nullopt : std::optional(placed.panel);
  }
  const std::string other = arrangement.member_in_front ? "Convergence" : member_name(run.frame());
  if (placed.swaps && button_right(ui, heading,
                                   {other, "Show that panel in this one's place.", Button::Look::link,
                                    Icon::none, false, "swap"})) {
    arrangement.member_in_front = !arrangement.member_in_front;
  }
}

void draw_cards(Ui& ui, RunLink& run, Arrangement& arrangement, const Placement& placement,
                bool enlargeable) {
  for (const Placed& placed : placement) {
    const PanelEntry& entry = panels[static_cast<std::size_t>(placed.panel)];
    ui.pen.box(placed.box, {Role::surface}, theme::card_rounding);
    ui.pen.box(placed.box, {Role::grid}, theme::card_rounding).outlined(1);
    Card card{{}, placed.box.inset(theme::padding, 10)};
    card.body.top -= 2;
    card.heading = cut_top(card.body, 27, 5);
    card.heading.right += 8;
    ui.group({"region", std::string(entry.name), placed.box}, [&] {
      if (enlargeable && placed.panel > Panel::parameters)
        card_controls(ui, run, arrangement, placed, card.heading);
      entry.draw(ui, run, card);
    });
  }
}

}  // namespace

void explore(Ui& ui, RunLink& run, Arrangement& arrangement, Box area) {
  const Box bar = cut_bottom(area, transport_height(area.width()));
  if (arrangement.enlarged == Panel::exhibit && run.frame().exhibits.empty()) arrangement.enlarged.reset();
  const bool columns = area.width() >= columns_from;
  const auto place = [&](const Box& content) {
    const Box inner = content.inset(theme::gap, theme::gap);
    return columns ? in_columns(run, arrangement, inner) : in_a_stack(run, inner);
  };
  const float height = columns ? least_height : place(area).back().box.bottom + theme::gap - area.top;
  scroller(ui, area, height,
           [&](const Box& content) { draw_cards(ui, run, arrangement, place(content), columns); });
  transport_bar(ui, run, bar);
}

}  // namespace swarmlab::web
