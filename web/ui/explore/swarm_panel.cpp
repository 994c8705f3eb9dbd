#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "web/ui/explore/charts.hpp"
#include "web/ui/explore/panels.hpp"
#include "web/ui/kit/chart_view.hpp"
#include "web/ui/kit/menu.hpp"

namespace swarmlab::web {
namespace {

void plane(Ui& ui, RunLink& run, const Box& area) {
  const Frame& frame = run.frame();
  const std::string size = counted(frame.swarm.members.size(), frame.swarm.noun);
  ui.describe({"img", fmt::format("{}, projected to a plane. {} is chosen.", size, member_name(frame)), area,
               "swarm"});
  Pen pen = ui.pen.blank();
  draw_swarm(pen, frame, area);
  auto& stage = ui.state<Stage>("stage");
  stage.show(ui, pen.take(), area.inset(-8, 0), run.revision());
  const Touch touch = ui.touch("members", area);
  const Shape* shape = touch.hovered ? stage.shape_at(ui.pointer()) : nullptr;
  if (shape == nullptr) return;
  ui.tooltip(shape->tooltip);
  if (shape->item == no_item) return;
  ui.cursor = "pointer";
  if (ui.tapped(touch)) run.look([&](Choice& choice) { choice.member = shape->item; });
}

void key_menus(Ui& ui, RunLink& run, const Box& row) {
  constexpr std::size_t most_listed = 500;
  const std::vector<Decoder::Key>& keys = run.setup().keys;
  Menu menu;
  for (std::size_t key = 0; key < std::min(keys.size(), most_listed); ++key)
    menu.options.push_back({keys[key].name});
  const auto key_menu = [&](const Box& box, const std::string& name, int Choice::*axis) {
    menu.chosen = std::min(run.frame().choice.*axis, static_cast<int>(menu.options.size()) - 1);
    if (const auto picked = drop_down(ui, box, name, menu))
      run.look([&](Choice& choice) { choice.*axis = *picked; });
  };
  const std::vector<Box> halves = divided(row, {1, 1}, 8);
  key_menu(halves[0], "Across", &Choice::across);
  key_menu(halves[1], "Up", &Choice::up);
}

}  // namespace

void swarm_panel(Ui& ui, RunLink& run, Card card) {
  const Frame& frame = run.frame();
  const std::vector<std::string> lenses{"Plane", "Slice", "Keys"};
  const Box chooser = cut_right(card.heading, width_of(ui, lenses), 8);
  const bool roomy = card.heading.width() > 360;
  card_title(ui, card.heading, "Swarm",
             frame.lens ? frame.lens->title
             : roomy    ? "keys projected to a plane; bolder costs less"
                        : "bolder costs less");
  const auto lens = segments(ui, chooser, "View", lenses, static_cast<int>(frame.choice.lens));
  if (lens) run.look([&](Choice& choice) { choice.lens = static_cast<Lens>(*lens); });
  if (!frame.lens) return plane(ui, run, card.body);
  if (frame.choice.lens == Lens::slice && run.setup().keys.size() > 2)
    key_menus(ui, run, cut_top(card.body, 26, 4));
  Pane pane = *frame.lens;
  ui.describe({"img", std::exchange(pane.title, ""), card.body, "swarm"});
  ui.state<ChartView>("lens").show(ui, "map", pane, card.body, run.revision());
}

}  // namespace swarmlab::web
