#include "engine/formats/json_place.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace swarmlab {
namespace {

/// Where the text in quotes that opens at `at` closes.
std::size_t closing_quote(std::string_view text, std::size_t at) {
  for (++at; at < text.size() && text[at] != '"'; ++at) {
    if (text[at] == '\\') ++at;
  }
  return at;
}

// The library does not keep its values' places, so this walks the text again.
std::size_t offset_of(std::string_view text, const FieldPath& path) {
  int depth = 0;
  int element = -1;
  bool in_field = false;
  bool starts_member = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char sign = text[at];
    if (sign == ' ' || sign == '\t' || sign == '\n') continue;
    const std::size_t end = sign == '"' ? closing_quote(text, at) : at;
    if (starts_member && depth == 1) in_field = text.substr(at + 1, end - at - 1) == path.field;
    if (starts_member && in_field && depth <= 2 && (depth == 1 ? -1 : ++element) == path.index) return at;
    starts_member = sign == '{' || sign == '[' || sign == ',';
    depth += sign == '{' || sign == '[' ? 1 : sign == '}' || sign == ']' ? -1 : 0;
    at = end;
  }
  return 0;
}

}  // namespace

std::string json_place(std::string_view text, const FieldPath& path) {
  const std::string_view before = text.substr(0, path.field.empty() ? 0 : offset_of(text, path));
  const auto line = std::count(before.begin(), before.end(), '\n') + 1;
  return line == 1 ? "" : fmt::format("line {}", line);
}

}  // namespace swarmlab
