#include "engine/picture/axis.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/formats/numbers.hpp"

namespace swarmlab {

float Scale::operator()(double value) const {
  const double share = logarithmic ? std::log(std::max(value, low) / low) / std::log(high / low)
                                   : (value - low) / (high - low);
  // Far-off values are drawn cut off, and must not overflow a float on the way.
  return first + (last - first) * static_cast<float>(std::clamp(share, -1e4, 1e4));
}

double round_step(double value) {
  const double power = std::pow(10.0, std::floor(std::log10(value)));
  for (const double factor : {1.0, 2.0, 5.0}) {
    if (factor * power >= value * (1 - 1e-12)) return factor * power;
  }
  return 10 * power;
}

std::vector<Tick> ticks_of(const Scale& scale, float spacing, double finest) {
  const double most = std::max(1.0F, std::abs(scale.last - scale.first) / spacing);
  const double low = scale.logarithmic ? std::log10(scale.low) : scale.low;
  const double high = scale.logarithmic ? std::log10(scale.high) : scale.high;
  if (!(high > low)) return {};
  const double step = round_step(std::max((high - low) / most, scale.logarithmic ? 1 : finest));
  const double first = std::ceil(low / step - 1e-9);
  std::vector<Tick> ticks;
  for (int index = 0; index <= most + 1 && (first + index) * step <= high + step * 1e-9; ++index) {
    const double at = (first + index) * step;
    const double value = scale.logarithmic ? std::pow(10.0, at) : at;
    const bool power = scale.logarithmic && (at < -3 || at > 5);
    const std::string digits = power ? fmt::format("1e{:.0f}", at) : readable(std::abs(value), 6);
    ticks.push_back({value, value < 0 ? "−" + digits : digits});
  }
  return ticks;
}

}  // namespace swarmlab
