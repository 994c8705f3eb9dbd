#include "engine/formats/numbers.hpp"
#include "web/ui/explore/panels.hpp"
#include "web/ui/kit/chart_view.hpp"

namespace swarmlab::web {
namespace {

constexpr float stacked_below = 620;
constexpr float figures_height = 40;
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
};

std::vector<Figure> figures_of(const RunLink& run) {
  const Cost cost = run.frame().pictured_cost;
  std::vector<Figure> figures{{run.setup().objective, readable(cost.objective)}};
  if (const auto& known = run.setup().known) {
    figures.push_back({known->label(), readable(known->value)});
    if (cost.feasible()) figures.push_back({"Gap", known->gap(cost.objective)});
  }
  if (!cost.feasible()) figures.insert(figures.begin() + 1, {"Feasible", "No"});
  figures.insert(figures.end(), run.frame().picture.figures.begin(), run.frame().picture.figures.end());
  return figures;
}

float width_of(const Ui& ui, const Figure& figure) {
  return std::max(
             {ui.pen.width(figure.label, theme::small), ui.pen.width(figure.value, theme::figure), 52.0F}) +
         22;
}

float width_of(const Ui& ui, const std::vector<Figure>& figures) {
  float width = 0;
  for (const Figure& figure : figures) width += width_of(ui, figure);
  return width;
}

/// Fills as many rows as the area has room for.
void draw_figures(Ui& ui, const RunLink& run, const std::vector<Figure>& figures, Box area) {
  const Cost cost = run.frame().pictured_cost;
  const bool optimal = run.setup().known && cost.feasible() && cost.objective <= run.setup().known->value;
  Box row = cut_top(area, figures_height);
  for (const Figure& figure : figures) {
    if (width_of(ui, figure) - 22 > row.width() && area.height() >= figures_height - 1)
      row = cut_top(area, figures_height);
    const Box box = cut_left(row, width_of(ui, figure));
    ui.describe({"text", figure.label + " " + figure.value, box, figure.label});
    if (row.width() < -22) continue;
    const Role role = figure.label == "Feasible"         ? Role::fault
                      : figure.label == "Gap" && optimal ? Role::own
                                                         : Role::text;
    ui.pen.text({box.left, box.top + 7}, figure.label, {Role::muted}, theme::small);
    ui.pen.text({box.left, box.top + 26}, figure.value, {role}, theme::figure);
  }
}

void solution_chooser(Ui& ui, RunLink& run, Box& heading) {
  const Choice& choice = run.frame().choice;
  std::vector<std::string> titles{"Best so far", member_name(run.frame())};
  titles.insert(titles.end(), run.setup().landmarks.begin(), run.setup().landmarks.end());
  auto chosen = static_cast<int>(choice.pictured);
  if (!choice.named_plan.empty()) {
    chosen =
        static_cast<int>(std::find(titles.begin() + 2, titles.end(), choice.named_plan) - titles.begin());
    if (chosen == std::ssize(titles)) titles.push_back(choice.named_plan);
  }
  const Box box = cut_left(heading, std::min(width_of(ui, titles), heading.width()), 16);
  const auto pressed = segments(ui, box, "Solution shown", titles, chosen);
  if (pressed)
    run.send(
        {*pressed == 1 ? Verb::picture_member : Verb::picture_plan, 0, *pressed > 1 ? titles[*pressed] : ""});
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
  return 200 + (std::min(picture.height, 280.0F) + 24) * static_cast<float>(picture.panes.size());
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
  if (card.body.width() < 900) {
    draw_figures(ui, run, figures, cut_top(card.body, (stacked ? 2.0F : 1.0F) * figures_height, 6));
  } else {
    const Box box = cut_right(card.heading, std::min(width_of(ui, figures), card.heading.width()));
    draw_figures(ui, run, figures, {box.left, box.top - 1, box.right, box.top - 1 + figures_height});
    card.body.top += 12;
  }
  std::optional<double> clock;
  if (picture.duration > 0)
    clock = playback_clock(ui, cut_bottom(card.body, 24, 2), state.playback, picture.duration);

  ui.describe({"img", picture.words, card.body, "picture"});
  const std::vector<Box> boxes = arrange(picture.panes, card.body, stacked);
  for (std::size_t pane = 0; pane < boxes.size(); ++pane) {
    const Shape* clicked = state.views[pane].show(ui, "pane " + std::to_string(pane), picture.panes[pane],
                                                  boxes[pane], run.revision(), clock);
    if (clicked != nullptr && !clicked->opens.empty()) run.send({Verb::picture_plan, 0, clicked->opens});
  }
}

}  // namespace swarmlab::web
