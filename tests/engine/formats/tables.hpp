#pragma once

#include "engine/core/find_named.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::testing {

inline NamedInstance table_from(const std::string& text, const Assignments& answers = {}) {
  ReadOptions options;
  for (const auto& [option, value] : answers) options.answer(option, value);
  return read_instance(text, "t.csv", options);
}

inline Json table_fields(const std::string& text, const Assignments& answers = {}) {
  return table_from(text, answers).data->fields();
}

inline InputError caught(const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    return error;
  }
  return InputError("no error");
}

inline InputError table_error(const std::string& text, const Assignments& answers = {}) {
  return caught([&] { table_from(text, answers); });
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

inline std::string together(const std::vector<std::string>& sentences) {
  return listed(sentences, "");
}

}  // namespace swarmlab::testing
