#include "engine/problems/weighted_tardiness/generator.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/problems/weighted_tardiness/instance.hpp"

namespace swarmlab::weighted_tardiness {

Parameters generator_parameters() {
  return {{"jobs", "Jobs", "The number of jobs.", 40, {1, most_jobs}, {2, 100}, 1},
          {"rdd",
           "Due-date range",
           "RDD: the spread of the due dates, as a share of the total time.",
           0.6,
           {0, 2},
           {0.2, 1},
           0.2},
          {"tf",
           "Tardiness factor",
           "TF: the larger it is, the earlier the due dates.",
           0.6,
           {0, 1},
           {0.2, 1},
           0.2}};
}

Json generate(const Parameters& parameters, Random random) {
  std::vector<Job> jobs(parameters.whole("jobs"));
  double total_time = 0;
  for (Job& job : jobs) {
    job.time = random.integer(1, 100);
    job.weight = random.integer(1, 10);
    total_time += job.time;
  }
  const auto bound = [&](double side) {
    return static_cast<int>(std::round(total_time * (1 - parameters["tf"] + side * parameters["rdd"] / 2)));
  };
  // A negative due date becomes 0, as in the OR-Library's files.
  for (Job& job : jobs) job.due = std::max(0, random.integer(bound(-1), bound(1)));
  return fields_of(jobs);
}

}  // namespace swarmlab::weighted_tardiness
