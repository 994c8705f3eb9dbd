#include "engine/experiment/distributions.hpp"

#include <cmath>
#include <numbers>
#include <utility>

#include "engine/core/maths.hpp"

namespace swarmlab::experiments {
namespace {

constexpr int most_terms = 100'000;
constexpr double precision = 1e-15;

/// Stirling's series, after shifting `x` up to where that is accurate.
double log_gamma(double x) {
  double shifts = 1;
  while (x < 20) shifts *= x++;
  const double r = 1 / (x * x);
  const double series = (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r / 1188)))) / x;
  return (x - 0.5) * portable::log(x) - x + portable::log(2 * std::numbers::pi) / 2 + series -
         portable::log(shifts);
}

/// first + a₁ / (b₁ + a₂ / (b₂ + …)) by Lentz's method, where `term(n)` gives aₙ and bₙ.
template <class Term>
double continued_fraction(double first, Term term) {
  const auto off_zero = [](double value) { return value == 0 ? 1e-300 : value; };
  double value = off_zero(first);
  double numerators = value;
  double denominators = 0;
  for (int n = 1; n < most_terms; ++n) {
    const auto [a, b] = term(n);
    denominators = 1 / off_zero(b + a * denominators);
    numerators = off_zero(b + a / numerators);
    value *= numerators * denominators;
    if (std::abs(numerators * denominators - 1) < precision) break;
  }
  return value;
}

/// The regularised upper incomplete gamma function Q(a, x).
double upper_gamma(double a, double x) {
  if (x <= 0) return 1;
  const double factor = portable::exp(a * portable::log(x) - x - log_gamma(a));
  if (x >= a + 1) {
    const auto term = [&](int n) { return std::pair(n * (a - n), x + 1 - a + 2 * n); };
    return factor / continued_fraction(x + 1 - a, term);
  }
  double term = 1 / a;
  double sum = term;
  for (int n = 1; term > sum * precision; ++n) {
    term *= x / (a + n);
    sum += term;
  }
  return 1 - factor * sum;
}

/// The regularised incomplete beta function I(x; a, b), where `rest` is 1 − x.
double incomplete_beta(double a, double b, double x, double rest) {
  if (x <= 0) return 0;
  if (x > (a + 1) / (a + b + 2) && rest < (b + 1) / (a + b + 2)) return 1 - incomplete_beta(b, a, rest, x);
  const auto term = [&](int n) {
    const int m = n / 2;
    const double top = n % 2 == 0 ? m * (b - m) : -(a + m) * (a + b + m);
    return std::pair(top * x / ((a + n - 1) * (a + n)), 1.0);
  };
  const double log_beta = log_gamma(a) + log_gamma(b) - log_gamma(a + b);
  return portable::exp(a * portable::log(x) + b * portable::log(rest) - log_beta) /
         (a * continued_fraction(1, term));
}

}  // namespace

double normal_tails(double z) {
  return upper_gamma(0.5, z * z / 2);
}

double student_tails(double t, double degrees) {
  if (std::isinf(t * t)) return 0;
  return incomplete_beta(degrees / 2, 0.5, degrees / (degrees + t * t), t * t / (degrees + t * t));
}

double chi_squared_tail(double x, double degrees) {
  return upper_gamma(degrees / 2, x / 2);
}

}  // namespace swarmlab::experiments
