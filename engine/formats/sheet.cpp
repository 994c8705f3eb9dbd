#include "engine/formats/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab {
namespace {

using SheetRow = std::vector<std::string>;

bool agree_in(const SheetRow& one, const SheetRow& other, int column) {
  return trimmed(one[column]) == trimmed(other[column]);
}

/// After a series has grown or shrunk by `change` columns at `column`.
void renumber_series(Sheet& sheet, int column, int change) {
  Sheet::Series& series = sheet.series;
  series.count += change;
  for (int member = 0; member < series.count; ++member) {
    sheet.columns[series.first + member].title = fmt::format("{} {}", series.stem, member + 1);
  }
  for (Sheet::Column& other : sheet.columns) {
    if (other.shared_by > column) other.shared_by += change;
  }
}

void duplicate_member(Sheet& sheet, int member) {
  const int column = sheet.series.first + member;
  sheet.columns.insert(sheet.columns.begin() + column, Sheet::Column(sheet.columns[column]));
  for (SheetRow& row : sheet.rows) row.insert(row.begin() + column, std::string(row[column]));
  renumber_series(sheet, column, 1);
}

void erase_member(Sheet& sheet, int member) {
  const int column = sheet.series.first + member;
  sheet.columns.erase(sheet.columns.begin() + column);
  for (SheetRow& row : sheet.rows) row.erase(row.begin() + column);
  renumber_series(sheet, column, -1);
}

std::string next_step(const Sheet& sheet, const SheetRow& row, int column) {
  double last = 0;
  for (const SheetRow& other : sheet.rows) {
    if (agree_in(row, other, 0)) last = std::max(last, parse_number(trimmed(other[column])).value_or(0));
  }
  return exact_text(std::floor(last) + 1);
}

}  // namespace

void Sheet::set(int row, int column, const std::string& text) {
  if (row < 0 || row >= std::ssize(rows) || column < 0 || column >= std::ssize(columns)) return;
  SheetRow& edited = rows[row];
  edited[column] = text;
  const int owner = columns[column].shared_by;
  for (SheetRow& other : rows) {
    if (&other == &edited) continue;
    if (owner >= 0 && agree_in(edited, other, owner)) other[column] = edited[column];
  }
  // A row that joins others takes on what they share.
  const auto fellow = std::find_if(rows.begin(), rows.end(), [&](const SheetRow& other) {
    return &other != &edited && agree_in(edited, other, column);
  });
  for (std::size_t shared = 0; fellow != rows.end() && shared < columns.size(); ++shared) {
    if (columns[shared].shared_by == column) edited[shared] = (*fellow)[shared];
  }
}

void Sheet::duplicate_row(int row) {
  const int source = std::max(row, fixed_rows);
  if (row < 0 || source >= std::ssize(rows)) return;
  if (series.one_for_each_row) duplicate_member(*this, source);
  SheetRow copy = rows[source];
  for (int column = 0; column < std::ssize(columns); ++column) {
    if (columns[column].title == "name" && columns[column].shared_by < 0) copy[column].clear();
    if (columns[column].role == Column::Role::step) copy[column] = next_step(*this, copy, column);
  }
  rows.insert(rows.begin() + std::max(row + 1, fixed_rows), std::move(copy));
}

void Sheet::erase_row(int row) {
  if (row < fixed_rows || row >= std::ssize(rows) || std::ssize(rows) == fixed_rows + 1) return;
  rows.erase(rows.begin() + row);
  if (series.one_for_each_row) erase_member(*this, row);
}

void Sheet::resize_series(bool grow) {
  if (series.count == 0 || series.one_for_each_row) return;
  if (grow) {
    duplicate_member(*this, series.count - 1);
  } else if (series.count > 1) {
    erase_member(*this, series.count - 1);
  }
}

}  // namespace swarmlab
