#include "web/ui/app.hpp"
#include "web/ui/kit/menu.hpp"

namespace swarmlab::web {
namespace {

void run_menus(Ui& ui, RunLink& run, Box row, bool fill) {
  struct Entry {
    std::string name;
    const Menu& menu;
    Verb verb;
  };
  const Setup& setup = run.setup();
  const std::array<Entry, 3> entries{{{"Problem", setup.problems, Verb::choose_problem},
                                      {"Instance", setup.instances, Verb::choose_instance},
                                      {"Algorithm", setup.algorithms, Verb::choose_algorithm}}};
  constexpr float gap = 8;
  std::vector<float> widths;
  widths.reserve(entries.size());
  for (const Entry& entry : entries) widths.push_back(std::min(width_of(ui, entry.name, entry.menu), 300.0F));
  const float wanted = std::accumulate(widths.begin(), widths.end(), 2 * gap);
  if (!fill && wanted < row.width()) row = row.inset((row.width() - wanted) / 2, 0);
  // Where they must shrink, they drop their names.
  for (std::size_t index = 0; index < entries.size() && wanted > row.width() + 1; ++index)
    widths[index] -= ui.pen.width(entries[index].name);
  const std::vector<Box> boxes = divided(row, widths, gap);
  for (std::size_t index = 0; index < entries.size(); ++index) {
    const Entry& entry = entries[index];
    const auto picked = drop_down(ui, boxes[index], entry.name, entry.menu);
    if (picked) run.send({entry.verb, *picked});
  }
}

void commands(Ui& ui, App& app, Box row) {
  const bool dark = ui.display().dark;
  const Box more = cut_right(row, 38, 8);
  if (button(ui, row, {"Open…", "Open an instance file, or drop one on the page (O)"}) || ui.key("o"))
    app.host.choose_file();
  const auto switch_colours = [&] {
    app.dark = !dark;
    app.host.remember("theme", dark ? "light" : "dark");
  };
  action_menu(ui, more, {.name = "More", .icon = Icon::more},
              {{dark ? "Light colours" : "Dark colours", "", switch_colours}});
}

}  // namespace

void header(Ui& ui, App& app, Box& area) {
  const bool one_row = area.width() >= 900;
  const Box bar = cut_top(area, one_row ? 54 : 96);
  ui.pen.box(bar, {Role::surface});
  ui.pen.path({{bar.left, bar.bottom}, {bar.right, bar.bottom}}, {Role::grid});
  ui.group({"banner", "", bar, "header"}, [&] {
    Box rest = bar.inset(theme::padding - 2, 10);
    Box row = cut_top(rest, theme::control_height, 8);
    const Box name = cut_left(row, 112, 8).inset(4, 0);
    label(ui, name, "Swarmlab", theme::figure);
    ui.describe({"title", "Swarmlab", name});
    const Box buttons = cut_right(row, 126, 16);
    if (app.run.ready()) run_menus(ui, app.run, one_row ? row : rest, !one_row);
    commands(ui, app, buttons);
  });
}

}  // namespace swarmlab::web
