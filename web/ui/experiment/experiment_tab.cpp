#include "web/ui/experiment/experiment_tab.hpp"

#include <cmath>

#include "web/ui/kit/chart_view.hpp"
#include "web/ui/kit/grid.hpp"
#include "web/ui/kit/menu.hpp"

namespace swarmlab::web {
namespace {

void source_menu(Ui& ui, RunLink& run, const Box& box) {
  const ExperimentView& view = run.experiment();
  Menu menu{{{"Set up your own"}}};
  for (const std::string& title : view.built_ins) menu.options.push_back({title});
  if (view.loaded && view.report) {
    menu.chosen =
        1 + static_cast<int>(std::find(view.built_ins.begin(), view.built_ins.end(), view.report->title) -
                             view.built_ins.begin());
    if (menu.chosen == std::ssize(menu.options)) menu.options.push_back({view.report->title});
  }
  const auto picked = drop_down(ui, box, "Experiment", menu);
  if (picked && *picked <= std::ssize(view.built_ins)) run.send({Verb::experiment_load, *picked - 1});
}

void design_card(Ui& ui, RunLink& run, const Box& box) {
  const ExperimentView& view = run.experiment();
  ui.group({"region", "Design", box}, [&] {
    Box area = card_frame(ui, box).inset(0, 6);
    source_menu(ui, run, cut_top(area, theme::control_height, 2));
    const Box start = cut_bottom(area, 38, 8);
    const Box bar = cut_bottom(area, 5, 2);
    const Box progress = cut_bottom(area, 22, 4);
    const ExperimentForm* form = nullptr;
    flow(ui, area, [&](Box& rest) { form = &experiment_form(ui, run, rest); });
    label(ui, progress, view.progress, theme::note, Role::muted);
    ui.describe({.role = "status",
                 .name = view.progress,
                 .box = progress,
                 .id = "progress",
                 .disabled = view.running});
    if (!view.progress.empty()) progress_bar(ui, bar, view.share, Role::accent);
    const Button go{.name = view.running ? "Cancel" : "Run",
                    .look = view.running ? Button::Look::outlined : Button::Look::primary,
                    .id = "go"};
    if (button(ui, start, go))
      run.send({.verb = view.running ? Verb::experiment_cancel : Verb::experiment_start, .form = *form});
  });
}

/// A card as tall as what `body` cuts off, by the last frame's measure.
void growing_card(Ui& ui, Box& rest, const std::string& title, const std::string& id,
                  const std::function<void(Box&)>& body) {
  auto& height = ui.state<float>(id);
  const Box box = cut_top(rest, height, theme::gap);
  ui.group({"region", title, box, id}, [&] {
    Box area = card_frame(ui, box);
    area.top += 4;
    paragraph(ui, area, {"heading", title}, theme::heading);
    area.top += 4;
    body(area);
    const float needed = std::round(area.top + 12 - box.top);
    if (std::exchange(height, needed) != needed) ui.redo();
  });
}

void summary(Ui& ui, const experiments::Report& report, Box& area) {
  int number = 0;
  const auto add = [&](const std::string& words, Type type, Role role) {
    if (words.empty()) return;
    paragraph(ui, area, {"text", words, {}, std::to_string(++number)}, type, role);
    area.top += 6;
  };
  add(report.about, theme::body, Role::text);
  add(report.setting, theme::body, Role::muted);
  add(report.conclusion, {15, true}, Role::text);
  for (const std::string& caution : report.cautions) add(caution, theme::note, Role::best);
}

void chart_cards(Ui& ui, RunLink& run, const std::vector<Pane>& panes, Box& rest) {
  const std::size_t columns = rest.width() > 900 ? 2 : 1;
  std::vector<Box> row;
  for (std::size_t index = 0; index < panes.size(); ++index) {
    if (index % columns == 0)
      row = divided(cut_top(rest, 300, theme::gap),
                    std::vector<float>(std::min(columns, panes.size() - index), 1), theme::gap);
    const Box area = card_frame(ui, row[index % columns]).inset(0, 4);
    const std::string id = "chart " + std::to_string(index);
    ui.describe({"img", panes[index].title, area, id});
    const Shape* clicked = ui.state<ChartView>(id).show(ui, id, panes[index], area, 0);
    if (clicked != nullptr && !clicked->opens.empty())
      run.send({Verb::experiment_replay, std::stoi(clicked->opens) - 1});
  }
}

void table_card(Ui& ui, RunLink& run, const experiments::ReportTable& table, const std::string& action,
                Box& rest) {
  if (table.rows.empty()) return;
  growing_card(ui, rest, table.title, "table " + table.title, [&](Box& area) {
    const auto pressed = grid(ui, area, {table.title, table.header, table.rows, table.text_columns, action});
    if (pressed) run.send({Verb::experiment_replay, std::stoi(table.rows[*pressed].front()) - 1});
    area.top += 6;
    if (!table.note.empty()) paragraph(ui, area, {"text", table.note, {}, "note"}, theme::note, Role::muted);
  });
}

void report_cards(Ui& ui, RunLink& run, Box& rest) {
  const ExperimentView& view = run.experiment();
  const experiments::Report invitation{
      "One run proves nothing",
      "Choose instances and algorithms, and press Run. Each is run with many seeds, and the results are "
      "compared here as they arrive. Any one run can then be replayed in Explore."};
  const experiments::Report& report = view.report ? *view.report : invitation;
  growing_card(ui, rest, report.title.empty() ? "Experiment" : report.title, "summary",
               [&](Box& area) { summary(ui, report, area); });
  chart_cards(ui, run, report.panes, rest);
  for (const experiments::ReportTable& table : report.tables) table_card(ui, run, table, "", rest);
  table_card(ui, run, view.runs, "Replay run", rest);
}

}  // namespace

void experiment_tab(Ui& ui, RunLink& run, Box area) {
  area = area.inset(theme::gap, 0);
  const bool beside = area.width() >= 760;
  if (beside) design_card(ui, run, cut_left(area, 304, theme::gap).inset(0, theme::gap));
  flow(ui, area, [&](Box& rest) {
    rest.top += theme::gap;
    if (!beside)
      design_card(
          ui, run,
          cut_top(rest, run.experiment().loaded ? 150 : std::min(640.0F, area.height() - 2 * theme::gap),
                  theme::gap));
    report_cards(ui, run, rest);
  });
}

}  // namespace swarmlab::web
