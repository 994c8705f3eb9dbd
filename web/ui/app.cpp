#include "web/ui/app.hpp"

#include "web/ui/kit/widgets.hpp"

namespace swarmlab::web {
namespace {

/// It pushes the cards down, and so hides nothing of the run that is kept.
void error_notice(Ui& ui, std::string& error, Box& area) {
  const float height = paragraph_height(ui, error, area.width() - 2 * theme::gap - 64) + 18;
  area.top += theme::gap;
  const Box box = cut_top(area, height).inset(theme::gap, 0);
  ui.pen.box(box, {Role::surface}, theme::card_rounding);
  ui.pen.box(box, Ink{Role::fault}.faded(0.1F), theme::card_rounding);
  ui.pen.box(box, {Role::fault}, theme::card_rounding).outlined(1);
  Box words{box.left + 16, box.top + 9, box.right - 48, box.bottom};
  paragraph(ui, words, {.role = "alert", .name = error, .id = "error"});
  Box row = box.inset(8, 0);
  if (icon_button(ui, row, Icon::close, "Dismiss") || ui.key("Escape")) error.clear();
}

void drop_target(Ui& ui) {
  const Box area = ui.display().area;
  ui.pen.box(area, Ink{Role::surface}.faded(0.85F));
  ui.pen.box(area.inset(16, 16), {Role::accent}, 16).outlined(3);
  ui.pen.text(area.centre(), "Drop the file to open it", {Role::accent}, theme::figure, Anchor::centre);
}

}  // namespace

App::App(Host& browser) : host(browser), run(browser) {
  const std::string theme = host.recall("theme");
  if (!theme.empty()) dark = theme == "dark";
}

void App::draw(Ui& ui) {
  Box area = ui.display().area;
  ui.pen.box(area, {Role::page});
  header(ui, *this, area);
  ui.group({"main", "", area, "main"}, [&] {
    if (!run.error.empty()) error_notice(ui, run.error, area);
    if (run.ready()) return explore(ui, run, arrangement, area);
    ui.pen.text(area.centre(), "Starting…", {Role::muted}, theme::heading, Anchor::centre);
  });
  if (file_hovering) drop_target(ui);
}

}  // namespace swarmlab::web
