#include "engine/core/maths.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace swarmlab::portable {

double exp(double x) {
  // ln 2 in two parts, of which the first has an exact product with any exponent.
  constexpr double ln2_high = 0x1.62e42fee00000p-1;
  constexpr double ln2_low = 0x1.a39ef35793c76p-33;
  x = std::clamp(x, -800.0, 800.0);
  const double twos = std::floor(x * std::numbers::log2e + 0.5);
  const double rest = x - twos * ln2_high - twos * ln2_low;
  double sum = 1;
  for (int term = 13; term > 0; --term) sum = 1 + sum * (rest / term);
  return std::ldexp(sum, static_cast<int>(twos));
}

double log(double x) {
  int twos = 0;
  double rest = std::frexp(x, &twos);
  if (rest < std::numbers::sqrt2 / 2) {
    rest *= 2;
    --twos;
  }
  // ln r = 2 artanh((r − 1) / (r + 1)).
  const double ratio = (rest - 1) / (rest + 1);
  double sum = 0;
  for (int odd = 21; odd > 0; odd -= 2) sum = 1.0 / odd + sum * (ratio * ratio);
  return twos * std::numbers::ln2 + 2 * ratio * sum;
}

double cos_turns(double turns) {
  const double near = std::abs(turns - std::round(turns));
  // cos 2πt = sin 2π(¼ − t), whose angle is within a quarter turn.
  const double angle = 2 * std::numbers::pi * (0.25 - near);
  double sum = 1;
  for (int odd = 23; odd > 1; odd -= 2) sum = 1 - sum * (angle * angle) / (odd * (odd - 1));
  return near == 0 ? 1 : std::clamp(angle * sum, -1.0, 1.0);
}

}  // namespace swarmlab::portable
