#include "engine/core/parameters.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab {
namespace {

template <class List>
auto* find_key(List& list, std::string_view key) {
  const auto found = std::find_if(list.begin(), list.end(), [&](const Parameter& p) { return p.key == key; });
  return found == list.end() ? nullptr : &*found;
}

double parse_value(const Parameter& parameter, std::string_view text) {
  const auto [low, high] = parameter.allowed;
  const std::string name = "parameter " + parameter.key;
  if (parameter.whole()) {
    return static_cast<double>(
        parse_integer(name, text, static_cast<std::int64_t>(low), static_cast<std::int64_t>(high)));
  }
  const auto value = parse_number(text);
  if (!value || *value < low || *value > high) {
    throw InputError(fmt::format("{} must be a number from {} to {}, not {}", name, readable(low, 6),
                                 readable(high, 6), in_quotes(text)));
  }
  return *value + 0.0;  // Adding zero turns -0 into 0.
}

}  // namespace

Parameters& Parameters::operator+=(const Parameters& more) {
  list_.insert(list_.end(), more.list_.begin(), more.list_.end());
  return *this;
}

bool Parameters::has(std::string_view key) const {
  return find_key(list_, key) != nullptr;
}

bool Parameters::allows(std::string_view key, double value) const {
  const Parameter* parameter = find_key(list_, key);
  return parameter != nullptr && value >= parameter->allowed.low && value <= parameter->allowed.high;
}

double Parameters::operator[](std::string_view key) const {
  const Parameter* parameter = find_key(list_, key);
  if (parameter == nullptr) throw std::logic_error(fmt::format("undeclared parameter {}", key));
  return parameter->value;
}

void Parameters::set(const Assignments& assignments) {
  for (const auto& [key, text] : assignments) {
    Parameter* parameter = find_key(list_, key);
    if (parameter == nullptr) {
      std::vector<std::string> keys;
      keys.reserve(list_.size());
      for (const Parameter& known : list_) keys.push_back(known.key);
      throw InputError(
          fmt::format("unknown parameter {}; choose from {}", in_quotes(key), listed(keys, "or")));
    }
    parameter->value = parse_value(*parameter, text);
  }
}

void Parameters::preset(std::string_view key, double value) {
  if (Parameter* parameter = find_key(list_, key)) parameter->value = parameter->standard = value;
}

Assignments Parameters::changed() const {
  Assignments assignments;
  for (const Parameter& parameter : list_) {
    if (parameter.value != parameter.standard)
      assignments.emplace_back(parameter.key, exact_text(parameter.value));
  }
  return assignments;
}

Json Parameters::json() const {
  Json values = Json::object();
  for (const Parameter& parameter : list_) values[parameter.key] = json_number(parameter.value);
  return values;
}

}  // namespace swarmlab
