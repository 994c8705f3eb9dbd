// Checked access to a parsed document.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/formats/json.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab {
namespace {

bool is_or_holds(const Json& holder, const Json* value) {
  if (&holder == value) return true;
  return holder.is_structured() && std::any_of(holder.begin(), holder.end(),
                                               [&](const Json& child) { return is_or_holds(child, value); });
}

/// The key of the member of `object` that is or holds `value`.
std::string key_of(const Json& object, const Json* value) {
  if (!object.is_object()) return "";
  for (const auto& item : object.items()) {
    if (is_or_holds(item.value(), value)) return item.key();
  }
  return "";
}

}  // namespace

bool Field::has(std::string_view key) const {
  if (!value_->is_object()) expected("an object {…}");
  return value_->contains(std::string(key));
}

Field Field::operator[](std::string_view key) const {
  if (!has(key)) fail(in_quotes(key) + " is missing");
  Field child(value_->at(std::string(key)), inside(in_quotes(key)));
  child.owner_ = place_;
  return child;
}

void Field::allow_only(std::initializer_list<std::string_view> keys) const {
  if (!value_->is_object()) expected("an object {…}");
  for (const auto& item : value_->items()) {
    if (std::find(keys.begin(), keys.end(), item.key()) != keys.end()) continue;
    fail(fmt::format("unknown key {}; the keys here are {}", in_quotes(item.key()),
                     listed({keys.begin(), keys.end()}, "and")));
  }
}

std::vector<Field> Field::list(std::string_view noun, std::size_t least, std::size_t most) const {
  if (!value_->is_array()) expected("a list […]");
  if (value_->size() < least || value_->size() > most) {
    const std::string wanted = least == most            ? counted(least, noun)
                               : value_->size() < least ? "at least " + counted(least, noun)
                                                        : "at most " + counted(most, noun);
    fail(fmt::format("must hold {}, not {}", wanted, readable(value_->size())));
  }
  // The noun says what the list's key would: `job 3`, not `"jobs", job 3`.
  const Field owner(*value_, place_.ends_with('"') ? owner_ : place_);
  std::vector<Field> elements;
  elements.reserve(value_->size());
  for (const Json& element : *value_) {
    std::string part = fmt::format("{} {}", noun, elements.size() + 1);
    if (element.is_object() && element.contains("name") && element["name"].is_string()) {
      part += " (" + printable(element["name"].get<std::string>(), 40) + ")";
    }
    elements.emplace_back(element, owner.inside(part));
  }
  return elements;
}

double Field::number(double low, double high) const {
  if (!value_->is_number() || value_->get<double>() < low || value_->get<double>() > high) {
    expected(fmt::format("a number from {} to {}", readable(low, 6), readable(high, 6)));
  }
  return value_->get<double>() + 0.0;  // Adding zero turns -0 into 0.
}

std::int64_t Field::integer(std::int64_t low, std::int64_t high) const {
  const double value = value_->is_number() ? value_->get<double>() : NAN;
  if (value != std::floor(value) || value < static_cast<double>(low) || value > static_cast<double>(high)) {
    expected(fmt::format("a whole number from {} to {}", readable(low), readable(high)));
  }
  return static_cast<std::int64_t>(value);
}

std::string Field::text() const {
  if (!value_->is_string()) expected("text in quotes");
  return value_->get<std::string>();
}

void Field::fail(const std::string& cause, std::string_view key) const {
  throw FieldError(place_, cause, !key.empty() && has(key) ? (*this)[key].json() : json());
}

FieldPath FieldError::path_in(const Json& document) const {
  FieldPath path{key_of(document, value_)};
  if (path.field.empty()) return path;
  const Json* record = &document.at(path.field);
  if (record->is_array() && record != value_) {
    const auto holds = [&](const Json& element) { return is_or_holds(element, value_); };
    path.index = static_cast<int>(std::find_if(record->begin(), record->end(), holds) - record->begin());
    record = &record->at(path.index);
  }
  path.key = key_of(*record, value_);
  return path;
}

void Field::expected(const std::string& kind) const {
  const std::string found = value_->dump(-1, ' ', false, Json::error_handler_t::replace);
  fail(fmt::format("must be {}, not {}", kind, printable(found, 40)));
}

std::string Field::inside(const std::string& part) const {
  return place_.empty() ? part : place_ + ", " + part;
}

void require_format(const Field& document, std::string_view format, int version) {
  if (!document.has("format")) document.fail(fmt::format(R"("format": "{}" is missing)", format));
  if (const std::string found = document["format"].text(); found != format) {
    document["format"].fail(fmt::format("must be {}, not {}", in_quotes(format), in_quotes(found)));
  }
  if (const auto found = document["version"].integer(1, 1'000'000); found > version) {
    document["version"].fail(
        fmt::format("{} needs a newer Swarmlab; this one reads version {}", found, version));
  }
}

}  // namespace swarmlab
