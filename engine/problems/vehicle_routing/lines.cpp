#include "engine/problems/vehicle_routing/lines.hpp"

#include <fmt/core.h>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/vehicle_routing/network.hpp"

namespace swarmlab::vehicle_routing {
namespace {

constexpr std::size_t most_lines = std::size_t{20} * most_customers;
constexpr std::size_t most_words = 10 * most_lines;
constexpr std::size_t longest_line = 100'000;

std::size_t blank_at(std::string_view text) {
  if (text.starts_with("\xC2\xA0")) return 2;  // A no-break space, as in text copied from a web page.
  return text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r') ? 1 : 0;
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  while (!text.empty()) {
    std::size_t length = blank_at(text);
    if (length == 0) {
      length = 1;
      while (text[0] != ':' && length < text.size() && text[length] != ':' &&
             blank_at(text.substr(length)) == 0) {
        ++length;
      }
      words.push_back(text.substr(0, length));
    }
    text.remove_prefix(length);
  }
  return words;
}

}  // namespace

bool Line::starts_with_number() const {
  return parse_number(words[0]).has_value();
}

std::string Line::keyword() const {
  return in_capitals(words[0]);
}

double Line::number_at(std::size_t word) const {
  const auto value = parse_number(words[word]);
  if (!value) fail(in_quotes(words[word]) + " is not a number");
  return *value;
}

std::vector<double> Line::numbers(const std::vector<std::string>& columns) const {
  std::vector<double> values;
  values.reserve(words.size());
  for (std::size_t word = 0; word < words.size(); ++word) values.push_back(number_at(word));
  if (values.size() != columns.size()) {
    fail(fmt::format("expected {} ({}), but found {}", counted(columns.size(), "number"),
                     listed(columns, "and"), readable(values.size())));
  }
  return values;
}

void Line::fail(const std::string& cause) const {
  throw InputError(fmt::format("line {}", number), cause);
}

std::vector<Line> opening_lines(std::string_view text) {
  return lines_of(text.substr(0, 4000));
}

std::vector<Line> lines_of(std::string_view text) {
  std::vector<Line> lines;
  std::size_t words = 0;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view row = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), row.size() + 1));
    if (row.size() > longest_line) {
      throw InputError(
          fmt::format("line {}: it is longer than the limit of {}", number, counted(longest_line, "byte")));
    }
    Line line{number, row, words_of(row)};
    words += line.words.size();
    if (words > most_words) line.fail("the file has more than the limit of " + counted(most_words, "word"));
    if (line.words.empty()) continue;
    if (lines.size() == most_lines) {
      line.fail(fmt::format("the file is too long for the limit of {}", counted(most_customers, "customer")));
    }
    lines.push_back(std::move(line));
  }
  return lines;
}

std::string in_capitals(std::string_view word) {
  std::string capitals(word);
  for (char& letter : capitals) {
    if (letter >= 'a' && letter <= 'z') letter += 'A' - 'a';
  }
  return capitals;
}

int whole_number_at(const Line& line, std::size_t word, std::string_view what, int low, int high) {
  return within(fmt::format("line {}", line.number),
                [&] { return static_cast<int>(parse_integer(what, line.words[word], low, high)); });
}

}  // namespace swarmlab::vehicle_routing
