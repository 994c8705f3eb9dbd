#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace swarmlab::web::lessons {

/// A number is NaN where the run has none yet, and then fails every comparison.
using Value = std::variant<double, bool, std::string>;

/// These take a value of one kind. Any other is an InputError.
double number_of(const Value& value);
bool truth_of(const Value& value);
const std::string& text_of(const Value& value);

/// `later.key('D')` in a formula.
struct Mention {
  std::string run;  ///< Empty for the scene.
  std::string name;
  std::vector<Value> arguments;
  int seed = 0;  ///< Above 0, it replaces the run's own.
};

/// What the names in a formula stand for.
class Scope {
 public:
  virtual ~Scope() = default;
  virtual Value value_of(const Mention& mention) = 0;
};

// No part of a formula is skipped, so that one evaluation finds every mistake in it. Mistakes are
// InputErrors.

Value evaluate(std::string_view formula, Scope& scope);

/// Fails where the condition is false, with the numbers that make it so.
void require(std::string_view condition, Scope& scope);

/// Replaces each `{formula}`, `{formula:DECIMALS}` and `{formula:+}`. Unless `lenient`, a NaN is a mistake.
std::string filled(std::string_view text, Scope& scope, bool lenient = false);

/// The numbers in a text such as "2 of 1,600", in order.
std::vector<double> numbers_in(std::string_view text);

/// With a hyphen for each typographic minus.
std::string with_plain_minus(std::string_view text);

}  // namespace swarmlab::web::lessons
