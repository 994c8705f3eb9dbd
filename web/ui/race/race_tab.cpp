#include "web/ui/race/race_tab.hpp"

#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/picture/axis.hpp"
#include "web/ui/explore/panels.hpp"
#include "web/ui/kit/chart_view.hpp"
#include "web/ui/kit/menu.hpp"
#include "web/ui/kit/parameter_rows.hpp"

namespace swarmlab::web {
namespace {

constexpr std::array<Role, most_lanes> lane_roles{Role::accent, Role::best, Role::own, Role::nearby};

std::string budget_words(const RaceView& race) {
  return race.by_time ? readable(race.level) + " ms each" : counted(race.level, "evaluation") + " each";
}

std::string standing_of(const RunLink& run, const RaceView::Lane& lane) {
  if (!lane.picture) return "Ready";
  const auto& lanes = run.race()->lanes;
  const auto ahead =
      std::count_if(lanes.begin(), lanes.end(), [&](const auto& other) { return other.best < lane.best; });
  std::string words = fmt::format("Place {}", ahead + 1);
  if (!lane.best.feasible()) return words + ", not feasible";
  if (run.yardstick().known) words += ", gap " + run.yardstick().known->gap(lane.best.objective);
  return lane.finished ? words + ", stopped itself" : words;
}

void lane_controls(Ui& ui, RunLink& run, int index, Box& area) {
  const RaceView::Lane& lane = run.race()->lanes[index];
  const std::string number = std::to_string(index + 1);
  Box row = cut_top(area, theme::control_height, 6);
  const Point badge = cut_left(row, 26, 8).centre();
  ui.pen.disc(badge, 13, {lane_roles[index]});
  ui.pen.text(badge, number, {Role::surface}, theme::strong, Anchor::centre);
  if (icon_button(ui, row, Icon::close, "Remove lane " + number,
                  std::ssize(run.race()->lanes) <= fewest_lanes))
    run.send({Verb::race_drop, index});
  Menu menu = run.setup().algorithms;
  menu.chosen = lane.algorithm;
  if (const auto picked = drop_down(ui, row, "Algorithm of lane " + number, menu))
    run.send({Verb::race_enter, index, std::to_string(*picked)});
  if (const auto entered = field(ui, cut_top(area, 28, 8), "Settings of lane " + number, lane.settings,
                                 "e.g. population=20")) {
    run.send({Verb::race_enter, index, std::to_string(lane.algorithm), *entered});
  }
}

void lane_card(Ui& ui, RunLink& run, int index, const Box& box) {
  const RaceView::Lane& lane = run.race()->lanes[index];
  ui.group({"region", fmt::format("Lane {}", index + 1), box}, [&] {
    Box area = card_frame(ui, box);
    area.top += 4;
    lane_controls(ui, run, index, area);
    Box row = cut_top(area, 26);
    const std::string best = lane.picture ? readable(lane.best.objective) : "–";
    const std::string spent =
        fmt::format("{}, {}, {} ms", counted(lane.iteration, "iteration"),
                    counted(lane.evaluations, "evaluation"), readable(lane.milliseconds, 0));
    ui.describe(
        {"text", fmt::format("Best {}. {}. {}", best, standing_of(run, lane), spent), row, "standing"});
    label_left(ui, row, best, theme::figure, lane_roles[index]);
    if (area.width() < 260) row = cut_top(area, 20);
    label(ui, row, standing_of(run, lane));
    label(ui, cut_top(area, 18, 8), spent, theme::small, Role::muted);
    if (!lane.picture) return;
    Pane pane = lane.picture->panes.front();
    pane.title.clear();
    ui.state<ChartView>("view").show(ui, "picture", pane, area, run.revision());
  });
}

void plot_card(Ui& ui, const RunLink& run, const Box& box) {
  ui.group({"region", "Convergence", box}, [&] {
    Box area = card_frame(ui, box);
    Box heading = cut_top(area, 27, 5);
    card_title(ui, heading, "Best so far",
               fmt::format("seed {}; one run proves little, so try other seeds", run.setup().seed));
    draw(ui.pen, race_plot(run), {area});
  });
}

void race_bar(Ui& ui, RunLink& run, Box area) {
  const RaceView& race = *run.race();
  bar_frame(ui, area, area.top);
  ui.group({"region", "Transport", area}, [&] {
    const bool narrow = area.height() > 60;
    Box rest = area.inset(theme::padding - 2, 12);
    Box row = cut_top(rest, 36, 8);
    if (button_left(ui, row, {"Restart", "Back to the start (R)", Button::Look::outlined, Icon::restart}) ||
        ui.key("r"))
      run.send({Verb::race_restart});
    const Button toggle{race.playing ? "Pause" : "Play",
                        "Play or pause (Space)",
                        Button::Look::primary,
                        race.playing ? Icon::pause : Icon::play,
                        false,
                        "play"};
    if (button(ui, cut_left(row, 96, 8), toggle) || ui.key("Space"))
      run.send({Verb::race_play, race.playing ? 0 : 1});
    if (button_left(ui, row, {"Step", "Double the budget (→)", Button::Look::outlined, Icon::step}) ||
        ui.key("ArrowRight"))
      run.send({Verb::race_step});
    if (narrow) row = cut_top(rest, 32, 8);
    const std::vector<std::string> measures{"Level by evaluations", "Level by time"};
    const auto measure = segments(ui, middle_of(cut_left(row, width_of(ui, measures), 16), 32), "Measure",
                                  measures, race.by_time ? 1 : 0);
    if (measure) run.send({Verb::race_measure, *measure});
    if (narrow) row = rest;
    if (button_right(ui, row, {"Next seed", "The same race with other random numbers."}))
      run.send({Verb::set_seed, 0, "", seed_after(run.setup().seed)});
    if (button_right(ui, row, {.name = "Add a lane", .disabled = std::ssize(race.lanes) == most_lanes}))
      run.send({Verb::race_enter, std::ssize(race.lanes), "0"});
    label(ui, row, budget_words(race), narrow ? theme::small : theme::body);
    ui.describe({"text", budget_words(race), row, "budget"});
  });
}

}  // namespace

Plot race_plot(const RunLink& run) {
  const RaceView& race = *run.race();
  Plot plot{race.by_time ? "milliseconds" : "evaluations", run.setup().objective,
            round_step(std::max(race.level, 10.0))};
  if (const auto& known = run.yardstick().known) {
    plot.series.push_back(
        {Plot::Style::level, lowered(run.yardstick().label), {Role::text}, {}, {known->value}});
  }
  for (std::size_t index = 0; index < race.lanes.size(); ++index) {
    const RaceView::Lane& lane = race.lanes[index];
    if (lane.bests.empty()) continue;
    Plot::Series series{Plot::Style::steps,
                        fmt::format("{} {}", index + 1, run.setup().algorithms.options[lane.algorithm].title),
                        {lane_roles[index]}};
    // The first few costs are far above the rest, and by now too close to the axis to be seen.
    auto first =
        std::upper_bound(lane.spent.begin(), lane.spent.end(), plot.x_extent / 200) - lane.spent.begin();
    first = std::max<std::ptrdiff_t>(first - 1, 0);
    series.x.assign(lane.spent.begin() + first, lane.spent.end());
    series.y.assign(lane.bests.begin() + first, lane.bests.end());
    series.x.push_back(race.level);
    series.y.push_back(lane.bests.back());
    plot.series.push_back(std::move(series));
  }
  return plot;
}

void race_tab(Ui& ui, RunLink& run, Box area) {
  if (!run.race()) return;
  const auto count = static_cast<int>(run.race()->lanes.size());
  const bool side_by_side = area.width() >= 270 * static_cast<float>(count);
  const Box bar = cut_bottom(area, area.width() >= 980 ? 60 : 142);
  constexpr float lane_height = 340;
  const float height =
      side_by_side ? 500 : 300 + (lane_height + theme::gap) * static_cast<float>(count) + 2 * theme::gap;
  scroller(ui, area, height, [&](const Box& content) {
    Box rest = content.inset(theme::gap, theme::gap);
    plot_card(ui, run, cut_top(rest, side_by_side ? 0.45F * rest.height() : 300, theme::gap));
    const std::vector<Box> boxes = divided(rest, std::vector<float>(count, 1), theme::gap, !side_by_side);
    for (int index = 0; index < count; ++index) lane_card(ui, run, index, boxes[index]);
  });
  race_bar(ui, run, bar);
}

}  // namespace swarmlab::web
