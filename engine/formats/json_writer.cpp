// Values to JSON, and JSON to text.
#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/formats/json.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab {
namespace {

std::string scalar_text(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// A container takes several lines at the top, and wherever it is or holds a list of containers.
bool takes_lines(const Json& value, int depth) {
  if (!value.is_structured() || value.empty() || depth > 2) return false;
  if (depth == 0) return true;
  if (value.is_array()) return value.front().is_structured();
  return depth == 1 && std::any_of(value.begin(), value.end(),
                                   [&](const Json& child) { return takes_lines(child, depth + 1); });
}

void write(std::string& text, const Json& value, int depth, bool may_take_lines) {
  if (!value.is_structured()) {
    text += scalar_text(value);
    return;
  }
  const bool lines = may_take_lines && takes_lines(value, depth);
  const auto break_line = [&](std::size_t indent) { text.append("\n").append(2 * indent, ' '); };
  text += value.is_array() ? '[' : '{';
  for (auto child = value.begin(); child != value.end(); ++child) {
    if (child != value.begin()) text += lines ? "," : ", ";
    if (lines) break_line(depth + 1);
    if (value.is_object()) text += scalar_text(child.key()) + ": ";
    write(text, *child, depth + 1, lines);
  }
  if (lines) break_line(depth);
  text += value.is_array() ? ']' : '}';
}

}  // namespace

std::string json_text(const Json& value) {
  std::string text;
  write(text, value, 0, true);
  return text + '\n';
}

Json json_number(double value) {
  if (value == std::floor(value) && std::abs(value) <= largest_exact_integer) {
    return static_cast<std::int64_t>(value);
  }
  return value;
}

Json numbered_from_one(const std::vector<int>& indices) {
  Json numbers = Json::array();
  for (const int index : indices) numbers.push_back(index + 1);
  return numbers;
}

}  // namespace swarmlab
