#include "engine/picture/table.hpp"
#include "web/ui/dialogs/dialogs.hpp"
#include "web/ui/dialogs/exports.hpp"
#include "web/ui/kit/widgets.hpp"

namespace swarmlab::web {
namespace {

struct Offer {
  std::string format;
  std::function<void()> save;
};

void export_row(Ui& ui, Box& rest, const std::string& title, const std::vector<Offer>& offers) {
  Box row = cut_top(rest, 38).inset(0, 4);
  ui.group({"group", title, row}, [&] {
    Box buttons = cut_right(row, 92 * static_cast<float>(offers.size()) - 8, 8);
    label(ui, row, title);
    for (const Offer& offer : offers) {
      if (button(ui, cut_left(buttons, 84, 8), {offer.format})) offer.save();
    }
  });
}

void section(Ui& ui, Box& rest, const std::string& title) {
  rest.top += 6;
  paragraph(ui, rest, {"text", title}, theme::strong, Role::muted);
}

Offer delivered(RunLink& run, std::string format, Delivery::Kind kind) {
  return {std::move(format), [&run, kind] { run.send({Verb::deliver, static_cast<int>(kind)}); }};
}

void experiment_exports(Ui& ui, RunLink& run, Box& rest) {
  using Kind = Delivery::Kind;
  section(ui, rest, "Data");
  export_row(ui, rest, "Every run",
             {delivered(run, "CSV", Kind::runs_csv), delivered(run, "JSON", Kind::runs_json)});
  export_row(ui, rest, "Report",
             {delivered(run, "Markdown", Kind::markdown), delivered(run, "LaTeX", Kind::latex)});
  export_row(ui, rest, "Experiment file", {delivered(run, "JSON", Kind::design)});
}

void run_exports(Ui& ui, App& app, Recorder& recorder, Box& rest) {
  using Kind = Delivery::Kind;
  RunLink& run = app.run;
  section(ui, rest, "For slides");
  if (recorder.recording()) {
    export_row(ui, rest, recorder.progress(), {{"Cancel", [&] { recorder.stop(run, app.host, false); }}});
  } else {
    export_row(ui, rest, "Animation of the run", {{"GIF", [&] { recorder.start(run); }}});
  }
  section(ui, rest, "Data");
  export_row(ui, rest, "Trace of every iteration", {delivered(run, "CSV", Kind::trace)});
  export_row(ui, rest, "Plan on screen", {{"CSV", [&] {
                                             app.host.save(run.setup().file_stem + "-plan.csv",
                                                           csv_of(plan_table(run.frame().picture)));
                                           }}});
  export_row(ui, rest, "Result", {delivered(run, "JSON", Kind::result)});
  if (run.setup().writes_solution)
    export_row(ui, rest, "Best routes", {delivered(run, "SOL", Kind::solution)});
  export_row(ui, rest, "Instance",
             {delivered(run, "JSON", Kind::instance_json), delivered(run, "CSV", Kind::instance_csv)});
}

}  // namespace

bool export_dialog(Ui& ui, App& app) {
  auto& recorder = ui.state<Recorder>("recorder");
  recorder.work(ui, app.run, app.host);
  const bool open = dialog(ui, "Export", 480, [&](Box& rest) {
    section(ui, rest, "Charts");
    for (const ChartExport& chart : chart_exports(ui, app.run)) {
      const auto as = [&](const char* extension) {
        return [&, extension] {
          app.host.save(app.run.setup().file_stem + "-" + chart.file + extension, chart.svg());
        };
      };
      export_row(ui, rest, chart.title, {{"SVG", as(".svg")}, {"PNG", as(".png")}});
    }
    if (app.run.layout().tab == Tab::explore) run_exports(ui, app, recorder, rest);
    if (app.run.layout().tab == Tab::experiment) experiment_exports(ui, app.run, rest);
  });
  if (!open) recorder.stop(app.run, app.host, false);
  return open;
}

}  // namespace swarmlab::web
