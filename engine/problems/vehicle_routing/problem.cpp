#include "engine/problems/vehicle_routing/problem.hpp"

#include <nlohmann/json.hpp>

#include "engine/problems/vehicle_routing/algorithms.hpp"
#include "engine/problems/vehicle_routing/board.hpp"
#include "engine/problems/vehicle_routing/generator.hpp"
#include "engine/problems/vehicle_routing/instance.hpp"
#include "engine/problems/vehicle_routing/readers.hpp"
#include "engine/problems/vehicle_routing/route_list.hpp"
#include "engine/problems/vehicle_routing/table.hpp"
#include "engine/search/algorithms.hpp"

namespace swarmlab::vehicle_routing {
namespace {

/// Gives a plain algorithm as many evaluations as GLNPSO has, so that their default runs compare.
Algorithm on_paper_budget(Algorithm algorithm) {
  algorithm.iterations = paper_iterations;
  algorithm.parameters = [plain = algorithm.parameters](const Instance& instance) {
    Parameters parameters = plain(instance);
    parameters.preset("population", paper_particles);
    return parameters;
  };
  return algorithm;
}

}  // namespace

Problem problem() {
  return {
      .name = "vehicle-routing",
      .title = "Vehicle routing",
      .objective = "Distance",
      .paper = "Amini, A novel PSO for solving the VRPTW with real case study",
      .algorithms = {glnpso(), on_paper_budget(plain_pso()), on_paper_budget(plain_de()),
                     on_paper_budget(plain_random()), best(), exact()},
      .built_ins = {{"routing-6",
                     "Six customers",
                     {{"population", 6}, {"neighbours", 3}, {"inertia_span", 30}, {"speed_limit", 1}},
                     30},
                    {"tehran", "Tehran, 60 reservoirs"},
                    {"routing-clustered-25", "25 in clusters"},
                    {"routing-random-25", "25 scattered"},
                    {"routing-mixed-25", "25 mixed"},
                    {"routing-clustered-100", "100 in clusters"},
                    {"routing-random-100", "100 scattered"},
                    {"routing-mixed-100", "100 mixed"}},
      .parse = [](const Field& fields) { return std::make_shared<const Deliveries>(fields); },
      .read = read_benchmark,
      .foreign_formats = {"Solomon's routing layout", "VRPLIB with time windows"},
      .layouts = layouts(),
      .read_solution = read_route_list,
      .write_solution = write_route_list,
      .generator = generator_parameters(),
      .generate = generate,
      .planner = planner_of,
  };
}

}  // namespace swarmlab::vehicle_routing
