#include "engine/formats/numbers.hpp"

#include <fmt/core.h>

#include <cmath>
#include <cstdlib>

#include "engine/formats/input_error.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab {

std::optional<double> parse_number(std::string_view text) {
  // strtod alone would also take "nan", "inf" and hexadecimal.
  if (text.empty() || text.find_first_not_of("0123456789+-.eE") != std::string_view::npos) return {};
  const std::string terminated(text);
  char* end = nullptr;
  const double value = std::strtod(terminated.c_str(), &end);
  if (*end != '\0' || !std::isfinite(value)) return {};
  return value;
}

std::int64_t parse_integer(std::string_view name, std::string_view text, std::int64_t low,
                           std::int64_t high) {
  const auto value = parse_number(text);
  if (!value || *value != std::floor(*value) || *value < static_cast<double>(low) ||
      *value > static_cast<double>(high)) {
    throw InputError(fmt::format("{} must be a whole number from {} to {}, not {}", name, readable(low),
                                 readable(high), in_quotes(text)));
  }
  return static_cast<std::int64_t>(*value);
}

std::string exact_text(double value) {
  return fmt::format("{}", value);
}

std::string readable(double value, int decimals) {
  if (!std::isfinite(value)) return "–";
  const double size = std::abs(value);
  if (size >= 1e16 || (size > 0 && size < std::pow(10.0, -decimals))) return fmt::format("{:.2g}", value);
  std::string text = fmt::format("{:.{}f}", size, decimals);
  if (decimals > 0) {
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
  }
  for (std::size_t digits = std::min(text.find('.'), text.size()); digits > 3; digits -= 3) {
    text.insert(digits - 3, ",");
  }
  return value < 0 ? "-" + text : text;
}

std::string signed_text(double value) {
  const double size = std::abs(value);
  if (size == 0) return "0";
  const std::string sign = value < 0 ? "−" : "+";
  if (size >= 0.005 && size < 9999.5) return sign + fmt::format("{:.{}f}", size, size < 99.995 ? 2 : 0);
  const std::string scientific = fmt::format("{:.{}e}", size, size > 1e-9 && size < 1e9 ? 1 : 0);
  const std::size_t mark = scientific.find('e');
  return fmt::format("{}{}e{}", sign, scientific.substr(0, mark), std::stoi(scientific.substr(mark + 1)));
}

std::string counted(double count, std::string_view noun) {
  return fmt::format("{} {}{}", readable(count), noun, count == 1 ? "" : "s");
}

}  // namespace swarmlab
