#include "engine/formats/tables/layout.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace swarmlab::tables {
namespace {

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

}  // namespace swarmlab::tables
