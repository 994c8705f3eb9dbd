#include "engine/formats/json.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab {
namespace {

constexpr std::size_t depth_limit = 32;
constexpr std::size_t key_limit = 256;

// Above what the largest instances need. They bound the memory that a file of "[],[],…" could take.
constexpr std::size_t element_limit = 1'000'000;
constexpr std::size_t value_limit = 8'000'000;
constexpr std::size_t heavy_value = 4;  // A text, a key, a list or an object takes as much as four numbers.

/// Builds the document, and refuses what the library would accept silently or report badly.
class Builder final : public nlohmann::json_sax<Json> {
 public:
  explicit Builder(std::string_view text) : text_(text) {}

  Json document;

  bool null() override { return add(nullptr); }
  bool boolean(bool value) override { return add(value); }
  bool number_integer(number_integer_t value) override { return add(value); }
  bool number_unsigned(number_unsigned_t value) override { return add(value); }
  bool number_float(number_float_t value, const string_t&) override { return add(value); }
  bool string(string_t& value) override { return add(value, heavy_value); }
  bool binary(binary_t&) override { return false; }
  bool start_object(std::size_t) override { return open(); }
  bool start_array(std::size_t) override { return open(); }

  bool end_object() override {
    Level& level = levels_.back();
    Json::object_t members;
    // The library copies all members when an object grows, so the top one gets room for what --with may add.
    members.reserve(level.keys.size() + (levels_.size() == 1 ? 8 : 0));
    for (std::size_t at = 0; at < level.keys.size(); ++at) {
      members.push_back({std::move(level.keys[at]), std::move(level.values[at])});
    }
    return close(std::move(members));
  }

  bool end_array() override {
    levels_.back().values.shrink_to_fit();
    return close(std::move(levels_.back().values));
  }

  bool key(string_t& name) override {
    std::vector<std::string>& keys = levels_.back().keys;
    if (std::find(keys.begin(), keys.end(), name) != keys.end()) {
      throw InputError(place(), in_quotes(name) + " is given twice");
    }
    if (keys.size() == key_limit) throw InputError(place(), fmt::format("more than {} keys", key_limit));
    keys.push_back(name);
    weight_ += heavy_value;
    return true;
  }

  bool parse_error(std::size_t position, const std::string&, const Json::exception& error) override {
    const std::string_view before = text_.substr(0, std::max<std::size_t>(position, 1) - 1);
    // The library's message has its own code and place in front of the cause.
    std::string cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause.erase(0, dash != std::string::npos ? dash + 3 : cause.find("] ") + 2);
    throw InputError(fmt::format("line {}, column {}: not valid JSON: {}",
                                 std::count(before.begin(), before.end(), '\n') + 1,
                                 before.size() - (before.rfind('\n') + 1) + 1, printable(cause, 120)));
  }

 private:
  struct Level {
    std::vector<std::string> keys;
    Json::array_t values;
  };

  bool add(Json value, std::size_t weight = 1) {
    if ((weight_ += weight) > value_limit) {
      throw InputError("the JSON holds more than the limit of " + counted(value_limit, "value"));
    }
    if (levels_.empty()) {
      document = std::move(value);
    } else if (levels_.back().values.size() < element_limit) {
      levels_.back().values.push_back(std::move(value));
    } else {
      throw InputError(place(), "the list is longer than the limit of " + counted(element_limit, "value"));
    }
    return true;
  }

  bool open() {
    if (levels_.size() == depth_limit) {
      throw InputError(fmt::format("the JSON is nested more than {} levels deep", depth_limit));
    }
    levels_.emplace_back();
    return true;
  }

  bool close(Json value) {
    levels_.pop_back();
    return add(std::move(value), heavy_value);
  }

  std::string place() const {
    std::string text;
    for (std::size_t i = 0; i + 1 < levels_.size(); ++i) {
      const Level& level = levels_[i];
      if (i > 0) text += ", ";
      text += level.keys.empty() ? fmt::format("entry {}", level.values.size() + 1)
                                 : in_quotes(level.keys.back());
    }
    return text;
  }

  std::string_view text_;
  std::vector<Level> levels_;
  std::size_t weight_ = 0;
};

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

Json parse_json(std::string_view text) {
  Builder builder(text);
  Json::sax_parse(text.begin(), text.end(), &builder);
  return std::move(builder.document);
}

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
  fail(fmt::format("must be {}, not {}", kind, printable(scalar_text(*value_), 40)));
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
