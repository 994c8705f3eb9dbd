#pragma once

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "engine/core/candidate.hpp"

namespace swarmlab::weighted_tardiness {

inline constexpr int most_jobs = 10'000;
inline constexpr double largest_value = 1e12;

/// Exactly max(0, x), for which compilers emit a branch that is mispredicted half the time.
inline double positive_part(double x) {
  return (x + std::abs(x)) / 2;
}

struct Job {
  double time = 0;
  double weight = 0;
  double due = 0;

  double tardiness(double end) const { return positive_part(end - due); }
  double cost(double end) const { return weight * tardiness(end); }
};

/// The objective, equation (3), worked out in full.
inline double total_cost(const std::vector<Job>& jobs, const Plan& sequence) {
  double clock = 0;
  double cost = 0;
  for (const int job : sequence) {
    clock += jobs[job].time;
    cost += jobs[job].cost(clock);
  }
  return cost;
}

}  // namespace swarmlab::weighted_tardiness
