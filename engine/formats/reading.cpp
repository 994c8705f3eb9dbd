#include "engine/formats/reading.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/numbers.hpp"

namespace swarmlab {
namespace {

void assign(Assignments& assignments, const std::string& key, const std::string& value) {
  std::erase_if(assignments, [&](const auto& earlier) { return earlier.first == key; });
  assignments.emplace_back(key, value);
}

void require_either(const std::string& name, const std::string& value, const char* one, const char* other) {
  if (value == one || value == other) return;
  throw InputError(fmt::format("{} must be {} or {}, not {}", name, one, other, in_quotes(value)));
}

}  // namespace

void ReadOptions::answer(const std::string& option, const std::string& value, std::string name) {
  if (name.empty()) name = in_quotes(option);
  const auto count = [&] { return static_cast<int>(parse_integer(name, trimmed(value), 1, 100'000'000)); };
  if (option == "decimal") require_either(name, value, "point", "comma");
  if (option == "shop") require_either(name, value, "flexible", "classical");
  if (option == "totals") require_either(name, value, "skip", "keep");
  if (option == "problem") {
    problem = value;
  } else if (option == "instance") {
    instance = count();
  } else if (option == "jobs") {
    jobs = count();
  } else if (option == "customers") {
    customers = count();
  } else if (option.starts_with("with.")) {
    assign(with, option.substr(5), value);
  } else if (option == "encoding" || option == "decimal" || option == "shop" || option == "totals" ||
             option.starts_with("column.")) {
    assign(answers, option, value);
  } else {
    throw InputError("there is no reading option " + in_quotes(option));
  }
}

std::string ReadOptions::answered(std::string_view option) const {
  const auto found = std::find_if(answers.rbegin(), answers.rend(),
                                  [&](const auto& given) { return given.first == option; });
  return found == answers.rend() ? "" : found->second;
}

bool ReadOptions::sets(std::string_view key) const {
  return std::any_of(with.begin(), with.end(), [&](const auto& given) { return given.first == key; });
}

}  // namespace swarmlab
