// Text to JSON, within limits on depth and memory.
#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/formats/json.hpp"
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
    // The library copies all members when an object grows, so the top one gets room for what
    // ReadOptions::with adds.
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
    weight_ += weight;
    if (weight_ > value_limit) {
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

}  // namespace

Json parse_json(std::string_view text) {
  Builder builder(text);
  Json::sax_parse(text.begin(), text.end(), &builder);
  return std::move(builder.document);
}

}  // namespace swarmlab
