#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/vocabulary.hpp"
#include "engine/problems/vehicle_routing/readers.hpp"

namespace swarmlab::vehicle_routing {
namespace {

using LineCursor = std::vector<Line>::const_iterator;

const std::vector<std::string> solomon_columns{"number",     "x",        "y",           "demand",
                                               "ready time", "due date", "service time"};

bool heads_fleet(const Line& line) {
  return (line.keyword() == "VEHICLE" && line.words.size() == 1) ||
         (line.keyword() == "NUMBER" && line.words.size() == 2 && in_capitals(line.words[1]) == "CAPACITY");
}

/// A name, the fleet's two numbers and the depot's row, with no headings.
bool has_short_header(const std::vector<Line>& lines) {
  return lines.size() >= 3 && !lines[0].starts_with_number() && lines[0].words.size() == 1 &&
         lines[1].starts_with_number() && lines[1].words.size() == 2 &&
         lines[2].words.size() == solomon_columns.size() && lines[2].words[0] == "0" &&
         lines[2].words[3] == "0";
}

/// Headings hold no number, so a row whose first word is damaged is not taken for one.
LineCursor past_headings(LineCursor from, LineCursor end) {
  return std::find_if(from, end, [](const Line& line) {
    return std::any_of(line.words.begin(), line.words.end(),
                       [](std::string_view word) { return parse_number(word).has_value(); });
  });
}

/// The depot's row and the next, with no fleet above them: at most a name and Solomon's own column titles.
bool has_only_rows(const std::vector<Line>& lines) {
  const auto first = past_headings(lines.begin(), lines.end());
  if (lines.end() - first < 2) return false;
  const auto is_titles = [](const Line& line) {
    return tables::folded(line.text) == "custnoxcoordycoorddemandreadytimeduedateservicetime" &&
           line.text.find('\t') == std::string_view::npos;
  };
  if (first != lines.begin() && !is_titles(first[-1])) return false;
  const auto number = [&](int row, int word) { return parse_number(first[row].words[word]).value_or(-1); };
  return first[0].words.size() == solomon_columns.size() && first[1].words.size() == solomon_columns.size() &&
         (number(0, 0) == 0 || number(0, 0) == 1) && number(1, 0) == number(0, 0) + 1 && number(0, 3) == 0 &&
         number(0, 6) == 0;
}

void read_rows(LineCursor first, LineCursor end, RoutingFile& file) {
  Network& network = file.network;
  // Some copies count the depot as 1.
  const double base = first->numbers(solomon_columns)[0] == 1 ? 1 : 0;
  for (auto line = first; line != end; ++line) {
    if (line + 1 == end && line->keyword() == "EOF") break;
    const std::vector<double> row = line->numbers(solomon_columns);
    const double expected = base + static_cast<double>(network.sites.size());
    if (row[0] != expected) {
      line->fail(
          fmt::format("expected row number {}, but found {}; a row is missing, repeated or out of order",
                      exact_text(expected), exact_text(row[0])));
    }
    if (line == first && (row[3] != 0 || row[6] != 0)) {
      line->fail("the first row must be the depot, with a demand and a service time of 0");
    }
    network.sites.push_back({row[1], row[2], row[3], row[4], row[5], row[6]});
    file.lines.push_back({line->number});
  }
}

}  // namespace

std::optional<RoutingFile> read_solomon(std::string_view text) {
  const std::vector<Line> opening = opening_lines(text);
  const auto heading = std::find_if(opening.begin(), opening.end(), heads_fleet);
  const bool has_fleet = heading != opening.end() || has_short_header(opening);
  if (!has_fleet && !has_only_rows(opening)) return {};

  const std::vector<Line> lines = lines_of(text);
  RoutingFile file;
  auto rows = lines.begin();
  if (has_fleet) {
    const auto fleet =
        past_headings(rows + (heading == opening.end() ? 1 : heading - opening.begin()), lines.end());
    if (fleet == lines.end())
      lines.back().fail("the file ends before the number of vehicles and their capacity");
    file.network.capacity = fleet->numbers({"vehicles", "capacity"})[1];
    file.network.vehicles = whole_number_at(*fleet, 0, "the number of vehicles", 1, 1'000'000);
    rows = fleet + 1;
  } else {
    file.lacks = {"vehicles", "capacity"};
  }
  rows = past_headings(rows, lines.end());
  if (rows != lines.end()) read_rows(rows, lines.end(), file);
  if (file.network.customers() < 1) lines.back().fail("the file ends before its first customer");
  file.notes.say(
      "Solomon's layout: number, x, y, demand, ready time, due date and service time, the depot first.");
  return file;
}

}  // namespace swarmlab::vehicle_routing
