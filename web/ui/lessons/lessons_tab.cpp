#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "web/ui/kit/widgets.hpp"
#include "web/ui/lessons/lessons.hpp"

namespace swarmlab::web {
namespace {

void entry_card(Ui& ui, App& app, const LessonEntry& entry, int number, const Box& box) {
  const int done = std::min(steps_done(app.host, entry.id), entry.steps);
  const bool finished = done == entry.steps;
  ui.group({"region", entry.title, box, entry.id}, [&] {
    Box area = card_frame(ui, box).inset(2, 6);
    Box row = cut_bottom(area, theme::control_height, 8);
    paragraph(ui, area, {"heading", fmt::format("{}. {}", number, entry.title)}, theme::heading);
    area.top += 4;
    ui.clipped(area, [&] { paragraph(ui, area, {"text", entry.summary}, theme::body, Role::muted); });
    const Button go{finished   ? "Again"
                    : done > 0 ? "Continue"
                               : "Start",
                    "", finished ? Button::Look::outlined : Button::Look::primary};
    if (button(ui, cut_right(row, 96, 14), go))
      app.run.send({Verb::lesson_begin, finished ? 0 : done, entry.id});
    const std::string words =
        fmt::format("{} min · {}", entry.minutes,
                    finished ? "done" : fmt::format("{} of {} done", done, counted(entry.steps, "step")));
    ui.describe({"text", words, row, "progress"});
    label(ui, cut_top(row, 22, 3), words, theme::note, finished ? Role::own : Role::muted);
    progress_bar(ui, cut_top(row, 5), static_cast<double>(done) / entry.steps, Role::own);
  });
}

}  // namespace

int steps_done(Host& host, const std::string& lesson) {
  return static_cast<int>(std::clamp(parse_number(host.recall("lesson." + lesson)).value_or(0), 0.0, 1e6));
}

void lessons_tab(Ui& ui, App& app, Box area) {
  flow(ui, area.inset(std::max(16.0F, (area.width() - 1200) / 2), 0), [&](Box& rest) {
    rest.top += 22;
    paragraph(ui, rest, {"heading", "Lessons"}, theme::figure);
    paragraph(ui, rest,
              {"text",
               "Predict, then see: every answer is checked against the run on screen. A lesson of your own "
               "opens like any other file."},
              theme::body, Role::muted);
    rest.top += 14;
    const auto columns = static_cast<std::size_t>(std::max(1.0F, rest.width() / 350));
    std::vector<Box> row;
    for (std::size_t index = 0; index < app.run.lessons().size(); ++index) {
      if (index % columns == 0)
        row = divided(cut_top(rest, 180, theme::gap), std::vector<float>(columns, 1), theme::gap);
      entry_card(ui, app, app.run.lessons()[index], static_cast<int>(index) + 1, row[index % columns]);
    }
  });
}

}  // namespace swarmlab::web
