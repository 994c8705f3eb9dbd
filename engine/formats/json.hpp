#pragma once

#include <cstdint>
#include <initializer_list>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "engine/formats/input_error.hpp"

namespace swarmlab {

using Json = nlohmann::ordered_json;

/// Parses strictly. A syntax error names its line and column; a repeated key and deep nesting are refused.
Json parse_json(std::string_view text);

/// JSON with a line for each field and for each record of a list, which suits editing by hand.
std::string json_text(const Json& value);

/// A number that is written without ".0" where it is whole.
Json json_number(double value);

/// Indices from 0 as a list of the numbers from 1 that users see.
Json numbered_from_one(const std::vector<int>& indices);

/// Where a value stands in an instance's fields: "customers", 2, "demand".
struct FieldPath {
  std::string field;
  int index = -1;  ///< Where the field is a list.
  std::string key;
};

/// A mistake in one value, which a reader can trace back to the line that it was made from.
class FieldError : public InputError {
 public:
  FieldError(const std::string& place, const std::string& cause, const Json& value)
      : InputError(place, cause), value_(&value) {}

  /// `document` is the one that was being read, unchanged.
  FieldPath path_in(const Json& document) const;

 private:
  const Json* value_;
};

/// A value in a JSON document that knows its place (`job 3, "time"`), and names it in every error.
class Field {
 public:
  explicit Field(const Json& value, std::string place = "") : value_(&value), place_(std::move(place)) {}

  bool has(std::string_view key) const;
  Field operator[](std::string_view key) const;

  /// Refuses any other key, so that a misspelt one cannot silently drop a constraint.
  void allow_only(std::initializer_list<std::string_view> keys) const;

  /// The elements of a list, each placed as `noun` and its number.
  std::vector<Field> list(std::string_view noun, std::size_t least, std::size_t most) const;

  double number(double low, double high) const;
  std::int64_t integer(std::int64_t low, std::int64_t high) const;
  std::string text() const;

  /// The text of the optional "name".
  std::string name() const { return has("name") ? (*this)["name"].text() : ""; }

  const Json& json() const { return *value_; }
  const std::string& place() const { return place_; }

  /// Throws a FieldError. `key` names the member that is most to blame, for an editor to point at.
  [[noreturn]] void fail(const std::string& cause, std::string_view key = "") const;

 private:
  [[noreturn]] void expected(const std::string& kind) const;
  std::string inside(const std::string& part) const;

  const Json* value_;
  std::string place_;
  std::string owner_;  // The place of the object that holds this field.
};

/// Refuses a document whose "format" is not `format` or whose "version" is newer than `version`.
void require_format(const Field& document, std::string_view format, int version);

}  // namespace swarmlab
