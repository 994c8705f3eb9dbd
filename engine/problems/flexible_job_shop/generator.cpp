#include "engine/problems/flexible_job_shop/generator.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/core/permutation.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/flexible_job_shop/instance.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// Draws `count` different machines, shuffling them to the front of `machines`.
std::vector<Alternative> draw_alternatives(std::vector<int>& machines, int count, int longest,
                                           Random& random) {
  std::vector<Alternative> alternatives;
  for (int drawn = 0; drawn < count; ++drawn) {
    std::swap(machines[drawn], machines[random.integer(drawn, static_cast<int>(machines.size()) - 1)]);
    alternatives.push_back({machines[drawn], static_cast<double>(random.integer(1, longest))});
  }
  return alternatives;
}

void require_room(double operations, int choices) {
  if (operations <= most_operations && operations * choices <= most_options) return;
  throw InputError(fmt::format("these settings allow {} with {}; a shop may have {} with {}",
                               counted(operations, "operation"), counted(operations * choices, "choice"),
                               readable(most_operations), readable(most_options)));
}

}  // namespace

Parameters generator_parameters() {
  return {{"jobs", "Jobs", "The number of jobs.", 10, {1, most_jobs}, {2, 30}, 1},
          {"machines", "Machines", "The number of machines.", 6, {1, most_machines}, {2, 15}, 1},
          {"operations", "Operations a job", "The most operations that a job has.", 5, {1, 1000}, {1, 15}, 1},
          {"spread",
           "Spread of lengths",
           "A job may have up to so many operations fewer.",
           1,
           {0, 1000},
           {0, 10},
           1},
          {"choices",
           "Machines to choose",
           "An operation can run on one to so many machines.",
           3,
           {1, most_machines},
           {1, 10},
           1},
          {"longest", "Longest time", "Times are drawn from 1 to this.", 10, {1, 1e6}, {2, 100}, 1}};
}

Json generate(const Parameters& parameters, Random random) {
  std::vector<int> machines = indices_below(parameters.whole("machines"));
  const int most = parameters.whole("operations");
  const int fewest = std::max(1, most - parameters.whole("spread"));
  const int choices = std::min(parameters.whole("choices"), parameters.whole("machines"));
  require_room(parameters["jobs"] * most, choices);
  std::vector<Routing> jobs(parameters.whole("jobs"));
  for (Routing& job : jobs) {
    job.resize(random.integer(fewest, most));
    for (auto& alternatives : job) {
      const int count = random.integer(1, choices);
      alternatives = draw_alternatives(machines, count, parameters.whole("longest"), random);
    }
  }
  return fields_of(parameters.whole("machines"), jobs);
}

}  // namespace swarmlab::flexible_job_shop
