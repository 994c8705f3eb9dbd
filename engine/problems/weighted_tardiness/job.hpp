#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "engine/core/candidate.hpp"

namespace swarmlab::weighted_tardiness {

inline constexpr int most_jobs = 10'000;
inline constexpr double largest_value = 1e12;

struct Job {
  double time = 0;
  double weight = 0;
  double due = 0;

  double tardiness(double end) const { return std::max(0.0, end - due); }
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
