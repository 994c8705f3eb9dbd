#include "engine/problems/batch_delivery/problem.hpp"

#include <nlohmann/json.hpp>

#include "engine/problems/batch_delivery/algorithms.hpp"
#include "engine/problems/batch_delivery/board.hpp"
#include "engine/problems/batch_delivery/generator.hpp"
#include "engine/problems/batch_delivery/instance.hpp"
#include "engine/problems/batch_delivery/table.hpp"
#include "engine/problems/batch_delivery/taillard.hpp"
#include "engine/search/algorithms.hpp"

namespace swarmlab::batch_delivery {

Problem problem() {
  return {
      .name = "batch-delivery",
      .title = "Batch delivery",
      .objective = "Total cost",
      .paper =
          "Mazdeh and Noroozi, Minimizing total weighted tardiness and delivery costs with batch delivery "
          "capacity constraints",
      .algorithms = {pso_h_ls(), pso(), pso_h(), pso_ls(), plain_de(), plain_random(), best(), exact()},
      .built_ins = {{"delivery-6", "Six orders", {{"population", 8}}, 30},
                    {"delivery-4x2", "4 orders, 2 machines", {{"population", 8}}, 30},
                    {"delivery-6x3", "6 orders, 3 machines", {{"population", 20}}, 50},
                    {"delivery-8x3", "8 orders, 3 machines", {{"population", 30}}, 100},
                    {"delivery-10x4", "10 orders, 4 machines", {{"population", 30}}, 100},
                    {"delivery-15x5", "15 orders, 5 machines"},
                    {"delivery-20x5-sizes", "20 orders of mixed sizes"},
                    {"delivery-30x10", "30 orders, 10 machines"},
                    {"delivery-50x10", "50 orders, 10 machines"},
                    {"delivery-75x15", "75 orders, 15 machines"},
                    {"delivery-100x20", "100 orders, 20 machines"}},
      .parse = [](const Field& fields) { return std::make_shared<const Factory>(fields); },
      .read = read_taillard,
      .foreign_formats = {"Taillard flow shop"},
      .layouts = layouts(),
      .generator = generator_parameters(),
      .generate = generate,
      .planner = planner_of,
  };
}

}  // namespace swarmlab::batch_delivery
