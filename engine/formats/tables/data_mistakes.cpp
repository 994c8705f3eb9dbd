// How a DataTable names the place of a mistake.
#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/data_table.hpp"
#include "engine/formats/tables/spelt_number.hpp"

namespace swarmlab::tables {

void DataTable::require_at_most(int count, int most, std::string_view noun, int row) const {
  if (count <= most) return;
  throw InputError(
      is_sheet() ? "" : fmt::format("row {}", cells_.number(body_.rows[std::min(row, rows() - 1)])),
      fmt::format("the table has more than the limit of {}", counted(most, noun)));
}

std::string DataTable::subject(int row) const {
  if (has_first_row_ && row == 0) return "the " + layout_.first_row;
  const std::string_view code = first_number_ < 0 ? cell_at({body_.rows[row], identity_}) : "";
  const std::string called = name(row);
  const std::string number =
      code.empty() ? std::to_string(row + (has_first_row_ ? 0 : 1)) : printable(code, 40);
  return fmt::format("{} {}{}", layout_.noun, number,
                     called.empty() || called == code ? "" : " (" + printable(called, 40) + ")");
}

InputError DataTable::error_at(Spot spot, const Heading& heading, const std::string& cause) const {
  std::string place = is_sheet() ? "" : fmt::format("row {}, ", cells_.number(spot.row));
  const auto row = std::find(body_.rows.begin(), body_.rows.end(), spot.row);
  if (row != body_.rows.end() && heading.scope != Scope::instance) {
    place += subject(static_cast<int>(row - body_.rows.begin())) + ", ";
  }
  InputError error(place + (spot.column < 0 ? in_quotes(heading.title()) : columns_.mention(spot.column)),
                   cause);
  if (is_sheet() && spot.row > header_) {
    error.row = spot.row - header_ - 1;
    error.column = spot.column;
  }
  return error;
}

void DataTable::fail(int row, std::string_view key, const std::string& cause) const {
  throw error_at({body_.rows[row], column_of(key)}, heading_of(key), cause);
}

void DataTable::refuse_disagreement(int row, std::string_view key, const std::string& here,
                                    const std::string& elsewhere) const {
  fail(row, key,
       fmt::format("is {} here, but {} in another row of the same {}; make them agree", here, elsewhere,
                   heading_of(key).shared_by));
}

/// A message about a window gives minutes, which its reader must be able to find in the file.
std::string DataTable::clock_times_in(int row) const {
  std::vector<std::string> times;
  for (int column = 0; column < columns_.count(); ++column) {
    const std::string_view cell = cell_at({row, column});
    const auto minutes = clock_minutes(cell);
    if (minutes && columns_.meaning(column))
      times.push_back(fmt::format("{} is {}", printable(cell), readable(*minutes)));
  }
  return times.empty() ? "" : " (" + some_of(times) + ")";
}

Origin DataTable::origin(const FieldPath& path) const {
  const auto source = sources_.find(path.field);
  // A mistake in a list as a whole has no one row.
  if (source == sources_.end() || (path.index < 0 && source->second.size() > 1)) return {};
  const int row = source->second.at(std::max(path.index, 0));
  if (row < 0) return {};
  if (!is_sheet()) return {fmt::format("row {}{}", cells_.number(row), clock_times_in(row))};
  return row > header_ ? Origin{"", row - header_ - 1, column_of(path.key)} : Origin{};
}

}  // namespace swarmlab::tables
