#include "engine/formats/number_list.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab {
namespace {

/// Twice what the largest job shop takes.
constexpr std::size_t most_numbers = 2'000'000;

constexpr std::string_view no_break_space = "\xC2\xA0";

std::size_t blank_length(std::string_view text) {
  if (text.starts_with(no_break_space)) return no_break_space.size();
  return text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r') ? 1 : 0;
}

/// Removes the next word from `text` and returns it, counting the line ends before it.
std::string_view take_word(std::string_view& text, int& line) {
  while (!text.empty() && blank_length(text) > 0) {
    if (text[0] == '\n') ++line;
    text.remove_prefix(blank_length(text));
  }
  std::size_t length = 0;
  while (length < text.size() && blank_length(text.substr(length)) == 0) ++length;
  const std::string_view word = text.substr(0, length);
  text.remove_prefix(length);
  return word;
}

}  // namespace

bool starts_with_numbers(std::string_view text) {
  int line = 1;
  return parse_number(take_word(text, line)).has_value();
}

std::vector<ListedNumber> read_number_list(std::string_view text) {
  std::vector<ListedNumber> numbers;
  int line = 1;
  for (std::string_view word = take_word(text, line); !word.empty(); word = take_word(text, line)) {
    const auto value = parse_number(word);
    if (!value) throw InputError(fmt::format("line {}: {} is not a number", line, in_quotes(word)));
    if (numbers.size() == most_numbers) {
      throw InputError(fmt::format("line {}: the file has more than the limit of {}", line,
                                   counted(most_numbers, "number")));
    }
    numbers.push_back({*value, line, numbers.empty() || numbers.back().line != line});
  }
  return numbers;
}

bool has_matrix_shape(const std::vector<ListedNumber>& numbers) {
  const std::vector<int> widths = widths_of(numbers);
  if (widths.size() < 2 || widths[0] < 2 || widths[0] > 5) return false;
  const double columns = numbers[0].value;
  const double rows = numbers[1].value;
  return columns != rows && columns != widths[0] && rows == static_cast<double>(widths.size() - 1) &&
         std::all_of(widths.begin() + 1, widths.end(), [&](int width) { return width == columns; });
}

std::vector<int> widths_of(const std::vector<ListedNumber>& numbers) {
  std::vector<int> widths;
  for (const ListedNumber& number : numbers) {
    if (number.starts_line) widths.push_back(0);
    ++widths.back();
  }
  return widths;
}

}  // namespace swarmlab
