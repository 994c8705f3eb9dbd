#include "web/worker/sheet_edits.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/encoding.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/cells.hpp"

namespace swarmlab::web {
namespace {

constexpr int most_added_rows = 500;

/// A block of cells as a spreadsheet copies it. The sheet grows downwards to take it.
void set_cells(Sheet& sheet, int top, int left, const std::string& text) {
  if (text.find_first_of("\t\n") == std::string::npos) return sheet.set(top, left, text);
  const tables::Cells block =
      within("The pasted cells", [&] { return tables::split_cells(decode_text(text), '\t'); });
  if (top + block.rows() > std::ssize(sheet.rows) + most_added_rows) {
    throw InputError(
        fmt::format("Pasting into a cell adds at most {}. Paste the whole table, with its header, "
                    "outside the cells instead",
                    counted(most_added_rows, "row")));
  }
  while (std::ssize(sheet.rows) < top + block.rows())
    sheet.duplicate_row(static_cast<int>(sheet.rows.size()) - 1);
  for (int row = 0; row < block.rows(); ++row) {
    if (left + block.width(row) > std::ssize(sheet.columns)) {
      throw InputError(fmt::format("Row {} of the pasted cells has {}, and there is room for {} from here",
                                   block.number(row), counted(block.width(row), "cell"),
                                   std::ssize(sheet.columns) - left));
    }
    for (int column = 0; column < block.width(row); ++column)
      sheet.set(top + row, left + column, std::string(block.cell(row, column)));
  }
}

void place_row(Sheet& sheet, int row, const DeskCommand& command) {
  using Role = Sheet::Column::Role;
  for (int column = 0; column < std::ssize(sheet.columns); ++column) {
    const Role role = sheet.columns[column].role;
    if (role == Role::x || role == Role::y)
      sheet.set(row, column, role == Role::x ? command.name : command.text);
  }
}

/// At the end, so that no other place gets a new number.
void add_place(Sheet& sheet, const DeskCommand& command) {
  const int model = std::max(command.row, sheet.fixed_rows);
  sheet.duplicate_row(model);
  const auto copy = sheet.rows.begin() + model + 1;
  std::rotate(copy, copy + 1, sheet.rows.end());
  place_row(sheet, static_cast<int>(sheet.rows.size()) - 1, command);
}

}  // namespace

void edit_sheet(Sheet& sheet, const DeskCommand& command) {
  using Act = DeskCommand::Act;
  const int row = command.row;
  // The page may still show a row that an earlier command has removed.
  const bool present = row >= 0 && row < std::ssize(sheet.rows);
  if (command.act == Act::rename) sheet.name = command.text;
  if (command.act == Act::set_setting && row < std::ssize(sheet.settings))
    sheet.settings[row].value = command.text;
  if (command.act == Act::resize_series) sheet.resize_series(row == 1);
  if (!present) return;
  if (command.act == Act::set_cells) set_cells(sheet, row, command.column, command.text);
  if (command.act == Act::move_place) place_row(sheet, row, command);
  if (command.act == Act::add_place) add_place(sheet, command);
  if (command.act == Act::copy_row) sheet.duplicate_row(row);
  if (command.act == Act::erase_row) sheet.erase_row(row);
}

}  // namespace swarmlab::web
