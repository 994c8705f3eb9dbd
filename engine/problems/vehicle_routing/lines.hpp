#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace swarmlab::vehicle_routing {

/// A line of a benchmark file that is not blank. A colon is a word of its own.
struct Line {
  int number = 0;
  std::string_view text;
  std::vector<std::string_view> words;

  bool starts_with_number() const;

  /// The first word in capitals.
  std::string keyword() const;

  double number_at(std::size_t word) const;

  /// The whole line as numbers, one for each of `columns`.
  std::vector<double> numbers(const std::vector<std::string>& columns) const;

  [[noreturn]] void fail(const std::string& cause) const;
};

/// The first lines only: enough to tell a format by.
std::vector<Line> opening_lines(std::string_view text);

/// Refuses a text with far more lines than the largest instance takes.
std::vector<Line> lines_of(std::string_view text);

std::string in_capitals(std::string_view word);

/// A word of `line` as a whole number from `low` to `high`, which is called `what`.
int whole_number_at(const Line& line, std::size_t word, std::string_view what, int low, int high);

}  // namespace swarmlab::vehicle_routing
