#include "engine/formats/tables/data_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <nlohmann/json.hpp>
#include <numeric>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/spelt_number.hpp"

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

/// What spreadsheets and scripts leave where a value is missing.
bool marks_no_value(std::string_view cell) {
  constexpr std::string_view marks[] = {"#N/A",  "#DIV/0!", "#REF!", "#VALUE!", "#NAME?",
                                        "#NUM!", "NaN",     "nan",   "n/a",     "N/A"};
  return std::find(std::begin(marks), std::end(marks), cell) != std::end(marks);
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

/// Nothing in a sheet is a title or a total.
Body whole_body(const Vocabulary& vocabulary, const Cells& cells, int header) {
  Body body;
  for (int row = 0; row < header; ++row) {
    const std::string label(cells.cell(row, 0));
    body.settings.push_back(
        {vocabulary.meaning(Title(label)).heading, label, std::string(cells.cell(row, 1)), row});
  }
  body.rows.resize(cells.rows() - header - 1);
  std::iota(body.rows.begin(), body.rows.end(), header + 1);
  return body;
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

DataTable::DataTable(const Layout& layout, Cells cells, int header, char separator, ReadOptions options)
    : layout_(layout),
      cells_(std::move(cells)),
      header_(header),
      separator_(separator),
      options_(std::move(options)),
      vocabulary_(Vocabulary::of(layout)),
      columns_(layout, vocabulary_, cells_, header, options_),
      body_(is_sheet() ? whole_body(vocabulary_, cells_, header)
                       : find_body(layout, vocabulary_, cells_, header, columns_, options_, notes)) {
  if (body_.rows.empty()) {
    throw InputError(fmt::format("row {}: the table has a header, but no {}s; add a row for each",
                                 cells_.number(header), layout.noun));
  }
  for (int index = 0; index < std::ssize(layout.headings); ++index) {
    if (layout.headings[index].kind == Kind::identity) identity_ = columns_.of(index);
  }
  order_rows();
}

Json DataTable::read() {
  Json fields = Json::object();
  // An object copies its members when it grows, and they may be large.
  fields.get_ref<Json::object_t&>().reserve(2 * layout_.headings.size());
  for (int index = 0; index < std::ssize(layout_.headings); ++index) {
    const Heading& heading = layout_.headings[index];
    if (heading.scope == Scope::matrix) columns_.match_matrix(namings());
    if (heading.scope == Scope::instance && !options_.sets(heading.key)) read_setting(index, fields);
  }
  layout_.read(*this, fields);
  explain();
  return fields;
}

/// Rows that are numbered from 0 or 1 go by their numbers, so that sorting a file changes nothing.
void DataTable::order_rows() {
  if (identity_ < 0) return;
  std::vector<std::string_view> codes;
  codes.reserve(body_.rows.size());
  for (const int row : body_.rows) {
    const std::string_view code = cell_at({row, identity_});
    codes.push_back(!layout_.first_row.empty() && folded(code) == layout_.first_row ? "0" : code);
  }
  const Groups numbers(codes);
  if (numbers.count() < rows() || !(numbers.plain() || (numbers.bare && numbers.numbered(0, rows() - 1))))
    return;
  first_number_ = static_cast<int>(numbers.numbers[0]);
  const std::vector<int> unsorted = body_.rows;
  for (int row = 0; row < rows(); ++row) body_.rows[numbers.of[row]] = unsorted[row];
  if (body_.rows != unsorted)
    notes.say(fmt::format("The rows are taken in the order of {}.", columns_.mention(identity_)));
  if (first_number_ == 0 && layout_.first_row.empty()) {
    notes.warn(fmt::format("The file counts {}s from 0; Swarmlab counts them from 1.", layout_.noun));
  }
}

std::vector<std::vector<std::string>> DataTable::namings() const {
  std::vector<std::vector<std::string>> namings(3);
  for (int row = 0; row < rows(); ++row) {
    namings[0].emplace_back(cell_at({body_.rows[row], identity_}));
    namings[1].push_back(name(row));
    namings[2].push_back(std::to_string(row + 1));
  }
  return namings;
}

std::vector<LooseSetting> DataTable::statements_of(int heading) const {
  std::vector<LooseSetting> statements;
  std::copy_if(body_.settings.begin(), body_.settings.end(), std::back_inserter(statements),
               [&](const LooseSetting& setting) { return setting.heading == heading; });
  const int column = columns_.of(heading);
  for (const int row : body_.rows) {
    const std::string_view cell = cells_.cell(row, column);
    if (trimmed(cell).empty() || (!statements.empty() && statements.back().value == cell)) continue;
    statements.push_back({heading, "", std::string(cell), row});
  }
  return statements;
}

void DataTable::read_setting(int heading, Json& fields) {
  const Heading& wanted = layout_.headings[heading];
  const std::vector<LooseSetting> statements = statements_of(heading);
  for (const LooseSetting& setting : statements) {
    if (setting.value.empty() && wanted.need == Need::optional) continue;
    const Json value = setting_value(setting);
    if (!fields.contains(wanted.key)) {
      fields[wanted.key] = value;
      sources_[wanted.key] = {setting.row};
    } else if (fields[wanted.key] != value) {
      InputError error =
          error_at({setting.row, -1}, wanted,
                   fmt::format("is {0} here, but {1} in row {2}; there is one {3} for all, so make them "
                               "agree or give --with {4}=VALUE",
                               in_quotes(setting.value), in_quotes(statements[0].value),
                               cells_.number(statements[0].row), wanted.title(), wanted.key));
      if (columns_.of(heading) >= 0) error.question = columns_.dismissal(heading);
      throw InputError(error);
    }
  }
}

Json DataTable::setting_value(const LooseSetting& setting) {
  const Heading& heading = layout_.headings[setting.heading];
  const Spot spot{setting.row, -1};
  if (setting.misspelt) {
    throw InputError(fmt::format("row {}: {} is unknown, but looks like {}; correct it, or remove the row",
                                 cells_.number(setting.row), in_quotes(setting.label),
                                 in_quotes(heading.title())));
  }
  if (!setting.leftover.empty()) {
    throw error_at(
        spot, heading,
        fmt::format("takes one number, but {} is followed by {}; remove it, or put quotes around a number "
                    "that holds the separator",
                    in_quotes(setting.value), in_quotes(setting.leftover)));
  }
  if (heading.numeric()) return json_number(read_number(trimmed(setting.value), heading, spot));
  if (heading.choices.empty()) return users_text(setting.value);
  for (const std::string& choice : heading.choices) {
    if (folded(choice) == folded(setting.value)) return choice;
  }
  throw error_at(spot, heading,
                 fmt::format("must be {}, not {}", listed(heading.choices, "or"), in_quotes(setting.value)));
}

void DataTable::explain() {
  columns_.explain(notes);
  for (int index = 0; index < std::ssize(layout_.headings); ++index) {
    const Kind kind = layout_.headings[index].kind;
    if (kind == Kind::text || kind == Kind::identity) warn_of_stray_text(columns_.of(index));
  }
  if (!comma_example_.empty()) notes.say(fmt::format("Decimal commas: {}.", comma_example_));
  if (!thousands_example_.empty()) notes.say(fmt::format("Thousands separators: {}.", thousands_example_));
  if (!clock_example_.empty()) notes.say(fmt::format("Clock times are read as minutes: {}.", clock_example_));
  if (!clock_example_.empty() && !plain_time_example_.empty()) {
    notes.warn(fmt::format("Beside clock times, a plain time such as {} counts as minutes too.",
                           plain_time_example_));
  }
  for (const auto& [key, empties] : defaulted_) {
    notes.warn(fmt::format("Read {} under {} as {}.", counted(empties.first, "empty cell"),
                           columns_.mention(column_of(key)), exact_text(empties.second)));
  }
}

/// One slip in a column of numbers would otherwise make a job or a machine of its own, unnoticed.
void DataTable::warn_of_stray_text(int column) {
  if (column < 0) return;
  int numbers = 0;
  int stray = -1;
  for (int row = has_first_row_ ? 1 : 0; row < rows(); ++row) {
    const std::string_view cell = cell_at({body_.rows[row], column});
    const bool number = spelt_number(cell).valid();
    numbers += number ? 1 : 0;
    if (!number && !cell.empty() && stray < 0) stray = body_.rows[row];
  }
  if (stray < 0 || 2 * numbers <= rows()) return;
  notes.warn(fmt::format("{} in row {} is no number, unlike most under {}, and is read as a name.",
                         in_quotes(cell_at({stray, column})), cells_.number(stray),
                         columns_.mention(column)));
}

int DataTable::column_of(std::string_view key) const {
  const int heading = layout_.index_of(key);
  return heading < 0 ? -1 : columns_.of(heading);
}

std::string_view DataTable::text(int row, std::string_view key) const {
  return cell_at({body_.rows[row], column_of(key)});
}

std::string_view DataTable::member_text(int row, int member) const {
  return cell_at({body_.rows[row], columns_.series()[member]});
}

std::vector<int> DataTable::all_rows() const {
  std::vector<int> all(body_.rows.size());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

std::string_view DataTable::label(int row, std::string_view key) const {
  if (text(row, key).empty()) fail(row, key, "is empty; give it a number or a name");
  if (marks_no_value(text(row, key)))
    fail(row, key, "must be a number or a name, not " + in_quotes(text(row, key)));
  return text(row, key);
}

Groups DataTable::groups(std::string_view key, const std::vector<int>& rows) const {
  std::vector<std::string_view> labels;
  labels.reserve(rows.size());
  for (const int row : rows) labels.push_back(label(row, key));
  return Groups(labels);
}

/// Without the guards that csv_text adds.
std::string DataTable::users_text(std::string_view cell) const {
  if (is_sheet()) return std::string(cell);
  return std::string(cell.starts_with('\'') && names_totals(cell.substr(1)) ? cell.substr(1)
                                                                            : unguarded(cell));
}

std::string DataTable::name(int row) const {
  std::string_view cell = cells_.cell(body_.rows[row], column_of("name"));
  if (cell.empty() && first_number_ < 0) cell = cells_.cell(body_.rows[row], identity_);
  return users_text(cell);
}

std::string DataTable::shared_text(const std::vector<int>& rows, std::string_view key) const {
  std::string_view shared;
  for (const int row : rows) {
    const std::string_view cell = cells_.cell(body_.rows[row], column_of(key));
    if (shared.empty()) shared = cell;
    if (cell.empty() || cell == shared) continue;
    fail(row, key,
         fmt::format("is {} here, but {} in another row of the same {}; make them agree", in_quotes(cell),
                     in_quotes(shared), heading_of(key).shared_by));
  }
  return users_text(shared);
}

Json& DataTable::add_record(Json& fields, const std::string& field, int row, const std::string& name) {
  sources_[field].push_back(row < 0 ? -1 : body_.rows[row]);
  Json& record = field == layout_.first_row ? fields[field] = Json::object()
                                            : fields[field].emplace_back(Json::object());
  if (!name.empty()) record["name"] = name;
  return record;
}

void DataTable::require_at_most(int count, int most, std::string_view noun, int row) const {
  if (count <= most) return;
  throw InputError(
      is_sheet() ? "" : fmt::format("row {}", cells_.number(body_.rows[std::min(row, rows() - 1)])),
      fmt::format("the table has more than the limit of {}", counted(most, noun)));
}

void DataTable::put_first(int row) {
  has_first_row_ = row >= 0;
  if (row > 0) std::rotate(body_.rows.begin(), body_.rows.begin() + row, body_.rows.begin() + row + 1);
  if (!has_first_row_ || is_sheet()) return;
  notes.say(fmt::format("The {} is in row {}.", layout_.first_row, cells_.number(body_.rows[0])));
  if (first_number_ > 0)
    notes.say(fmt::format("{}s are numbered from 1 without it.", capitalised(layout_.noun)));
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
