#include "web/ui/explore/panels.hpp"

#include <fmt/core.h>

#include "engine/picture/axis.hpp"

namespace swarmlab::web {

void card_title(Ui& ui, Box& heading, const std::string& title, const std::string& remark) {
  ui.describe({"heading", title, heading, "title"});
  label_left(ui, heading, title,
             ui.pen.width(title, theme::heading) > heading.width() ? theme::strong : theme::heading);
  if (remark.empty() || ui.pen.width(remark, theme::note) > heading.width()) return;
  heading.top += 2;
  label_left(ui, heading, remark, theme::note, Role::muted);
  heading.top -= 2;
}

void show_plan(RunLink& run, const std::string& title) {
  run.look([&](Choice& choice) {
    choice.pictured = false;
    choice.decision = -1;
    choice.named_plan = title;
  });
}

std::string lowered(std::string title) {
  title[0] = static_cast<char>(std::tolower(title[0]));
  return title;
}

std::string member_name(const Frame& frame) {
  return fmt::format("{} {}", capitalised(frame.swarm.noun), frame.choice.member + 1);
}

std::int64_t horizon_for(std::int64_t iteration, std::int64_t limit) {
  const auto round =
      static_cast<std::int64_t>(round_step(std::max(10.0, 1.1 * static_cast<double>(iteration))));
  return std::max({std::min(round, limit), iteration, std::int64_t{1}});
}

}  // namespace swarmlab::web
