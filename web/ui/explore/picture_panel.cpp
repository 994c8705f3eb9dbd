#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/picture/table.hpp"
#include "web/ui/explore/panels.hpp"
#include "web/ui/kit/chart_view.hpp"

namespace swarmlab::web {
namespace {

constexpr float stacked_below = 620;
constexpr double playback_milliseconds = 12'000;

struct Playback {
  std::optional<double> share;  ///< Of the picture's duration.
  bool running = false;
  double ticked_at = 0;
};

struct PictureState {
  std::vector<ChartView> views;
  Playback playback;
  std::uint64_t run = 0;
  float figures_width = 0;
};

std::vector<Figure> figures_of(const RunLink& run) {
  const Frame& frame = run.frame();
  const Cost cost = frame.pictured_cost;
  const bool whole = frame.choice.decision < 0 || frame.choice.decision + 1 == frame.decoding.decisions;
  std::vector<Figure> figures{{run.setup().objective, whole ? readable(cost.objective) : "…"}};
  if (whole && !cost.feasible()) figures.push_back({"Feasible", "No"});
  if (const auto& known = run.yardstick().known) {
    figures.push_back({run.yardstick().label, readable(known->value)});
    if (whole && cost.feasible() && known->value != 0) figures.push_back({"Gap", known->gap(cost.objective)});
  }
  figures.insert(figures.end(), frame.picture.figures.begin(), frame.picture.figures.end());
  return figures;
}

Role role_of(const Figure& figure) {
  return figure.label == "Feasible"                      ? Role::fault
         : figure.label == "Gap" && figure.value == "0%" ? Role::own
                                                         : Role::text;
}

float width_of(const Ui& ui, const Figure& figure) {
  return std::max(
             {ui.pen.width(figure.label, theme::small), ui.pen.width(figure.value, theme::figure), 44.0F}) +
         20;
}

float width_of(const Ui& ui, const std::vector<Figure>& figures) {
  float width = 0;
  for (const Figure& figure : figures) width += width_of(ui, figure);
  return width;
}

void large_figures(Ui& ui, const std::vector<Figure>& figures, Box row) {
  for (const Figure& figure : figures) {
    const Box box = cut_left(row, width_of(ui, figure));
    ui.describe({"text", figure.label + " " + figure.value, box, figure.label});
    ui.pen.text({box.left, box.top + 6}, figure.label, {Role::muted}, theme::small);
    ui.pen.text({box.left, box.top + 25}, figure.value, {role_of(figure)}, theme::figure);
  }
}

/// Cuts as many lines off the top of `area` as they take.
void running_figures(Ui& ui, const std::vector<Figure>& figures, Box& area) {
  Box row{};
  for (const Figure& figure : figures) {
    const float width = ui.pen.width(figure.label) + ui.pen.width(figure.value, theme::heading) + 6;
    if (width > row.width()) row = cut_top(area, 22);
    const Box box = cut_left(row, width, 16);
    ui.describe({"text", figure.label + " " + figure.value, box, figure.label});
    ui.pen.text({box.left, box.centre().y + 1}, figure.label, {Role::muted});
    ui.pen.text(right_middle(box), figure.value, {role_of(figure)}, theme::heading, Anchor::right);
  }
  area.top += 4;
}

void solution_chooser(Ui& ui, RunLink& run, Box& heading) {
  const Choice& choice = run.frame().choice;
  std::vector<std::string> titles{"Best so far", member_name(run.frame())};
  if (run.setup().explains) titles.emplace_back("Decode");
  const auto fixed = std::ssize(titles);
  titles.insert(titles.end(), run.setup().landmarks.begin(), run.setup().landmarks.end());
  if (run.board()) titles.emplace_back(own_plan_title);
  const bool offers_board = run.setup().by_hand && !run.board();
  int chosen = !choice.pictured ? 0 : choice.decision < 0 ? 1 : 2;
  if (!choice.named_plan.empty()) {
    chosen =
        static_cast<int>(std::find(titles.begin() + fixed, titles.end(), choice.named_plan) - titles.begin());
    if (chosen == std::ssize(titles)) titles.push_back(choice.named_plan);
  }
  if (offers_board) titles.emplace_back("By hand");
  const Box box = cut_left(heading, std::min(width_of(ui, titles), heading.width()), 16);
  const auto pressed = segments(ui, box, "Solution shown", titles, chosen);
  if (!pressed) return;
  if (offers_board && *pressed + 1 == std::ssize(titles)) return run.send({Verb::board_open});
  if (*pressed == 0 || *pressed >= fixed) return show_plan(run, *pressed == 0 ? "" : titles[*pressed]);
  run.look([&](Choice& next) {
    next.pictured = true;
    next.named_plan.clear();
    next.decision = *pressed - 2;
  });
}

/// Steps the chosen member's keys into a solution.
void decision_row(Ui& ui, RunLink& run, Box area) {
  const Frame& frame = run.frame();
  const int last = frame.decoding.decisions - 1;
  const int shown = frame.choice.decision;
  const auto go = [&](const std::function<int(int)>& to) {
    run.look([&](Choice& choice) { choice.decision = std::clamp(to(choice.decision), 0, last); });
  };
  ui.pen.box(area, {Role::band}, 8);
  area = area.inset(6, 2);
  Box controls = area.width() < stacked_below ? cut_top(area, 30) : cut_left(area, 270, 10);
  const std::string count = fmt::format("{} of {}", shown + 1, last + 1);
  label(ui, cut_right(controls, 76, 4), count, theme::note);
  if (icon_button(ui, controls, Icon::right, "Next decision", shown == last) || ui.key("n"))
    go([](int at) { return at + 1; });
  if (icon_button(ui, controls, Icon::left, "Previous decision", shown == 0) || ui.key("b"))
    go([](int at) { return at - 1; });
  const Slid slid = slider(
      ui, controls, {"Decision", "", {0, static_cast<double>(last)}, 1, static_cast<double>(shown), count});
  if (slid.value != shown) go([&](int) { return static_cast<int>(slid.value); });
  const Type type =
      paragraph_height(ui, frame.decoding.words, area.width()) > area.height() ? theme::small : theme::body;
  area = middle_of(area, paragraph_height(ui, frame.decoding.words, area.width(), type));
  paragraph(
      ui, area,
      {.role = "status", .name = frame.decoding.words, .id = "decision", .disabled = run.transport().playing},
      type);
  if (frame.decoding.key >= 0) ui.light(run.setup().keys[frame.decoding.key].item);
}

/// A screen reader gets the plan as a table, once it stands still.
void describe_plan(Ui& ui, const RunLink& run, const Box& box) {
  const Picture& picture = run.frame().picture;
  ui.describe({"img", picture.words, box, "picture"});
  if (run.transport().playing) return;
  Table table = plan_table(picture);
  table.resize(std::min<std::size_t>(table.size(), 301));
  ui.describe({.role = "table", .name = picture.title, .box = box, .id = "plan", .rows = std::move(table)});
}

void zoom_buttons(Ui& ui, Box& heading, const std::vector<Pane>& panes, std::vector<ChartView>& views) {
  const bool zoomed =
      std::any_of(views.begin(), views.end(), [](const ChartView& view) { return view.zoomed(); });
  const bool in = button(
      ui, cut_right(heading, 27),
      {"Zoom in", "Zoom in, or Ctrl and the wheel. Then drag to pan.", Button::Look::bare, Icon::plus});
  const bool out = icon_button(ui, heading, Icon::minus, "Zoom out", !zoomed);
  for (std::size_t pane = 0; pane < panes.size() && (in || out); ++pane)
    views[pane].zoom(panes[pane], in ? 2 : 0.5F);
  if (!zoomed) return;
  const auto way = [&](std::string_view less, std::string_view more) {
    return ui.key(less) ? -0.25F : ui.key(more) ? 0.25F : 0;
  };
  const Point by{way("Ctrl+ArrowLeft", "Ctrl+ArrowRight"), way("Ctrl+ArrowUp", "Ctrl+ArrowDown")};
  for (ChartView& view : views) view.pan(by);
}

std::optional<double> playback_clock(Ui& ui, Box row, Playback& playback, double duration) {
  const double elapsed = ui.now() - std::exchange(playback.ticked_at, ui.now());
  if (playback.running) {
    playback.share = playback.share.value_or(0) + elapsed / playback_milliseconds;
    if (playback.share >= 1) playback = {};
    ui.wake_in(0);
  }
  const Button toggle{playback.running ? "Hold the plan" : "Act out the plan",
                      "Shows this solution as it unfolds in time.",
                      Button::Look::link,
                      playback.running ? Icon::pause : Icon::play,
                      false,
                      "playback"};
  if (button(ui, cut_left(row, 140, 4), toggle)) playback.running = !playback.running;
  const double share = playback.share.value_or(0);
  const std::string moment = readable(share * duration, 1);
  if (playback.share)
    ui.pen.text(right_middle(row), "Time " + moment, {Role::muted}, theme::note, Anchor::right);
  row.right -= 84;
  const Slid slid = slider(ui, row, {"Time in the plan", "", {0, 1}, 0.002, share, moment});
  if (slid.dragging || slid.committed) playback = {slid.value > 0 ? std::optional(slid.value) : std::nullopt};
  return playback.share ? std::optional(*playback.share * duration) : std::nullopt;
}

}  // namespace

float stacked_picture_height(const RunLink& run) {
  const Picture& picture = run.frame().picture;
  return 170 + (std::min(picture.height, 280.0F) + 24) * static_cast<float>(picture.panes.size());
}

void picture_panel(Ui& ui, RunLink& run, Card card) {
  const Picture& picture = run.frame().picture;
  auto& state = ui.state<PictureState>("picture");
  if (state.run != run.runs()) state = {.run = run.runs()};
  state.views.resize(picture.panes.size());
  const bool stacked = card.body.width() < stacked_below;
  const std::vector<Figure> figures = figures_of(run);

  card_title(ui, card.heading, picture.title);
  zoom_buttons(ui, card.heading, picture.panes, state.views);
  Box chooser_row = stacked ? cut_top(card.body, 28, 10) : Box{};
  solution_chooser(ui, run, stacked ? chooser_row : card.heading);
  // By the widest that they have been, so that the chart does not jump as the numbers change.
  state.figures_width = std::max(state.figures_width, width_of(ui, figures));
  if (stacked || state.figures_width - 14 > card.heading.width()) {
    running_figures(ui, figures, card.body);
  } else {
    large_figures(ui, figures, cut_right(card.heading, width_of(ui, figures) - 14));
    card.body.top += 12;
  }
  std::optional<double> clock;
  if (run.frame().choice.decision >= 0) {
    decision_row(ui, run, cut_bottom(card.body, stacked ? 110 : 44, 4));
  } else if (picture.duration > 0)
    clock = playback_clock(ui, cut_bottom(card.body, 24, 2), state.playback, picture.duration);

  describe_plan(ui, run, card.body);
  const std::vector<Box> boxes = arrange(picture.panes, card.body, stacked);
  for (std::size_t pane = 0; pane < boxes.size(); ++pane) {
    const Shape* clicked = state.views[pane].show(ui, "pane " + std::to_string(pane), picture.panes[pane],
                                                  boxes[pane], run.revision(), clock);
    if (clicked != nullptr && !clicked->opens.empty()) show_plan(run, clicked->opens);
  }
}

}  // namespace swarmlab::web
