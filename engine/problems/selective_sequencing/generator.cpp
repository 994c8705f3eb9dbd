#include "engine/problems/selective_sequencing/generator.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/problems/selective_sequencing/instance.hpp"

namespace swarmlab::selective_sequencing {
namespace {

Parameter factor(const char* key, const char* label, const char* help, double standard) {
  return {key, label, help, standard, {0, 1}, {0, 1}, 0.01};
}

/// The nudge keeps 0.6 × 35 at 21.
double share_of(double total, double share) {
  return std::floor(total * share + 1e-9);
}

}  // namespace

Parameters generator_parameters() {
  return {
      {"jobs", "Jobs", "The number of jobs to select from.", 50, {1, most_jobs}, {5, 200}, 1},
      {"lines", "Lines", "The number of downstream lines.", 3, {1, most_lines}, {1, 7}, 1},
      factor("horizon_factor", "Horizon factor",
             "The horizon, as a share of the time that all jobs take with average setups. Tight instances "
             "take 0.2.",
             0.6),
      factor("demand_factor", "Demand factor",
             "A line's demand, as a share of its jobs' weight. Tight instances take 0.1.", 0.4),
      factor("storage_factor", "Storage factor", "A line's storage, as a share of its jobs' weight.", 0.8),
      factor("capacity_factor", "Capacity factor", "The machine's capacity, as a share of all jobs' weight.",
             0.6),
      {"longest_setup", "Longest setup", "Setups are drawn from 1 to this.", 10, {1, 10'000}, {1, 100}, 1}};
}

Json generate(const Parameters& parameters, Random random) {
  Shop shop;
  shop.lines.resize(parameters.whole("lines"));
  shop.jobs.resize(parameters.whole("jobs"));
  std::vector<double> line_weights(shop.lines.size());
  double times = 0;
  double weights = 0;
  for (Job& job : shop.jobs) {
    job.time = random.integer(1, 20);
    job.weight = random.integer(5, 20);
    job.line = random.below(shop.line_count());
    times += job.time;
    weights += job.weight;
    line_weights[job.line] += job.weight;
  }
  const int longest_setup = parameters.whole("longest_setup");
  double setups = 0;
  for (int from = 0; from <= shop.idle(); ++from) {
    for (int to = 0; to <= shop.idle(); ++to) {
      const bool none = from == to || from == shop.idle() || to == shop.idle();
      setups += shop.setups.emplace_back(none ? 0 : random.integer(1, longest_setup));
    }
  }
  shop.capacity = share_of(weights, parameters["capacity_factor"]);
  // n − 1 average setups, out of n·(n − 1), are an n-th of their sum.
  shop.horizon = share_of(times + setups / shop.count(), parameters["horizon_factor"]);
  for (int line = 0; line < shop.line_count(); ++line) {
    shop.lines[line].demand = share_of(line_weights[line], parameters["demand_factor"]);
    shop.lines[line].storage = share_of(line_weights[line], parameters["storage_factor"]);
  }
  return fields_of(shop);
}

}  // namespace swarmlab::selective_sequencing
