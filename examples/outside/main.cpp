// Prints the results of four runs: an algorithm of ours and one of Swarmlab's, on a problem of each.

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "bare_bones.hpp"
#include "engine/problems/loading.hpp"
#include "parallel_machines.hpp"

namespace {

void solve_both_ways(swarmlab::NamedInstance instance, swarmlab::Json& results) {
  swarmlab::Problem problem = *instance.problem;
  problem.algorithms.push_back(swarmlab::bare_bones());
  instance.problem = &problem;
  for (const char* algorithm : {"pso", "bare-bones"}) {
    const swarmlab::Study study(instance, algorithm, {{"population", "20"}}, /*run_seed=*/1);
    swarmlab::Run run = study.start();
    run.finish({.iterations = 50});
    results.push_back(study.result(run, /*seconds=*/0));
  }
}

}  // namespace

int main() try {
  swarmlab::Json results = swarmlab::Json::array();
  solve_both_ways(swarmlab::built_in_instance("tardiness-20").value(), results);

  const swarmlab::Problem machines = swarmlab::parallel_machines::problem();
  const swarmlab::Json fields{{"machines", 4}, {"times", {7, 7, 6, 6, 5, 5, 4, 4, 4}}};
  solve_both_ways({&machines, machines.parse(swarmlab::Field(fields)), "nine-jobs"}, results);

  fmt::print("{}", swarmlab::json_text(results));
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
