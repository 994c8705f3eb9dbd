#include "engine/formats/tables/layout.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/numbers.hpp"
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

void add_columns(Sheet& sheet, const Heading& heading, int series_count) {
  Sheet::Column column{heading.title(), heading.help, heading.role};
  if (!heading.numeric() && column.role == Sheet::Column::Role::number)
    column.role = Sheet::Column::Role::text;
  for (int owner = 0; owner < std::ssize(sheet.columns); ++owner) {
    if (sheet.columns[owner].title == heading.shared_by) column.shared_by = owner;
  }
  if (!heading.in_series()) return sheet.columns.push_back(column);
  sheet.series = {heading.title(), sheet.series.noun, static_cast<int>(sheet.columns.size()), series_count,
                  heading.scope == Scope::matrix};
  for (int member = 1; member <= series_count; ++member) {
    sheet.columns.emplace_back(column).title += fmt::format(" {}", member);
  }
}

}  // namespace

std::string Heading::title() const {
  std::string text = key;
  std::replace(text.begin(), text.end(), '_', ' ');
  return text;
}

int Layout::index_of(std::string_view key) const {
  for (int index = 0; index < std::ssize(headings); ++index) {
    if (headings[index].key == key) return index;
  }
  return -1;
}

Sheet Layout::blank_sheet(const Assignments& settings, int series_count) const {
  Sheet sheet{.row_noun = row_noun.empty() ? noun : row_noun, .fixed_rows = first_row.empty() ? 0 : 1};
  sheet.series.noun = series_noun;
  for (const Heading& heading : headings) {
    if (heading.scope != Scope::instance && heading.in_sheet) add_columns(sheet, heading, series_count);
  }
  for (const auto& [key, value] : settings) {
    const Heading& heading = headings.at(index_of(key));
    sheet.settings.push_back({heading.title(), heading.help, value, heading.choices});
  }
  return sheet;
}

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
