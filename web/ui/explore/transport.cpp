#include "web/ui/explore/transport.hpp"

#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/picture/axis.hpp"
#include "web/ui/explore/panels.hpp"
#include "web/ui/kit/menu.hpp"

namespace swarmlab::web {
namespace {

constexpr float one_row_from = 1040;

/// The timeline's end holds still under a dragging hand.
struct Scrub {
  std::int64_t horizon = 1;
  bool dragging = false;
};

std::int64_t wanted_iteration(const RunLink& run) {
  return run.setup().listing.iteration_at(run.transport().wanted_step);
}

void transport_buttons(Ui& ui, RunLink& run, Box& row, bool fill) {
  const bool terse = !fill && row.width() < 1250;
  using Look = Button::Look;
  const bool moving = run.transport().playing || run.transport().laborious;
  struct Entry {
    Button button;
    Command command;
    std::string_view key;
  };
  const std::array<Entry, 5> entries{{
      {{"Restart", "Back to the start of this run (R)", Look::outlined, Icon::restart}, {Verb::seek, 0}, "r"},
      {{"Step back", "One phase back (←). With Shift, one iteration.", Look::outlined, Icon::step_back},
       {Verb::step, -1},
       "ArrowLeft"},
      {{moving ? "Pause" : "Play", "Play or pause (Space)", Look::primary, moving ? Icon::pause : Icon::play,
        false, "play"},
       {moving ? Verb::pause : Verb::play},
       "Space"},
      {{"Step", "One phase on (→)", Look::outlined, Icon::step}, {Verb::step, 1}, "ArrowRight"},
      {{"Next iteration", "To the end of the iteration (Shift+→)", Look::outlined, Icon::skip},
       {Verb::iterate, 1},
       "Shift+ArrowRight"},
  }};
  const float even = (row.width() - 4 * 6) / 5;
  for (const Entry& entry : entries) {
    Button shown = entry.button;
    if (terse && shown.look != Look::primary) shown.icon = Icon::none;
    const float width = fill ? even : entry.button.look == Look::primary ? 88 : width_of(ui, shown) - 6;
    if (button(ui, cut_left(row, width, 6), shown) || ui.key(entry.key)) run.send(entry.command);
  }
  if (ui.key("Shift+ArrowLeft")) run.send({Verb::iterate, -1});
  if (ui.key("Home")) run.send({Verb::seek, 0});
  if (ui.key("End")) run.send({Verb::seek, run.setup().listing.iteration_at(run.transport().furthest_step)});
}

void speed_menu(Ui& ui, RunLink& run, const Box& box) {
  Menu menu{.chosen = run.transport().speed};
  for (const Speed& speed : speeds) menu.options.push_back({std::string(speed.label)});
  std::optional<int> picked = drop_down(ui, box, "Speed", menu);
  if (ui.key("+") || ui.key("=")) picked = menu.chosen + 1;
  if (ui.key("-")) picked = menu.chosen - 1;
  if (picked && *picked >= 0 && *picked < std::ssize(speeds)) run.send({Verb::set_speed, *picked});
}

void improvement_marks(Ui& ui, RunLink& run, const Scale& x, float y) {
  float last = -INFINITY;
  for (const std::int64_t iteration : run.transport().improvements) {
    const Point at{x(static_cast<double>(iteration)), y};
    if (at.x < last + 4 || at.x > x.last + 1) continue;
    last = at.x;
    const Touch touch =
        ui.touch(fmt::format("improvement {}", iteration), {at.x - 4, y - 8, at.x + 4, y + 6});
    ui.pen.diamond(at, touch.hovered ? 6.5F : 4.5F, {Role::best});
    if (touch.hovered) ui.tooltip("A new best in iteration " + readable(iteration));
    if (touch.clicked) run.send({Verb::seek, iteration});
  }
}

void timeline(Ui& ui, RunLink& run, const Box& area) {
  const std::int64_t wanted = wanted_iteration(run);
  const std::int64_t furthest =
      std::max(wanted, run.setup().listing.iteration_at(run.transport().furthest_step));
  auto& scrub = ui.state<Scrub>("scrub");
  if (!scrub.dragging) scrub.horizon = horizon_for(furthest, run.transport().limit);
  const Box track = middle_of(area, 18);
  const Scale x{0, static_cast<double>(scrub.horizon), track.left + slider_margin,
                track.right - slider_margin};
  for (const Tick& tick : ticks_of(x, 70, 1))
    ui.pen.text({x(tick.value), track.bottom + 7}, tick.label, {Role::muted}, theme::small, Anchor::centre);
  improvement_marks(ui, run, x, track.top - 6);
  const Slid slid =
      slider(ui, track,
             {"Timeline", "", {0, x.high}, 1, static_cast<double>(wanted), "Iteration " + readable(wanted)});
  for (const std::int64_t iteration : run.transport().changes) {
    const float at = x(static_cast<double>(iteration));
    if (at <= x.last + 1)
      ui.pen.box({at - 1.5F, track.top + 1, at + 1.5F, track.bottom - 1}, {Role::local}, 1);
    if (ui.pointing_at({at - 4, track.top, at + 4, track.bottom}))
      ui.tooltip("You changed the run after iteration " + readable(iteration));
  }
  scrub.dragging = slid.dragging;
  const auto target = static_cast<std::int64_t>(slid.value);
  if (slid.committed || (slid.dragging && target != wanted)) run.send({Verb::seek, target});
}

void position(Ui& ui, const RunLink& run, const Box& box) {
  const Transport& transport = run.transport();
  const std::string words =
      fmt::format("Iteration {} of {}", readable(run.frame().iteration), readable(transport.limit));
  const bool ended =
      transport.concluded && transport.wanted_step >= run.setup().listing.step_after(transport.limit);
  const std::string detail = transport.laborious && !transport.playing ? "working…"
                             : ended                                   ? "it has stopped itself"
                                     : counted(run.frame().evaluations, "evaluation");
  Box rest = middle_of(box, 34);
  label(ui, cut_top(rest, 19), words);
  label(ui, rest, detail, theme::small, Role::muted);
  ui.describe({"text", words, box, "position"});
}

}  // namespace

float transport_height(float width) {
  return width >= one_row_from ? 60 : 140;
}

void transport_bar(Ui& ui, RunLink& run, Box area) {
  bar_frame(ui, area, area.top);
  ui.group({"region", "Transport", area}, [&] {
    const bool one_row = area.width() >= one_row_from;
    area = area.inset(theme::padding - 2, one_row ? 12 : 6);
    Box buttons = one_row ? area : cut_bottom(area, 42, 2);
    transport_buttons(ui, run, buttons, !one_row);
    Box rest = one_row ? buttons : cut_top(area, 36);
    const Box speed = middle_of(cut_right(rest, area.width() >= 1250 ? 196 : 152, 8), theme::control_height);
    position(ui, run, one_row ? cut_right(rest, 166, 18) : rest);
    timeline(ui, run, one_row ? Box{rest.left + 10, rest.top, rest.right, rest.bottom} : area);
    speed_menu(ui, run, speed);
  });
}

}  // namespace swarmlab::web
