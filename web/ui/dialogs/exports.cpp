#include "web/ui/dialogs/exports.hpp"

#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/picture/svg.hpp"
#include "web/ui/explore/charts.hpp"
#include "web/ui/kit/cut.hpp"
#include "web/ui/kit/theme.hpp"
#include "web/ui/race/race_tab.hpp"

namespace swarmlab::web {
namespace {

using Paint = std::function<void(Pen&, Box)>;

std::string titled_svg(const Ui& ui, const std::string& title, const Paint& paint,
                       Box page = {0, 0, 800, 500}) {
  Pen pen = ui.pen.blank();
  pen.box(page, {Role::surface});
  Box area = page.inset(20, 14);
  pen.text(left_middle(cut_top(area, 24, 8)), pen.fitted(title, area.width(), theme::heading), {Role::text},
           theme::heading);
  paint(pen, area);
  return svg_of(pen.take(), page.width(), page.height());
}

/// As `swarmlab solve --svg` has it.
std::string run_caption(const RunLink& run) {
  return caption_of(run.setup().instance, run.setup().objective, run.frame().pictured_cost.objective);
}

std::string slide_of(const Ui& ui, const RunLink& run) {
  const Frame& frame = run.frame();
  const auto paint = [&](Pen& pen, Box area) {
    const Box top = cut_top(area, frame.picture.height > 200 ? 320 : 220, 16);
    const std::vector<Box> boxes = arrange(frame.picture.panes, top);
    for (std::size_t pane = 0; pane < boxes.size(); ++pane)
      draw(pen, frame.picture.panes[pane], {boxes[pane]});
    const std::vector<Box> halves = divided(area, {1, 1}, 30);
    draw_swarm(pen, frame, halves[0]);
    draw_convergence(pen, run, halves[1]);
  };
  return titled_svg(ui, fmt::format("{}  ·  iteration {}", run_caption(run), readable(frame.iteration)),
                    paint, {0, 0, 1120, 630});
}

}  // namespace

std::vector<ChartExport> chart_exports(const Ui& ui, const RunLink& run) {
  std::vector<ChartExport> charts;
  const auto add = [&](const std::string& title, const std::string& file, const Paint& paint) {
    charts.push_back(
        {title, file, [&ui, title = title, paint = paint] { return titled_svg(ui, title, paint); }});
  };
  const auto add_pane = [&](Pane pane, const std::string& file) {
    const std::string title = std::exchange(pane.title, "");
    add(title, file, [pane](Pen& pen, Box area) { draw(pen, pane, {area}); });
  };
  if (run.layout().tab == Tab::race && run.race()) {
    add_pane({"Race", race_plot(run)}, "race");
    return charts;
  }
  if (run.layout().tab == Tab::experiment) {
    if (!run.experiment().report) return charts;
    for (const Pane& pane : run.experiment().report->panes)
      add_pane(pane, fmt::format("experiment-{}", charts.size() + 1));
    return charts;
  }
  const Frame& frame = run.frame();
  charts.push_back(
      {frame.picture.title, "solution", [&run] { return svg_of(run.frame().picture, run_caption(run)); }});
  add("Swarm", "swarm", [&frame](Pen& pen, Box area) { draw_swarm(pen, frame, area); });
  if (frame.lens) add_pane(*frame.lens, "keys");
  add("Convergence", "convergence", [&run](Pen& pen, Box area) { draw_convergence(pen, run, area); });
  for (const Pane& pane : frame.exhibits)
    add_pane(pane, fmt::format("inside-{}", &pane - frame.exhibits.data() + 1));
  if (!frame.ranking.empty())
    add("Keys in order", "order", [&run](Pen& pen, Box area) { draw_ranking(pen, run, area, no_item); });
  return charts;
}

void Recorder::start(RunLink& run) {
  constexpr std::int64_t most_slides = 60;
  const std::int64_t last =
      run.frame().iteration > 0 ? run.frame().iteration : std::min<std::int64_t>(run.transport().limit, 30);
  const std::int64_t slides = std::min(last, most_slides);
  for (std::int64_t slide = 0; slide <= slides; ++slide) iterations_.push_back(slide * last / slides);
  next_ = 0;
  address_ = run.address();
  run.send({Verb::seek, 0});
}

void Recorder::stop(RunLink& run, Host& host, bool save) {
  if (!recording()) return;
  iterations_.clear();
  host.finish_animation(save ? run.setup().file_stem + ".gif" : "");
  run.send({Verb::open_address, 0, "", address_});
}

void Recorder::work(const Ui& ui, RunLink& run, Host& host) {
  if (!recording() || !run.transport().settled) return;
  host.add_to_animation(slide_of(ui, run));
  if (++next_ == iterations_.size()) return stop(run, host, true);
  run.send({Verb::seek, iterations_[next_]});
}

std::string Recorder::progress() const {
  return fmt::format("Recording {} of {}…", next_ + 1, iterations_.size());
}

}  // namespace swarmlab::web
