#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace swarmlab {

/// Doubles hold every whole number up to this one.
inline constexpr double largest_exact_integer = 9'007'199'254'740'991.0;

/// A finite decimal number that fills the whole text.
std::optional<double> parse_number(std::string_view text);

/// A whole number from `low` to `high`. Anything else is an InputError that starts with `name`.
std::int64_t parse_integer(std::string_view name, std::string_view text, std::int64_t low, std::int64_t high);

/// For files and addresses: the shortest text that reads back equal.
std::string exact_text(double value);

/// For people: "12,345.68", with at most `decimals` decimals; "1.2e+18" or "3e-07" where that would not do.
std::string readable(double value, int decimals = 2);

/// For columns of keys: "+0.35", "−1.20", "+3.1e5".
std::string signed_text(double value);

/// "1 job", "2,000 jobs".
std::string counted(double count, std::string_view noun);

}  // namespace swarmlab
