#include <fmt/core.h>

#include <cmath>

#include "engine/formats/numbers.hpp"
#include "web/ui/data/data_dialog.hpp"

namespace swarmlab::web {
namespace {

constexpr float cell_height = 28;
constexpr float number_width = 42;
constexpr float row_buttons_width = 58;

struct FirstColumn {
  int source = 0;
  int column = 0;
};

/// The columns that fit, from `first` on.
struct Span {
  int first = 0;
  std::vector<float> widths;

  int end() const { return first + static_cast<int>(widths.size()); }
};

/// A column that takes names may hold just numbers, as a job shop's machines mostly do.
bool holds_words(const Sheet& sheet, int column) {
  return sheet.columns[column].role == Sheet::Column::Role::text && !parse_number(sheet.rows.front()[column]);
}

float natural_width(const Ui& ui, const Sheet& sheet, int column) {
  constexpr std::size_t sampled_rows = 30;
  float width = std::max(ui.pen.width(sheet.columns[column].title, {13, true}), 26.0F);
  for (std::size_t row = 0; row < std::min(sheet.rows.size(), sampled_rows); ++row)
    width = std::max(width, ui.pen.width(sheet.rows[row][column], theme::body));
  return std::min(width + 16, 170.0F);
}

Span span_of(const Ui& ui, const Sheet& sheet, int first, float room) {
  Span span{first};
  for (int column = first; column < std::ssize(sheet.columns); ++column) {
    const float width = natural_width(ui, sheet, column);
    if (width > room && column > first) break;
    span.widths.push_back(width);
    room -= width;
  }
  for (float& width : span.widths) width += std::min(room / static_cast<float>(span.widths.size()), 70.0F);
  return span;
}

void cell_text(Ui& ui, const Box& cell, const std::string& text, bool words, Type type) {
  const Box inner = cell.inset(7, 0);
  ui.pen.text(words ? left_middle(inner) : right_middle(inner),
              ui.pen.fitted(printable(text), inner.width(), type), {Role::text}, type,
              words ? Anchor::left : Anchor::right);
}

void header_row(Ui& ui, const Sheet& sheet, const Span& span, Box line) {
  ui.pen.path({{line.left, line.bottom}, {line.right, line.bottom}}, {Role::muted});
  line.left += number_width;
  for (int column = span.first; column < span.end(); ++column) {
    const Box cell = cut_left(line, span.widths[column - span.first]);
    cell_text(ui, cell, sheet.columns[column].title, holds_words(sheet, column), {13, true});
    if (ui.pointing_at(cell)) ui.hint(sheet.columns[column].help);
  }
}

void sheet_cell(Ui& ui, RunLink& run, SheetFocus& focus, const Box& box, int row, int column) {
  const DeskView& desk = run.desk();
  const Sheet& sheet = desk.sheet;
  const Node node{.role = "textbox",
                  .name = fmt::format("{} of {}", sheet.columns[column].title, row_name(sheet, row)),
                  .box = box,
                  .id = fmt::format("cell {} {}", row, column),
                  .value = sheet.rows[row][column],
                  .chosen = holds_words(sheet, column),
                  .disabled = !desk.editable,
                  .range = {static_cast<double>(row), static_cast<double>(column)}};
  const bool revealing = ui.to_reveal.has_value();
  const Touch touch = ui.control(node);
  if (ui.to_reveal && !revealing) focus.row = row;
  const bool wrong = desk.fault.row == row && (desk.fault.column == column || desk.fault.column < 0);
  const Ink ink = wrong ? Ink{Role::fault}.faded(0.15F)
                        : Ink{touch.hovered || focus.row == row ? Role::band : Role::inset};
  ui.pen.box(box.inset(1, 1), ink, 4);
  if (wrong) ui.pen.box(box.inset(1, 1), {Role::fault}, 4).outlined(1.5F);
  cell_text(ui, box, node.value, node.chosen, theme::body);
  if (touch.entered) run.tell_desk({Act::set_cells, row, column, "", *touch.entered});
}

void sheet_row(Ui& ui, RunLink& run, SheetFocus& focus, const Span& span, Box line, int row) {
  const Sheet& sheet = run.desk().sheet;
  const Box number = cut_left(line, number_width).inset(6, 0);
  ui.pen.text(right_middle(number),
              row < sheet.fixed_rows ? row_name(sheet, row) : std::to_string(row + 1 - sheet.fixed_rows),
              {Role::muted}, theme::small, Anchor::right);
  for (int column = span.first; column < span.end(); ++column)
    sheet_cell(ui, run, focus, cut_left(line, span.widths[column - span.first]), row, column);
  if (row < sheet.fixed_rows || !run.desk().editable) return;
  Box buttons = cut_left(line, row_buttons_width);
  if (icon_button(ui, buttons, Icon::close, "Remove " + row_name(sheet, row)))
    run.tell_desk({Act::erase_row, row});
  if (icon_button(ui, buttons, Icon::plus, "Copy " + row_name(sheet, row)))
    run.tell_desk({Act::copy_row, row});
}

void table_buttons(Ui& ui, RunLink& run, SheetFocus& focus, const Span& span, int& first, Box row) {
  const Sheet& sheet = run.desk().sheet;
  const bool more = span.end() < std::ssize(sheet.columns);
  if (more || first > 0) {
    const int stride = std::max(1, static_cast<int>(span.widths.size()) - 1);
    if (icon_button(ui, row, Icon::right, "Later columns", !more)) first += stride;
    if (icon_button(ui, row, Icon::left, "Earlier columns", first == 0)) first = std::max(0, first - stride);
    if (row.width() > 420) label(ui, cut_right(row, 58, 8), "columns", theme::note, Role::muted);
  }
  if (!run.desk().editable) return;
  const auto rows = static_cast<int>(sheet.rows.size());
  if (button_left(ui, row, {"Add " + sheet.row_noun, "A copy of the last row.", Button::Look::link})) {
    run.tell_desk({Act::copy_row, rows - 1});
    focus = {rows, true};
  }
  if (sheet.series.noun.empty() || sheet.series.one_for_each_row) return;
  if (button_left(ui, row, {"Add " + sheet.series.noun, "A copy of the last one.", Button::Look::link}))
    run.tell_desk({Act::resize_series, 1});
  if (button_left(ui, row,
                  {"Remove " + sheet.series.noun, "The last one.", Button::Look::link, Icon::none,
                   sheet.series.count == 1}))
    run.tell_desk({Act::resize_series, 0});
}

}  // namespace

void sheet_table(Ui& ui, RunLink& run, SheetFocus& focus, Box area) {
  const Sheet& sheet = run.desk().sheet;
  const auto rows = static_cast<int>(sheet.rows.size());
  ui.group({"group", "Table", area}, [&] {
    auto& first = ui.state<FirstColumn>("first column");
    if (first.source != run.desk().source || first.column >= std::ssize(sheet.columns))
      first = {run.desk().source};
    const float room = area.width() - number_width - row_buttons_width - 10;
    const bool revealing = focus.reveal && focus.row < rows;
    if (revealing && focus.column >= 0 &&
        (focus.column < first.column || focus.column >= span_of(ui, sheet, first.column, room).end()))
      first.column = focus.column;
    const Span span = span_of(ui, sheet, first.column, room);
    area.right -= std::max(0.0F, room - std::accumulate(span.widths.begin(), span.widths.end(), 0.0F));
    area.bottom = std::min(area.bottom, area.top + cell_height * static_cast<float>(rows) + 68);
    const Box buttons = cut_bottom(area, 30, 6);
    header_row(ui, sheet, span, cut_top(area, 26, 4));
    scroller(ui, area, cell_height * static_cast<float>(rows), [&](const Box& content) {
      const auto line_of = [&](int row) {
        const float top = content.top + cell_height * static_cast<float>(row);
        return Box{content.left, top, content.right, top + cell_height};
      };
      // A row beyond each edge, for the keyboard to move to.
      const int top = static_cast<int>((area.top - content.top) / cell_height) - 1;
      const int bottom = top + 3 + static_cast<int>(std::ceil(area.height() / cell_height));
      for (int row = std::max(top, 0); row < std::min(bottom, rows); ++row)
        sheet_row(ui, run, focus, span, line_of(row), row);
      if (revealing) ui.to_reveal = line_of(focus.row);
    });
    if (revealing) {
      focus.reveal = false;
      ui.to_reveal.reset();
    }
    table_buttons(ui, run, focus, span, first.column, buttons);
  });
}

}  // namespace swarmlab::web
