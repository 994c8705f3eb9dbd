#include "engine/formats/text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/encoding.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab {
namespace {

/// A terminal would obey the control characters, and XML forbids the last two.
bool is_unprintable(std::string_view character) {
  return character < " " || (character >= "\x7F" && character <= "\xC2\x9F") || character == "\xEF\xBF\xBE" ||
         character == "\xEF\xBF\xBF";
}

/// A spreadsheet skips blanks before a formula. Our own guard is skipped too, so that it can be undone.
bool reads_as_formula(std::string_view text) {
  const std::size_t first = text.find_first_not_of("' ");
  return first != std::string_view::npos &&
         std::string_view("=+-@\t\r\n").find(text[first]) != std::string_view::npos;
}

}  // namespace

std::string printable(std::string_view text, std::size_t limit) {
  std::string line;
  for (std::size_t characters = 0; !text.empty(); ++characters) {
    if (characters == limit) return line + "…";
    const std::size_t length = character_length(text);
    if (text[0] == '\n' || text[0] == '\t') {
      line += ' ';
    } else if (length == 0 || is_unprintable(text.substr(0, length))) {
      line += "\uFFFD";
    } else {
      line += text.substr(0, length);
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return line;
}

std::string in_quotes(std::string_view text) {
  return '"' + printable(text, 40) + '"';
}

std::string capitalised(std::string word) {
  if (word[0] >= 'a' && word[0] <= 'z') word[0] += 'A' - 'a';
  return word;
}

std::string listed(const std::vector<std::string>& words, std::string_view last) {
  std::string text;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) text += i + 1 < words.size() ? ", " : fmt::format(" {} ", last);
    text += words[i];
  }
  return text;
}

std::string some_of(std::vector<std::string> words) {
  constexpr std::size_t most = 8;
  if (words.size() > most) {
    const std::size_t more = words.size() - (most - 1);
    words.resize(most);
    words.back() = readable(more) + " more";
  }
  return listed(words, "and");
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string_view trimmed(std::string_view text) {
  static constexpr std::string_view blanks[] = {" ", "\t", "\n", "\u00A0", "\u202F", "\u3000", "\uFEFF"};
  const auto plain = [](char byte) { return byte > ' ' && byte <= '~'; };
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    if (plain(text.front()) && plain(text.back())) break;
    for (const std::string_view blank : blanks) {
      while (text.starts_with(blank)) text.remove_prefix(blank.size());
      while (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
    if (text.empty()) break;
  }
  return text;
}

std::vector<std::string_view> comma_list(std::string_view text) {
  std::vector<std::string_view> parts = split(text, ',');
  for (std::string_view& part : parts) part = trimmed(part);
  return parts;
}

std::string csv_cell(std::string_view text) {
  std::string cell = reads_as_formula(text) ? "'" : "";
  cell += text;
  if (cell.find_first_of(",;|\"\t\r\n") == std::string::npos && trimmed(cell) == cell) return cell;
  std::string escaped = "\"";
  for (const char character : cell) escaped.append(character == '"' ? 2 : 1, character);
  return escaped + '"';
}

std::string_view unguarded(std::string_view cell) {
  return cell.starts_with('\'') && reads_as_formula(cell) ? cell.substr(1) : cell;
}

}  // namespace swarmlab
