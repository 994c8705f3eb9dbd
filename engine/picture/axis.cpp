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

float Scale::clamped(double value) const {
  return std::clamp((*this)(value), std::min(first, last), std::max(first, last));
}

void ValueRange::cover(double value) {
  low = std::min(low, value);
  high = std::max(high, value);
}

ValueRange ValueRange::rounded(int steps, int steps_if_flat) const {
  const double start = low > 0 && low < high / 2 ? 0 : low;
  const double step = round_step((high > start ? high - start : std::max(std::abs(high), 1.0)) / steps);
  const double first = std::floor(start / step) * step;
  return {first, high > start ? std::max(std::ceil(high / step) * step, first + step)
                              : first + steps_if_flat * step};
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

std::vector<Tick> close_ticks_of(const Scale& scale, const Pen& pen, Type type, double finest) {
  constexpr float closest = 34;
  float spacing = closest;
  for (const Tick& tick : ticks_of(scale, closest, finest))
    spacing = std::max(spacing, pen.width(tick.label, type) + 12);
  return ticks_of(scale, spacing, finest);
}

}  // namespace swarmlab
