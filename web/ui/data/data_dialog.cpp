#include "web/ui/data/data_dialog.hpp"

#include "web/ui/kit/menu.hpp"

namespace swarmlab::web {
namespace {

constexpr float form_width = 272;
constexpr float side_by_side_from = 900;

struct DataState {
  int source = 0;
  SheetFocus focus;
  std::optional<bool> replace;  ///< As the user has ticked it.
};

void draft_heading(Ui& ui, RunLink& run, Box& heading) {
  const DeskView& desk = run.desk();
  heading.right -= 8;
  if (const History way = history_buttons(ui, heading, desk.can_undo, desk.can_redo); way != History::stay)
    run.tell_desk({way == History::redo ? Act::redo : Act::undo});
  heading.top += 3;
  if (heading.width() > 100) label(ui, heading, desk.origin, theme::body, Role::muted);
}

/// The ways to other data, on as many lines as they need.
void sources(Ui& ui, App& app, Box& rest) {
  RunLink& run = app.run;
  Box row{};
  const auto room = [&](float width) {
    if (row.width() < width) row = cut_top(rest, theme::control_height, 8);
    return cut_left(row, std::min(width, row.width()), 8);
  };
  const Button open{"Open a file…", "A table (CSV or .xlsx), a benchmark file, or Swarmlab's JSON."};
  if (button(ui, room(width_of(ui, open)), open)) app.host.choose_file();

  const Button generate{.name = "Generate", .help = "A random instance, from a form.", .icon = Icon::down};
  std::vector<Action> generators;
  for (const std::string& title : run.desk().generators) {
    generators.push_back({title, "", [&run, place = static_cast<int>(generators.size())] {
                            run.tell_desk({Act::generate, place});
                          }});
  }
  action_menu(ui, room(width_of(ui, generate)), generate, generators);

  const Button shown{"Edit the current one", "The instance that the page is running."};
  if (button(ui, room(width_of(ui, shown)), shown)) run.tell_desk({Act::take_shown});

  const Button blank{"CSV template", run.desk().problem + ": a small table to fill in with your own data."};
  if (button(ui, room(width_of(ui, blank)), blank)) run.tell_desk({Act::save_template});

  const auto pasted = field(ui, room(290), "Paste cells", "", "Paste cells from a spreadsheet here");
  if (pasted && !pasted->empty()) run.send({Verb::open_file, 0, "Pasted cells", *pasted});
  rest.top += 4;
}

void status_line(Ui& ui, RunLink& run, DataState& state, Box area) {
  const DeskView& desk = run.desk();
  const std::string& fault = run.error.empty() ? desk.fault.words : run.error;
  if (run.error.empty() && desk.fault.row >= 0) {
    const Box box = middle_of(cut_right(area, 52, 6), 28);
    if (button(ui, box, {"Show", "Goes to the cell.", Button::Look::link}))
      state.focus = {desk.fault.row, true, desk.fault.column};
  }
  const std::string words = !fault.empty() ? fault
                            : desk.summary.empty()
                                ? "The data leaves something open: please answer the question."
                                : desk.summary;
  area.top += std::max(0.0F, (area.height() - paragraph_height(ui, words, area.width())) / 2);
  paragraph(ui, area, {fault.empty() ? "status" : "alert", words, {}, "status"}, theme::body,
            fault.empty() ? Role::text : Role::fault);
}

void footer(Ui& ui, RunLink& run, DataState& state, Box& rest) {
  constexpr float buttons_width = 260;
  const DeskView& desk = run.desk();
  const bool narrow = rest.width() < side_by_side_from;
  const std::string& words = !run.error.empty()         ? run.error
                             : desk.fault.words.empty() ? desk.summary
                                                        : desk.fault.words;
  const float room = rest.width() - 60 - (narrow ? 0 : buttons_width + 16);
  const float height = std::max(paragraph_height(ui, words, room), narrow ? 40 : theme::control_height);
  Box status = cut_bottom(rest, height + (narrow ? theme::control_height + 6 : 0), 6);
  Box buttons = narrow ? cut_bottom(status, theme::control_height, 6)
                       : middle_of(cut_right(status, buttons_width, 16), theme::control_height);
  const bool replace = !desk.namesake.empty() && state.replace.value_or(desk.revision);
  if (!desk.namesake.empty() &&
      checkbox(ui, cut_bottom(rest, 28), "Replace the stored " + in_quotes(desk.namesake), replace))
    state.replace = !replace;
  rest.bottom -= 4;
  ui.pen.path({{rest.left, rest.bottom}, {rest.right, rest.bottom}}, {Role::grid});
  rest.bottom -= 10;
  status_line(ui, run, state, status);
  // A correction that is still on its way to the worker must not cost the user a second press.
  const bool hopeless = desk.summary.empty() && run.transport().settled;
  if (button_right(ui, buttons,
                   {.name = "Use this instance", .look = Button::Look::primary, .disabled = hopeless}) ||
      ui.key("Enter"))
    run.tell_desk({Act::accept, replace ? 1 : 0});
  if (button_right(ui, buttons, {"Discard", "Drops this draft, and keeps the run on screen."}))
    run.tell_desk({Act::discard});
}

void side_by_side(Ui& ui, RunLink& run, SheetFocus& focus, Box rest) {
  const Sheet& sheet = run.desk().sheet;
  const Box form = cut_left(rest, sheet.rows.empty() ? 1.5F * form_width : form_width, 24);
  ui.group({"group", "Settings", form}, [&] {
    flow(ui, form, [&](Box& column) {
      draft_form(ui, run, column);
      stored_list(ui, run, column);
    });
  });
  if (sheet.rows.empty()) return file_excerpt(ui, run.desk(), rest);
  const Box map = has_map(sheet) ? cut_right(rest, 0.44F * rest.width(), 16) : Box{};
  sheet_table(ui, run, focus, rest);
  if (has_map(sheet)) sheet_map(ui, run, focus, map);
}

void stacked(Ui& ui, App& app, SheetFocus& focus, const Box& area) {
  RunLink& run = app.run;
  flow(ui, area, [&](Box& rest) {
    rest.top += 2;
    sources(ui, app, rest);
    draft_form(ui, run, rest);
    rest.top += 12;
    file_excerpt(ui, run.desk(), rest);
    const Sheet& sheet = run.desk().sheet;
    const float table = std::min(76 + 28 * static_cast<float>(sheet.rows.size()), 0.7F * area.height());
    if (!sheet.rows.empty()) sheet_table(ui, run, focus, cut_top(rest, table, 12));
    if (has_map(sheet))
      sheet_map(ui, run, focus, cut_top(rest, std::min(rest.width(), 0.7F * area.height()), 8));
    stored_list(ui, run, rest);
  });
}

}  // namespace

std::string row_name(const Sheet& sheet, int row) {
  return row < sheet.fixed_rows ? "depot" : sheet.row_noun + " " + std::to_string(row + 1 - sheet.fixed_rows);
}

void data_dialog(Ui& ui, App& app) {
  RunLink& run = app.run;
  auto& state = ui.state<DataState>("data");
  if (state.source != run.desk().source) state = {run.desk().source};
  const bool open = fixed_dialog(ui, "Data", dialog_room(ui, 1340), [&](Box& heading, Box& rest) {
    draft_heading(ui, run, heading);
    footer(ui, run, state, rest);
    if (rest.width() < side_by_side_from) return stacked(ui, app, state.focus, rest);
    sources(ui, app, rest);
    side_by_side(ui, run, state.focus, rest);
  });
  if (!open) run.tell_desk({Act::close});
  if (!run.desk().open) ui.redo();
}

}  // namespace swarmlab::web
