// How a DataTable reads its cells as numbers.
#include <fmt/core.h>

#include <cmath>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/data_table.hpp"
#include "engine/formats/tables/spelt_number.hpp"

namespace swarmlab::tables {
namespace {

void keep_example(std::string& example, std::string_view text, double value) {
  if (example.empty()) example = fmt::format("{} is {}", printable(text), exact_text(value));
}

/// "2025-03-01", "1/3/2025" or "1.3.2025".
bool looks_like_date(std::string_view text) {
  for (const char sign : {'-', '/', '.'}) {
    const auto parts = split(text.substr(0, text.find_first_of(" T")), sign);
    if (parts.size() == 3 && parse_number(parts[0]) && parse_number(parts[2])) return true;
  }
  return false;
}

std::string complaint(std::string_view text, const Heading& heading) {
  const std::string wanted =
      fmt::format("a {} from {} to {}", heading.kind == Kind::whole ? "whole number" : "number",
                  readable(heading.low, 6), readable(heading.high, 6));
  if (text.empty()) return "is empty; give it " + wanted;
  if (heading.kind == Kind::time && looks_like_date(text)) {
    return fmt::format(
        "{} is a date; give the time since the start, as a number in the unit of the other times",
        in_quotes(text));
  }
  return fmt::format("must be {}, not {}", wanted, in_quotes(text));
}

}  // namespace

double DataTable::number(int row, std::string_view key) {
  const int heading = layout_.index_of(key);
  const Spot spot{body_.rows[row], columns_.of(heading)};
  return read_number(cell_at(spot), layout_.headings[heading], spot);
}

std::optional<double> DataTable::number_if_any(int row, std::string_view key) {
  if (text(row, key).empty()) return {};
  return number(row, key);
}

double DataTable::number_or(int row, std::string_view key, double otherwise) {
  if (!has(key)) return otherwise;
  if (heading_of(key).need == Need::required || !text(row, key).empty()) return number(row, key);
  // A value that was left out without its separator has moved the others.
  if (const int width = cells_.width(body_.rows[row]); column_of(key) >= width) {
    fail(row, key,
         fmt::format("is missing: the row has {}, and the header {}; add the value that was left out",
                     counted(width, "cell"), columns_.count()));
  }
  auto& empties = defaulted_[std::string(key)];
  empties = {empties.first + 1, otherwise};
  return otherwise;
}

double DataTable::time_in(std::string_view part, int row, std::string_view key) {
  Heading heading = heading_of(key);
  heading.kind = Kind::time;
  return read_number(trimmed(part), heading, {body_.rows[row], column_of(key)});
}

double DataTable::member(int row, int member) {
  const Spot spot{body_.rows[row], columns_.series()[member]};
  return read_number(cell_at(spot), layout_.headings[columns_.meaning(spot.column).heading], spot);
}

std::optional<double> DataTable::shared_number(const std::vector<int>& rows, std::string_view key) {
  std::optional<double> shared;
  for (const int row : rows) {
    const std::optional<double> value = number_if_any(row, key);
    if (!shared) shared = value;
    if (value && value != shared) refuse_disagreement(row, key, exact_text(*value), exact_text(*shared));
  }
  return shared;
}

double DataTable::read_number(std::string_view text, const Heading& heading, Spot spot) {
  const SpeltNumber spelt = spelt_number(text);
  double value = NAN;
  if (spelt.ambiguous()) {
    value = resolve(text, heading, spot);
  } else if (spelt.valid()) {
    value = spelt.with_point ? *spelt.with_point : *spelt.with_comma;
    if (!spelt.with_point && text.find(',') != std::string_view::npos)
      keep_example(comma_example_, text, value);
  } else if (const auto minutes = clock_minutes(text); minutes && heading.kind == Kind::time) {
    keep_example(clock_example_, text, value = *minutes);
  }
  if (!(value >= heading.low && value <= heading.high) ||
      (heading.kind == Kind::whole && value != std::floor(value))) {
    throw error_at(spot, heading, complaint(text, heading));
  }
  if (spelt.valid() && heading.kind == Kind::time && value > 0 && plain_time_example_.empty()) {
    plain_time_example_ = fmt::format("{} under {}", printable(text), in_quotes(heading.title()));
  }
  return value + 0.0;  // Adding zero turns -0 into 0.
}

/// "1,234" and "1.234" go by the table's other numbers. A point is a decimal point unless something hints at
/// a language in which it is not: a decimal comma, semicolons, or pasted cells such as "1.500".
double DataTable::resolve(std::string_view text, const Heading& heading, Spot spot) {
  const SpeltNumber spelt = spelt_number(text);
  const bool has_point = text.find(',') == std::string_view::npos;
  const std::string answer = options_.answered("decimal");
  char mark = answer == "point" ? '.' : ',';
  if (answer.empty()) mark = is_sheet() ? '\0' : shown_decimal_mark();
  const bool hinted = separator_ == ';' || (separator_ == '\t' && text.ends_with('0'));
  if (mark == 0 && has_point && !hinted) mark = '.';
  if (answer.empty() && mark == ',' && has_point && separator_ == ',') mark = '?';
  if (mark == '.' || mark == ',') {
    const double value = mark == '.' ? *spelt.with_point : *spelt.with_comma;
    if (has_point != (mark == '.')) keep_example(thousands_example_, text, value);
    if (!has_point && mark == ',') keep_example(comma_example_, text, value);
    return value;
  }
  const std::string with_point = exact_text(*spelt.with_point);
  const std::string with_comma = exact_text(*spelt.with_comma);
  const std::string doubt = fmt::format("{} may mean {} or {}", in_quotes(text), with_point, with_comma);
  if (is_sheet()) throw error_at(spot, heading, doubt + "; write one of these");
  InputError error = error_at(spot, heading, doubt);
  const auto in_words = [](double value) {
    return fmt::format("{} ({})", exact_text(value), std::abs(value) < 1000 ? "decimals" : "thousands");
  };
  error.question = {fmt::format("What does {} in row {} mean?", in_quotes(text), cells_.number(spot.row)),
                    "decimal",
                    {{in_words(*spelt.with_point), "point"}, {in_words(*spelt.with_comma), "comma"}}};
  throw InputError(error);
}

/// '.' or ',' where the numbers show that mark alone, '?' where they show both, and 0 where neither.
char DataTable::shown_decimal_mark() {
  if (shown_mark_) return *shown_mark_;
  bool point = false;
  bool comma = false;
  const auto look_at = [&](std::string_view text) {
    const SpeltNumber spelt = spelt_number(text);
    point = point || (spelt.with_point && !spelt.with_comma);
    comma = comma || (spelt.with_comma && !spelt.with_point);
  };
  for (const LooseSetting& setting : body_.settings) look_at(setting.value);
  for (const int row : body_.rows) {
    for (int column = 0; column < std::min(columns_.count(), cells_.width(row)); ++column) {
      const Meaning& meaning = columns_.meaning(column);
      if (meaning && layout_.headings[meaning.heading].numeric()) look_at(cell_at({row, column}));
    }
  }
  return *(shown_mark_ = point && comma ? '?' : point ? '.' : comma ? ',' : '\0');
}

}  // namespace swarmlab::tables
