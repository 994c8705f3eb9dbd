#include <fmt/core.h>

#include <cmath>

#include "engine/formats/numbers.hpp"
#include "web/ui/explore/charts.hpp"
#include "web/ui/explore/panels.hpp"

namespace swarmlab::web {
namespace {

std::string figure_or_none(double value) {
  return std::isnan(value) ? "none feasible" : readable(value);
}

std::string words_for(const TraceRow& row) {
  return fmt::format("Iteration {}, {}\nBest: {}\nMean: {}\nDiversity: {}", readable(row.iteration),
                     counted(row.evaluations, "evaluation"), figure_or_none(row.best),
                     figure_or_none(row.mean), readable(row.diversity, 3));
}

Plot::Series series_of(const std::vector<TraceRow>& history, double TraceRow::*column, Plot::Series series) {
  for (const TraceRow& row : history) {
    series.x.push_back(static_cast<double>(row.iteration));
    series.y.push_back(row.*column);
    if (series.style == Plot::Style::band) series.upper.push_back(row.high);
  }
  return series;
}

double extent_of(const RunLink& run) {
  return static_cast<double>(horizon_for(run.frame().iteration, run.transport().limit));
}

}  // namespace

Box draw_convergence(Pen& pen, const RunLink& run, Box area) {
  using Style = Plot::Style;
  const std::vector<TraceRow>& history = run.frame().history;
  Plot costs{.x_extent = extent_of(run)};
  costs.series = {series_of(history, &TraceRow::low, {Style::band, "middle 80%", {Role::band}}),
                  series_of(history, &TraceRow::mean, {Style::line, "mean", {Role::accent}})};
  if (const auto& known = run.yardstick().known) {
    costs.series.push_back({Style::level,
                            lowered(run.yardstick().label.substr(run.yardstick().label.find(' ') + 1)) + " " +
                                readable(known->value, 1),
                            {Role::text},
                            {},
                            {known->value}});
  }
  costs.series.push_back(series_of(history, &TraceRow::best, {Style::steps, "best", {Role::best}}));
  const Plot diversity{"iteration",
                       "",
                       costs.x_extent,
                       true,
                       {series_of(history, &TraceRow::diversity, {Style::line, "diversity", {Role::local}})}};
  const Box strip = cut_bottom(area, 22 + 0.2F * area.height(), 6);
  pen.path({{strip.left, strip.top - 3}, {strip.right, strip.top - 3}}, Ink{Role::muted}.faded(0.45F));
  const Box lower = draw(pen, diversity, {strip});
  Box axes = draw(pen, costs, {area});
  axes.bottom = lower.bottom;
  return axes;
}

void convergence_panel(Ui& ui, RunLink& run, Card card) {
  const YardstickView& yardstick = run.yardstick();
  const Button search{
      "Find a reference",
      fmt::format("Runs the strongest method for {} seconds, and draws its value as a line to "
                  "compare with. It is no proof.",
                  reference_seconds),
      Button::Look::link};
  if (yardstick.can_search && button_right(ui, card.heading, search)) run.send({Verb::find_reference});
  card_title(ui, card.heading, "Convergence", yardstick.remark.empty() ? lowered(run.setup().objective) : "");
  if (!yardstick.remark.empty()) {
    label(ui, card.heading, yardstick.remark, theme::note, Role::muted);
    ui.describe({"text", yardstick.remark, card.heading, "yardstick"});
  }
  const Box axes = draw_convergence(ui.pen, run, card.body);
  const std::vector<TraceRow>& history = run.frame().history;
  if (history.empty()) return;
  ui.describe({"img", words_for(history.back()), card.body, "plot"});
  if (!ui.pointing_at(axes)) return;
  const auto x_of = [&](const TraceRow& row) {
    return axes.left + axes.width() * static_cast<float>(row.iteration / extent_of(run));
  };
  const TraceRow& nearest =
      *std::min_element(history.begin(), history.end(), [&](const TraceRow& a, const TraceRow& b) {
        return std::abs(x_of(a) - ui.pointer().x) < std::abs(x_of(b) - ui.pointer().x);
      });
  ui.pen.dashes({{x_of(nearest), axes.top}, {x_of(nearest), axes.bottom}}, {Role::muted});
  ui.tooltip(words_for(nearest) + ", the typical distance of a key from its mean");
}

}  // namespace swarmlab::web
