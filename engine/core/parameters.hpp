#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/formats/json.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab {

struct Range {
  double low = 0;
  double high = 1;
};

/// A number that users can set. Flags, help, the address and the page's sliders are all made from these.
struct Parameter {
  std::string key;
  std::string label;
  std::string help;
  double standard = 0;  ///< The default.
  Range allowed;
  Range usual;      ///< What a slider spans.
  double step = 1;  ///< What a slider moves by. Only whole numbers are allowed where it is 1.
  double value = standard;

  bool only_at_start = false;

  bool whole() const { return step == 1; }

  /// Whether it can change in mid-run. Whole numbers count things, and so shape an algorithm's state.
  bool live() const { return !whole() && !only_at_start; }
};

inline Parameter at_start(Parameter parameter) {
  parameter.only_at_start = true;
  return parameter;
}

class Parameters {
 public:
  Parameters() = default;
  Parameters(std::initializer_list<Parameter> list) : list_(list) {}

  Parameters& operator+=(const Parameters& more);

  bool has(std::string_view key) const;
  bool allows(std::string_view key, double value) const;
  double operator[](std::string_view key) const;
  int whole(std::string_view key) const { return static_cast<int>((*this)[key]); }

  /// Sets users' values. An unknown key or a value out of range is an InputError.
  void set(const Assignments& assignments);

  /// Makes `value` the default, where there is such a key.
  void preset(std::string_view key, double value);

  /// The values that differ from their defaults.
  Assignments changed() const;

  Json json() const;
  const std::vector<Parameter>& list() const { return list_; }

 private:
  std::vector<Parameter> list_;
};

}  // namespace swarmlab
