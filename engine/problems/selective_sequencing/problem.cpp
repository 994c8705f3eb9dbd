#include "engine/problems/selective_sequencing/problem.hpp"

#include <nlohmann/json.hpp>

#include "engine/problems/selective_sequencing/algorithms.hpp"
#include "engine/problems/selective_sequencing/board.hpp"
#include "engine/problems/selective_sequencing/generator.hpp"
#include "engine/problems/selective_sequencing/instance.hpp"
#include "engine/problems/selective_sequencing/table.hpp"
#include "engine/search/algorithms.hpp"

namespace swarmlab::selective_sequencing {

Problem problem() {
  return {
      .name = "selective-sequencing",
      .title = "Selective sequencing",
      .objective = "Unused capacity",
      .paper =
          "Li and Tian (2015), An improved particle swarm optimization for selective single machine "
          "scheduling with sequence dependent setup costs and downstream demands",
      .algorithms = {pso_avns(), pso_random_vns(), pso_gbest_avns(), pso_vns(), plain_pso(), plain_de(),
                     plain_random(), best(), exact()},
      .built_ins =
          {{"selective-7",
            "Seven jobs",
            {{"population", 6}, {"elites", 4}, {"rounds", 4}, {"inertia_span", 30}},
            30},
           {"selective-table-1", "The paper's ten jobs", {{"population", 8}, {"inertia_span", 50}}, 50},
           {"selective-tight-20", "20 jobs, tight", {{"population", 20}, {"inertia_span", 200}}, 200},
           {"selective-tight-50", "50 jobs, tight", {{"population", 50}}},
           {"selective-tight-100", "100 jobs, tight", {{"population", 50}}},
           {"selective-tight-200", "200 jobs, tight", {{"population", 50}}},
           {"selective-50", "50 jobs, the paper's recipe", {{"population", 50}}},
           {"selective-200", "200 jobs, the paper's recipe", {{"population", 50}}}},
      .parse = [](const Field& fields) { return std::make_shared<const Plant>(fields); },
      .layouts = layouts(),
      .generator = generator_parameters(),
      .generate = generate,
      .planner = planner_of,
  };
}

}  // namespace swarmlab::selective_sequencing
