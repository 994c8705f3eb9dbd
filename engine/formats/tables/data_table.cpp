#include "engine/formats/tables/data_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <numeric>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/spelt_number.hpp"

namespace swarmlab::tables {
namespace {

/// What spreadsheets and scripts leave where a value is missing.
bool marks_no_value(std::string_view cell) {
  constexpr std::string_view marks[] = {"#N/A",  "#DIV/0!", "#REF!", "#VALUE!", "#NAME?",
                                        "#NUM!", "NaN",     "nan",   "n/a",     "N/A"};
  return std::find(std::begin(marks), std::end(marks), cell) != std::end(marks);
}

}  // namespace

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
    if (!cell.empty() && cell != shared) refuse_disagreement(row, key, in_quotes(cell), in_quotes(shared));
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

void DataTable::put_first(int row) {
  has_first_row_ = row >= 0;
  if (row > 0) std::rotate(body_.rows.begin(), body_.rows.begin() + row, body_.rows.begin() + row + 1);
  if (!has_first_row_ || is_sheet()) return;
  notes.say(fmt::format("The {} is in row {}.", layout_.first_row, cells_.number(body_.rows[0])));
  if (first_number_ > 0)
    notes.say(fmt::format("{}s are numbered from 1 without it.", capitalised(layout_.noun)));
}

}  // namespace swarmlab::tables
