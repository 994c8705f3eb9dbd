#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "web/ui/explore/charts.hpp"
#include "web/ui/explore/panels.hpp"
#include "web/ui/kit/chart_view.hpp"

namespace swarmlab::web {

void swarm_panel(Ui& ui, RunLink& run, Card card) {
  const Frame& frame = run.frame();
  const std::string size = counted(frame.swarm.members.size(), frame.swarm.noun);
  card_title(
      ui, card.heading, "Swarm",
      card.heading.width() > 380 ? "keys projected to a plane; bolder costs less" : "bolder costs less");
  ui.describe({"img", fmt::format("{}, projected to a plane. {} is chosen.", size, member_name(frame)),
               card.body, "swarm"});

  Pen pen = ui.pen.blank();
  draw_swarm(pen, frame, card.body);
  auto& stage = ui.state<Stage>("stage");
  stage.show(ui, pen.take(), card.body.inset(-8, 0), run.revision());
  const Touch touch = ui.touch("members", card.body);
  const Shape* shape = touch.hovered ? stage.shape_at(ui.pointer()) : nullptr;
  if (shape == nullptr) return;
  ui.tooltip(shape->tooltip);
  if (shape->item == no_item) return;
  ui.cursor = "pointer";
  if (tapped(ui, touch)) run.send({Verb::choose_member, shape->item});
}

}  // namespace swarmlab::web
