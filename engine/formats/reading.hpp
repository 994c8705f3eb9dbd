#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "engine/formats/json.hpp"
#include "engine/formats/text.hpp"

// What goes into a reader besides the text, and what comes out of it besides the instance's fields.
namespace swarmlab {

struct ReadOptions {
  std::string problem;
  std::optional<int> instance;  ///< From 1.
  std::optional<int> jobs;
  std::optional<int> customers;  ///< Keeps only so many of the first.
  Assignments with;
  Assignments answers;  ///< To "encoding", "decimal", "shop", "totals" and "column.FIELD".

  /// Applies the answer to a Question, in place of any earlier one. A bad option or value is an
  /// InputError, which calls the option by `name` where that is given.
  void answer(const std::string& option, const std::string& value, std::string name = "");

  /// One of `answers`, or else empty.
  std::string answered(std::string_view option) const;

  /// Whether `with` gives this field.
  bool sets(std::string_view key) const;
};

/// Short sentences on what was understood.
struct Notes {
  std::vector<std::string> all;
  std::vector<std::string> warnings;  ///< Those that tell of something dropped, guessed or invented.

  void say(const std::string& sentence) { all.push_back(sentence); }
  void warn(const std::string& sentence) { warnings.push_back(all.emplace_back(sentence)); }

  void add(const Notes& more) {
    all.insert(all.end(), more.all.begin(), more.all.end());
    warnings.insert(warnings.end(), more.warnings.begin(), more.warnings.end());
  }
};

/// Where in a file or a Sheet a value came from.
struct Origin {
  std::string place;  ///< "line 12"
  int row = -1;
  int column = -1;
};

struct Reading {
  Notes notes;
  std::function<Origin(const FieldPath&)> origin;  ///< Optional.
};

}  // namespace swarmlab
