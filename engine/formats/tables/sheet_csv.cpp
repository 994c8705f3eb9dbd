// How a Sheet is written as CSV.
#include <algorithm>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/layout.hpp"
#include "engine/formats/tables/vocabulary.hpp"

namespace swarmlab::tables {
namespace {

/// A long text is written once, and anything else in every row, so that any row may be deleted.
constexpr std::size_t longest_repeated_setting = 40;

std::string written_cell(const std::string& text, bool users_text) {
  if (!users_text && parse_number(text)) return text;
  std::string cell = text;
  std::erase(cell, '\0');
  // A job called "Total" gets the same guard as a formula, unless it is one as well.
  if (names_totals(cell) && unguarded("'" + cell) != cell) cell.insert(0, "'");
  return csv_cell(cell);
}

/// The settings go before a series that may be thousands of columns wide.
std::size_t place_of_settings(const Sheet& sheet) {
  return sheet.series.one_for_each_row ? sheet.series.first : sheet.columns.size();
}

template <class CellOf, class SettingOf>
void write_row(std::string& text, const Sheet& sheet, const CellOf& cell_of, const SettingOf& setting_of) {
  const std::size_t place = place_of_settings(sheet);
  for (std::size_t column = 0; column < place; ++column) (text += cell_of(column)) += ',';
  for (const Sheet::Setting& setting : sheet.settings) {
    if (!setting.value.empty()) (text += setting_of(setting)) += ',';
  }
  for (std::size_t column = place; column < sheet.columns.size(); ++column) (text += cell_of(column)) += ',';
  text.back() = '\n';
}

}  // namespace

bool needs_row_numbers(const Sheet& sheet) {
  return sheet.fixed_rows > 0 || sheet.series.one_for_each_row;
}

std::string row_number(const Sheet& sheet, int row) {
  return std::to_string(row + 1 - sheet.fixed_rows);
}

std::string csv_text(const Sheet& sheet) {
  std::string text = needs_row_numbers(sheet) ? sheet.row_noun + ',' : "";
  write_row(
      text, sheet, [&](std::size_t column) { return sheet.columns[column].title; },
      [](const Sheet::Setting& setting) { return setting.title; });
  for (int row = 0; row < std::ssize(sheet.rows); ++row) {
    if (needs_row_numbers(sheet)) (text += row_number(sheet, row)) += ',';
    write_row(
        text, sheet,
        [&](std::size_t column) {
          return written_cell(sheet.rows[row][column],
                              sheet.columns[column].role == Sheet::Column::Role::text);
        },
        [&](const Sheet::Setting& setting) {
          return row == 0 || setting.value.size() <= longest_repeated_setting
                     ? written_cell(setting.value, false)
                     : "";
        });
  }
  // Without the mark, Excel would take UTF-8 for the local code page.
  const bool ascii = std::all_of(text.begin(), text.end(), [](unsigned char byte) { return byte < 0x80; });
  if (!ascii) text.insert(0, "\uFEFF");
  return text;
}

}  // namespace swarmlab::tables
