#include "web/ui/app.hpp"
#include "web/ui/dialogs/dialogs.hpp"
#include "web/ui/explore/explore.hpp"
#include "web/ui/kit/menu.hpp"

namespace swarmlab::web {
namespace {

void run_menus(Ui& ui, RunLink& run, Box row) {
  struct Entry {
    std::string name;
    const Menu& menu;
    Verb verb;
  };
  const Setup& setup = run.setup();
  std::vector<Entry> entries{{"Problem", setup.problems, Verb::choose_problem}};
  if (run.layout().tab != Tab::experiment)
    entries.push_back({"Instance", setup.instances, Verb::choose_instance});
  if (run.layout().tab == Tab::explore)
    entries.push_back({"Algorithm", setup.algorithms, Verb::choose_algorithm});
  constexpr float gap = 8;
  std::vector<float> widths;
  widths.reserve(entries.size());
  for (const Entry& entry : entries) widths.push_back(std::min(width_of(ui, entry.name, entry.menu), 320.0F));
  const auto spare = [&] {
    return row.width() -
           std::accumulate(widths.begin(), widths.end(), gap * static_cast<float>(widths.size() - 1));
  };
  // Where they must shrink, they drop their names.
  for (std::size_t index = 0; index < entries.size() && spare() < 0; ++index)
    widths[index] -= ui.pen.width(entries[index].name) + 8;
  const std::vector<Box> boxes = divided(row.inset(std::max(0.0F, spare() / 2), 0), widths, gap);
  for (std::size_t index = 0; index < entries.size(); ++index) {
    const auto picked = drop_down(ui, boxes[index], entries[index].name, entries[index].menu);
    if (picked) run.send({entries[index].verb, *picked});
  }
}

void tabs(Ui& ui, RunLink& run, Box& row, bool narrow) {
  Menu menu{.chosen = static_cast<int>(run.layout().tab)};
  for (const std::string_view name : tab_names) menu.options.push_back({capitalised(std::string(name))});
  std::optional<int> picked;
  if (narrow) picked = drop_down(ui, cut_left(row, 112, 8), "Part of the page", menu);
  for (int index = 0; index < std::ssize(menu.options) && !narrow; ++index) {
    const std::string& title = menu.options[index].title;
    const Box box = cut_left(row, ui.pen.width(title, theme::strong) + 22);
    const bool chosen = index == menu.chosen;
    const Touch touch = ui.control({.role = "toggle", .name = title, .box = box, .chosen = chosen});
    ui.pen.text(box.centre(), title,
                {chosen          ? Role::accent
                 : touch.hovered ? Role::text
                                 : Role::muted},
                {14, chosen}, Anchor::centre);
    if (chosen)
      ui.pen.box({box.left + 10, box.bottom + 7, box.right - 10, box.bottom + 10}, {Role::accent}, 1);
    if (touch.clicked) picked = index;
  }
  if (picked) run.arrange([&](Layout& layout) { layout.tab = static_cast<Tab>(*picked); });
}

void presented_panel(Ui& ui, RunLink& run, Box& row) {
  Menu menu;
  for (const Panel panel : enlargeable_panels) {
    if (panel == run.layout().enlarged) menu.chosen = static_cast<int>(menu.options.size());
    menu.options.push_back({title_of(panel), "key " + std::to_string(menu.options.size() + 1)});
  }
  const auto picked = drop_down(ui, cut_left(row, 190, 8), "Panel", menu);
  if (picked) run.arrange([&](Layout& layout) { layout.enlarged = enlargeable_panels[*picked]; });
}

/// The first `shown` get a button, and the others go under More. An action's detail is its key.
void commands(Ui& ui, App& app, Box row, std::size_t shown) {
  const bool dark = ui.display().dark;
  const bool presenting = app.run.layout().presenting;
  const auto share = [&] {
    app.sharing = {app.run.layout()};
    request_link(app);
    app.dialog = share_dialog;
  };
  const auto help = [&](int page) {
    return [&app, page] { app.help_page = page, app.dialog = help_dialog; };
  };
  const auto switch_colours = [&] { app.host.remember("theme", *(app.dark = !dark) ? "dark" : "light"); };
  const auto present = [&] {
    app.run.arrange([&](Layout& layout) { layout = {layout.tab, {}, layout.hidden, !presenting}; });
  };
  std::vector<Action> actions{{"Open…", "o", [&] { app.host.choose_file(); }},
                              {"Data", "i", [&] { app.run.tell_desk({Act::open}); }},
                              {"Export", "e", [&] { app.dialog = export_dialog; }},
                              {"Share", "s", share},
                              {presenting ? "Stop presenting" : "Present", "p", present},
                              {dark ? "Light colours" : "Dark colours", "d", switch_colours},
                              {"Shortcuts", "?", help(0)},
                              {"Glossary", "g", help(1)},
                              {"The papers", "", help(2)}};
  if (presenting && ui.key("Escape")) present();
  const Box more = cut_right(row, 38);
  for (std::size_t index = 0; index < actions.size(); ++index) {
    Action& action = actions[index];
    const bool by_key = !action.detail.empty() && ui.key(action.detail);
    if (!action.detail.empty()) action.detail = capitalised(action.detail);
    if ((index < shown &&
         button(ui, cut_left(row, 66, 6), {action.title, action.title + " (" + action.detail + ")"})) ||
        by_key)
      action.run();
  }
  action_menu(ui, more, {.name = "More", .icon = Icon::more},
              {actions.begin() + static_cast<std::ptrdiff_t>(shown), actions.end()});
}

}  // namespace

void header(Ui& ui, App& app, Box& area) {
  const Layout& layout = app.run.layout();
  const bool narrow = area.width() < 760;
  const bool menus = layout.tab != Tab::lessons;
  const bool one_row = area.width() >= (layout.presenting ? 1000 : 1340) || !menus;
  const Box bar = cut_top(area, one_row ? 54 : 100);
  bar_frame(ui, bar, bar.bottom);
  ui.group({"banner", "", bar, "header"}, [&] {
    Box rest = bar.inset(theme::padding - 2, 10);
    Box row = cut_top(rest, theme::control_height, 12);
    const Box name = cut_left(row, 108, 6).inset(2, 0);
    label(ui, name, "Swarmlab", theme::figure);
    ui.describe({"title", "Swarmlab", name});
    if (!app.run.ready()) return;
    const std::size_t shown = layout.presenting || area.width() < 380 ? 0
                              : narrow                                ? 1
                              : area.width() < 820                    ? 3
                                                                      : 4;
    const Box buttons = cut_right(row, 38 + 72 * static_cast<float>(shown), 12);
    if (layout.presenting && layout.tab == Tab::explore) {
      presented_panel(ui, app.run, row);
    } else {
      tabs(ui, app.run, row, narrow);
    }
    if (menus) run_menus(ui, app.run, one_row ? row : rest);
    commands(ui, app, buttons, shown);
  });
}

}  // namespace swarmlab::web
