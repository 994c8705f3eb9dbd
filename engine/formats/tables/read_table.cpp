// The two ways into a DataTable: from a text and from a Sheet.
#include <fmt/core.h>

#include <memory>
#include <nlohmann/json.hpp>

#include "engine/formats/tables/data_table.hpp"

namespace swarmlab::tables {
namespace {

std::string separator_name(char separator) {
  switch (separator) {
    case ',': return "commas";
    case ';': return "semicolons";
    case '\t': return "tabs";
    case ' ': return "blanks";
    default: return in_quotes({&separator, 1});
  }
}

/// The settings stand above the header, and any numbers of the rows after their last cell.
Cells cells_of(const Sheet& sheet) {
  Cells cells;
  for (const Sheet::Setting& setting : sheet.settings) {
    cells.add_row(0);
    cells.add_cell(setting.title);
    cells.add_cell(setting.value);
  }
  cells.add_row(0);
  for (const Sheet::Column& column : sheet.columns) cells.add_cell(column.title);
  if (needs_row_numbers(sheet)) cells.add_cell(sheet.row_noun);
  for (int row = 0; row < std::ssize(sheet.rows); ++row) {
    cells.add_row(row + 1 - sheet.fixed_rows);
    for (const std::string& cell : sheet.rows[row]) cells.add_cell(cell);
    if (needs_row_numbers(sheet)) cells.add_cell(row_number(sheet, row));
  }
  return cells;
}

Json fields_from(const std::shared_ptr<DataTable>& table, Reading& reading) {
  Json fields = table->read();
  reading.notes.add(table->notes);
  reading.origin = [table](const FieldPath& path) { return table->origin(path); };
  return fields;
}

}  // namespace

Json read_table(const Layout& layout, std::string_view text, char separator, int header,
                const ReadOptions& options, Reading& reading) {
  reading.notes.say(fmt::format("A table, separated by {}.", separator_name(separator)));
  return fields_from(
      std::make_shared<DataTable>(layout, split_cells(text, separator), header, separator, options), reading);
}

Json read_table(const Layout& layout, const Sheet& sheet, Reading& reading) {
  const auto header = static_cast<int>(sheet.settings.size());
  return fields_from(std::make_shared<DataTable>(layout, cells_of(sheet), header, 0, ReadOptions{}), reading);
}

}  // namespace swarmlab::tables
