#include "engine/formats/tables/spelt_number.hpp"

#include <algorithm>
#include <string>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab::tables {
namespace {

/// A number of up to 15 plain digits. Most cells are one, and this is many times faster than strtod.
std::optional<double> plain_whole(std::string_view text) {
  if (text.empty() || text.size() > 15) return {};
  std::int64_t value = 0;
  for (const char digit : text) {
    if (digit < '0' || digit > '9') return {};
    value = value * 10 + (digit - '0');
  }
  return static_cast<double>(value);
}

/// With a space for a currency sign and whatever parts thousands, and ASCII for a minus and full-width
/// digits.
std::string in_ascii(std::string_view text) {
  static constexpr std::pair<std::string_view, char> signs[] = {
      {"\u00A0", ' '}, {"\u202F", ' '}, {"\u2009", ' '}, {"'", ' '}, {"’", ' '},
      {"−", '-'},      {"€", ' '},      {"$", ' '},      {"£", ' '}, {"¥", ' '}};
  std::string plain;
  while (!text.empty()) {
    const auto* sign = std::find_if(std::begin(signs), std::end(signs),
                                    [&](const auto& entry) { return text.starts_with(entry.first); });
    std::size_t length = 1;
    if (sign != std::end(signs)) {
      plain += sign->second;
      length = sign->first.size();
    } else if (text.size() >= 3 && text.substr(0, 3) >= "－" && text.substr(0, 3) <= "：") {
      plain += static_cast<char>('-' + (text[2] - '\x8D'));
      length = 3;
    } else {
      plain += text[0];
    }
    text.remove_prefix(length);
  }
  return std::string(trimmed(plain));
}

/// One to three digits that do not start with 0, and then groups of three.
bool in_thousands(std::string_view digits, char parting) {
  const std::size_t first = digits.find(parting);
  if (first < 1 || first > 3 || digits[0] == '0' || (digits.size() - first) % 4 != 0) return false;
  for (std::size_t at = first; at < digits.size(); ++at) {
    if ((digits[at] == parting) != ((at - first) % 4 == 0)) return false;
  }
  return true;
}

std::optional<double> under_mark(std::string text, char decimal, char other) {
  const std::size_t start = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  const std::size_t end = std::min(text.find(decimal), text.size());
  const std::size_t parting = text.find_first_of({other, ' '});
  if (parting != std::string::npos) {
    const char sign = text[parting];
    if (text.find(sign, end) != std::string::npos || text.find_first_of("eE") != std::string::npos ||
        !in_thousands(std::string_view(text).substr(start, end - start), sign)) {
      return {};
    }
    std::erase(text, sign);
    if (text.find(other) != std::string::npos) return {};
  }
  std::replace(text.begin(), text.end(), decimal, '.');
  return parse_number(text);
}

/// Removes "AM" or "PM" from the end, and gives its first letter.
char take_half_of_day(std::string& text) {
  if (text.size() < 2 || (text.back() | 0x20) != 'm') return 0;
  const auto half = static_cast<char>(text[text.size() - 2] | 0x20);
  if (half != 'a' && half != 'p') return 0;
  text.resize(text.size() - 2);
  return half;
}

}  // namespace

SpeltNumber spelt_number(std::string_view cell) {
  if (const auto value = plain_whole(cell)) return {value, value};
  if (cell.size() > 400) return {};
  const std::string text = in_ascii(cell);
  return {under_mark(text, '.', ','), under_mark(text, ',', '.')};
}

std::optional<double> clock_minutes(std::string_view cell) {
  if (cell.size() > 40) return {};
  std::string text = in_ascii(cell);
  const char half = take_half_of_day(text);
  const std::vector<std::string_view> parts = split(trimmed(text), ':');
  if (parts.size() > 3 || (parts.size() < 2 && half == 0)) return {};
  double values[3] = {};
  for (std::size_t part = 0; part < parts.size(); ++part) {
    const auto value = plain_whole(parts[part]);
    if (!value || (part > 0 && (parts[part].size() != 2 || *value >= 60))) return {};
    values[part] = *value;
  }
  if (half != 0) {
    if (values[0] < 1 || values[0] > 12) return {};
    values[0] = (values[0] == 12 ? 0 : values[0]) + (half == 'p' ? 12 : 0);
  }
  return values[0] * 60 + values[1] + values[2] / 60;
}

}  // namespace swarmlab::tables
