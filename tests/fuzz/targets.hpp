#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace swarmlab::fuzzing {

/// A parser under test, for libFuzzer (tools/fuzz) and for the quick seeded mutations among the tests.
struct Target {
  std::string name;
  std::function<std::vector<std::string>()> seeds;  ///< Valid inputs, made from the project's own data.

  /// Whatever it accepts must read back equal where it can be written. A failure of that is a logic_error.
  std::function<void(std::string_view bytes)> parse;

  /// Whether the input was accepted. Any exception but an InputError of one printable line is a fault.
  bool accepts(std::string_view bytes) const;
};

const std::vector<Target>& targets();

}  // namespace swarmlab::fuzzing
