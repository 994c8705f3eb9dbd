#include "engine/problems/landscape/functions.hpp"

#include <algorithm>
#include <cmath>

#include "engine/core/maths.hpp"

namespace swarmlab::landscape {
namespace {

double squared(double value) {
  return value * value;
}

double sphere(double x, double y) {
  return x * x + y * y;
}

double rosenbrock(double x, double y) {
  return 100 * squared(y - x * x) + squared(1 - x);
}

double rastrigin(double x, double y) {
  return sphere(x, y) + 10 * (2 - portable::cos_turns(x) - portable::cos_turns(y));
}

/// Grouped so that each part is exactly 0 at the origin.
double ackley(double x, double y) {
  const double funnel = 1 - portable::exp(-0.2 * std::sqrt(sphere(x, y) / 2));
  const double ripples =
      portable::exp(1) - portable::exp((portable::cos_turns(x) + portable::cos_turns(y)) / 2);
  return std::max(0.0, 20 * funnel + ripples);
}

double himmelblau(double x, double y) {
  return squared(x * x + y - 11) + squared(x + y * y - 7);
}

}  // namespace

const std::vector<Function>& functions() {
  static const std::vector<Function> all{
      {"sphere", "Sphere", "One bowl", "x² + y²", sphere, {{0, 0}}, 5, {1, 4, 9, 16, 25, 36, 49, 64}},
      {"rosenbrock",
       "Rosenbrock",
       "A curved valley",
       "100·(y − x²)² + (1 − x)²",
       rosenbrock,
       {{1, 1}},
       2,
       {1, 3, 10, 30, 100, 300, 1000, 3000}},
      {"rastrigin",
       "Rastrigin",
       "A bowl full of pits",
       "20 + x² + y² − 10·cos 2πx − 10·cos 2πy",
       rastrigin,
       {{0, 0}},
       4,
       {5, 15, 25, 40, 55, 70}},
      {"ackley",
       "Ackley",
       "A funnel with ripples",
       "20 + e − 20·exp(−0.2·sqrt((x² + y²)/2)) − exp((cos 2πx + cos 2πy)/2)",
       ackley,
       {{0, 0}},
       4,
       {2, 4, 6, 8, 10, 12}},
      {"himmelblau",
       "Himmelblau",
       "Four equal minima",
       "(x² + y − 11)² + (x + y² − 7)²",
       himmelblau,
       {{3, 2}, {-2.805118087, 3.131312518}, {-3.779310253, -3.283185991}, {3.584428340, -1.848126527}},
       4.5,
       {5, 20, 50, 100, 150, 250, 500, 1000}},
  };
  return all;
}

}  // namespace swarmlab::landscape
