#include "engine/problems/flexible_job_shop/problem.hpp"

#include <nlohmann/json.hpp>

#include "engine/problems/flexible_job_shop/algorithms.hpp"
#include "engine/problems/flexible_job_shop/board.hpp"
#include "engine/problems/flexible_job_shop/generator.hpp"
#include "engine/problems/flexible_job_shop/instance.hpp"
#include "engine/problems/flexible_job_shop/shop_file.hpp"
#include "engine/problems/flexible_job_shop/table.hpp"

namespace swarmlab::flexible_job_shop {

Problem problem() {
  return {
      .name = "flexible-job-shop",
      .title = "Flexible job shop",
      .objective = "Weighted sum",
      .paper =
          "Xia and Wu (2005), An effective hybrid optimization approach for multi-objective flexible "
          "job-shop scheduling problems",
      .algorithms = {pso_sa(), keyed_pso(), keyed_de(), keyed_random(), best(), exact()},
      .built_ins = {{"shop-3x3",
                     "Three jobs, three machines",
                     {{"population", 6},
                      {"level_limit", 3},
                      {"inertia", 0.9},
                      {"own_pull", 2},
                      {"swarm_pull", 2},
                      {"start_temperature", 3},
                      {"end_temperature", 0.3},
                      {"cooling", 0.7},
                      {"inertia_span", 20}},
                     20},
                    {"kacem-8x8", "Kacem 8 × 8"},
                    {"kacem-10x10", "Kacem 10 × 10"},
                    {"kacem-15x10", "Kacem 15 × 10", {{"population", 200}}},
                    {"shop-15x8", "15 jobs, makespan only", {{"population", 30}}}},
      .parse = [](const Field& fields) { return std::make_shared<const Shop>(fields); },
      .read = read_shop_file,
      .foreign_formats = {"flexible job shop (.fjs)", "classical job shop"},
      .layouts = layouts(),
      .generator = generator_parameters(),
      .generate = generate,
      .planner = planner_of,
  };
}

}  // namespace swarmlab::flexible_job_shop
