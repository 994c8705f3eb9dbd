#include "web/ui/app.hpp"

#include "web/ui/data/data_dialog.hpp"
#include "web/ui/experiment/experiment_tab.hpp"
#include "web/ui/explore/explore.hpp"
#include "web/ui/kit/widgets.hpp"
#include "web/ui/lessons/lessons.hpp"
#include "web/ui/race/race_tab.hpp"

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

App::App(Host& browser, std::string manual_text)
    : host(browser), run(browser), manual(std::move(manual_text)) {
  const std::string theme = host.recall("theme");
  if (!theme.empty()) dark = theme == "dark";
}

Display App::display_for(Display window) const {
  const auto [left, top, width, height] = window.area;
  // Type grows with a projector's picture, and a narrow screen stacks its cards at full size.
  const float fit = std::min(width / 1400, height / 800) * (run.layout().presenting ? 1.26F : 1);
  const float scale = width < 900 ? 1 : std::clamp(fit, 0.9F, 4.0F);
  return {{left, top, width / scale, height / scale},
          scale,
          window.density,
          dark.value_or(window.dark),
          window.calm};
}

void App::link_made(std::string link) {
  sharing.link = std::move(link);
  if (!sharing.too_long()) host.copy(sharing.link);
}

void App::draw(Ui& ui) {
  Box area = ui.display().area;
  ui.pen.box(area, {Role::page});
  const bool headed = run.layout().shows(Panel::header);
  if (headed) header(ui, *this, area);
  ui.group({"main", "", area, "main"}, [&] {
    if (!headed) ui.describe({"title", "Swarmlab", area});
    if (!run.error.empty() && !run.desk().open) error_notice(ui, run.error, area);
    if (!run.ready()) {
      ui.pen.text(area.centre(), "Starting…", {Role::muted}, theme::heading, Anchor::centre);
    } else if (run.layout().tab == Tab::race) {
      race_tab(ui, run, area);
    } else if (run.layout().tab == Tab::experiment) {
      experiment_tab(ui, run, area);
    } else if (run.layout().tab == Tab::lessons) {
      lessons_tab(ui, *this, area);
    } else {
      if (run.lesson()) lesson_card(ui, *this, area);
      explore(ui, run, area);
    }
  });
  if (run.desk().open) {
    data_dialog(ui, *this);
  } else if (dialog != nullptr && !dialog(ui, *this)) {
    dialog = nullptr;
    ui.redo();
  }
  if (file_hovering) drop_target(ui);
}

}  // namespace swarmlab::web
