#include "web/ui/kit/grid.hpp"

#include <fmt/core.h>

namespace swarmlab::web {
namespace {

constexpr int page_rows = 15;
constexpr float grid_pitch = 25;

struct GridPage {
  int row = 0;
  int column = 1;  ///< The first column always shows; this one comes next.
};

struct Column {
  int index;
  float width;
};

std::vector<Column> columns_of(const Ui& ui, const Grid& table, const GridPage& page, int end, float room) {
  std::vector<Column> columns;
  for (int index = 0; index < std::ssize(table.header); index = std::max(index + 1, page.column)) {
    float width = ui.pen.width(table.header[index], {13, true});
    for (int row = page.row; row < end; ++row) width = std::max(width, ui.pen.width(table.rows[row][index]));
    width = std::min(width + 20, 260.0F);
    if (columns.size() >= 2 && width > room) break;
    columns.push_back({index, std::min(width, columns.empty() ? room / 2 : room)});
    room -= columns.back().width;
  }
  for (Column& column : columns) column.width += std::min(room / static_cast<float>(columns.size()), 40.0F);
  return columns;
}

Grid::Row draw_row(Ui& ui, Box line, const Grid& table, const Grid::Row& cells,
                   const std::vector<Column>& columns, Type type) {
  Grid::Row shown;
  for (const Column& column : columns) {
    const Box cell = cut_left(line, column.width).inset(8, 0);
    const bool words = column.index < table.text_columns;
    ui.pen.text(words ? left_middle(cell) : right_middle(cell),
                ui.pen.fitted(cells[column.index], cell.width(), type), {Role::text}, type,
                words ? Anchor::left : Anchor::right);
    shown.push_back(cells[column.index]);
  }
  return shown;
}

void page_buttons(Ui& ui, Box& rest, const Grid& table, GridPage& page, int end, bool more_columns) {
  const bool tall = std::ssize(table.rows) > page_rows;
  if (!tall && !more_columns && page.column == 1) return;
  Box row = cut_top(rest, 32);
  if (more_columns || page.column > 1) {
    if (icon_button(ui, row, Icon::right, "Later columns", !more_columns)) ++page.column;
    if (icon_button(ui, row, Icon::left, "Earlier columns", page.column == 1)) --page.column;
    label(ui, cut_right(row, 58, 14), "columns", theme::note, Role::muted);
  }
  if (!tall) return;
  if (icon_button(ui, row, Icon::right, "Later rows", end == std::ssize(table.rows))) page.row += page_rows;
  if (icon_button(ui, row, Icon::left, "Earlier rows", page.row == 0)) page.row -= page_rows;
  ui.pen.text(right_middle(row), fmt::format("{}–{} of {}", page.row + 1, end, table.rows.size()),
              {Role::muted}, theme::note, Anchor::right);
}

}  // namespace

std::optional<int> grid(Ui& ui, Box& rest, const Grid& table) {
  auto& page = ui.state<GridPage>(table.name);
  if (page.row >= std::ssize(table.rows) || page.column >= std::ssize(table.header)) page = {};
  const int end = std::min(page.row + page_rows, static_cast<int>(table.rows.size()));
  const float action = table.action.empty() ? 0 : 34;
  const std::vector<Column> columns = columns_of(ui, table, page, end, rest.width() - action);
  Node node{.role = "table", .name = table.name, .box = rest, .id = "table"};
  std::optional<int> pressed;
  for (int row = page.row - 1; row < end; ++row) {
    Box line = cut_top(rest, grid_pitch);
    const bool heading = row < page.row;
    if (heading) ui.pen.path({{line.left, line.bottom}, {line.right, line.bottom}}, {Role::muted});
    if (!heading && row % 2 == 1) ui.pen.box(line, {Role::inset}, 4);
    const Box first = cut_left(line, action);
    if (!heading && action > 0) {
      const std::string name = table.action + " " + table.rows[row].front();
      if (button(ui, first, {name, name, Button::Look::link, Icon::play})) pressed = row;
    }
    node.rows.push_back(
        draw_row(ui, line, table, heading ? table.header : table.rows[row], columns, {13, heading}));
  }
  node.box.bottom = rest.top;
  ui.describe(node);
  page_buttons(ui, rest, table, page, end, columns.back().index + 1 < std::ssize(table.header));
  return pressed;
}

}  // namespace swarmlab::web
