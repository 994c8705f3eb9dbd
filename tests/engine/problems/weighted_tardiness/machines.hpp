#pragma once

#include <numeric>

#include "engine/problems/weighted_tardiness/instance.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::testing {

/// Small values make for ties and zeros; a `unit` of 0.1 makes every sum round.
inline std::vector<weighted_tardiness::Job> random_tardiness_jobs(int count, double unit, Random& random) {
  const int longest = random.below(2) == 0 ? 4 : 100;
  const int latest = random.integer(1, count * longest / 2 + 1);
  std::vector<weighted_tardiness::Job> jobs(count);
  for (auto& job : jobs) {
    job.time = unit * random.integer(0, longest);
    job.weight = unit * random.integer(0, 10);
    job.due = unit * random.integer(0, latest);
  }
  return jobs;
}

inline NamedInstance tardiness_instance(const std::vector<weighted_tardiness::Job>& jobs) {
  return instance_from("weighted-tardiness",
                       "\"jobs\": " + weighted_tardiness::fields_of(jobs)["jobs"].dump());
}

inline Plan jobs_in_order(std::size_t count) {
  Plan sequence(count);
  std::iota(sequence.begin(), sequence.end(), 0);
  return sequence;
}

}  // namespace swarmlab::testing
