#include "engine/problems/weighted_tardiness/problem.hpp"

#include <nlohmann/json.hpp>

#include "engine/problems/weighted_tardiness/algorithms.hpp"
#include "engine/problems/weighted_tardiness/board.hpp"
#include "engine/problems/weighted_tardiness/generator.hpp"
#include "engine/problems/weighted_tardiness/instance.hpp"
#include "engine/problems/weighted_tardiness/or_library.hpp"
#include "engine/problems/weighted_tardiness/table.hpp"
#include "engine/search/algorithms.hpp"

namespace swarmlab::weighted_tardiness {

Problem problem() {
  return {
      .name = "weighted-tardiness",
      .title = "Weighted tardiness",
      .objective = "Weighted tardiness",
      .paper =
          "Tasgetiren, Liang, Sevkli and Gencyilmaz (2006), Particle swarm optimization and differential "
          "evolution for the single machine total weighted tardiness problem",
      .algorithms = {pso_vns(), plain_pso(), plain_de(), de_vns(), vns_alone(), plain_random(), best(),
                     exact()},
      .built_ins = {{"tardiness-6", "Six jobs", {{"population", 8}}, 30},
                    {"tardiness-20", "20 jobs", {{"population", 40}}, 200},
                    {"tardiness-40", "40 jobs"},
                    {"tardiness-100", "100 jobs"}},
      .parse = [](const Field& fields) { return std::make_shared<const Machine>(fields); },
      .read = read_or_library,
      .foreign_formats = {"OR-Library weighted tardiness"},
      .layouts = layouts(),
      .generator = generator_parameters(),
      .generate = generate,
      .planner = planner_of,
  };
}

}  // namespace swarmlab::weighted_tardiness
