#pragma once

#include <optional>
#include <string_view>

namespace swarmlab::tables {

/// A number as a spreadsheet shows it, under each decimal mark that makes sense of it. The other mark, a
/// space or an apostrophe may part its thousands.
struct SpeltNumber {
  std::optional<double> with_point;
  std::optional<double> with_comma;

  bool valid() const { return with_point || with_comma; }

  /// "1,234" and "1.234" are.
  bool ambiguous() const { return with_point && with_comma && *with_point != *with_comma; }
};

SpeltNumber spelt_number(std::string_view cell);

/// "08:30", "8:30:15" or "8:30 PM", as minutes after midnight. Hours may pass 24.
std::optional<double> clock_minutes(std::string_view cell);

inline bool is_numeric(std::string_view cell) {
  return spelt_number(cell).valid() || clock_minutes(cell);
}

}  // namespace swarmlab::tables
