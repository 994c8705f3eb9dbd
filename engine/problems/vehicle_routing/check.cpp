// The plain evaluator, which every reported solution passes.

#include <fmt/core.h>

#include <algorithm>

#include "engine/core/permutation.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/vehicle_routing/instance.hpp"
#include "engine/problems/vehicle_routing/plan.hpp"

namespace swarmlab::vehicle_routing {
namespace {

void name_violations(const Network& network, const Journey& journey, int number, Verdict& verdict) {
  if (journey.overloaded) {
    verdict.violations.push_back(fmt::format("route {} carries {}, above the capacity of {}", number,
                                             readable(journey.load, 6), readable(network.capacity, 6)));
  }
  for (const Journey::Visit& visit : journey.visits) {
    if (visit.lateness == 0) continue;
    verdict.violations.push_back(
        fmt::format("route {} is late at {}: it arrives at {}, and the window closes at {}", number,
                    visit.site == depot ? "the depot" : fmt::format("customer {}", visit.site),
                    readable(visit.arrival, 6), readable(network.sites[visit.site].due, 6)));
  }
}

}  // namespace

Routes read_routes(const Field& solution) {
  Routes routes;
  for (const Field& route : solution["routes"].list("route", 0, 1'000'000)) {
    routes.push_back(read_indices(route));
    for (int& index : routes.back()) ++index;
  }
  return routes;
}

Verdict Deliveries::check(const Field& solution) const {
  const Routes routes = read_routes(solution);
  const auto exists = [&](int customer) { return customer >= 1 && customer <= customers(); };
  std::vector<int> indices;
  int used = 0;
  for (const auto& route : routes) {
    for (const int customer : route) indices.push_back(customer - 1);
    used += route.empty() ? 0 : 1;
  }
  Verdict verdict;
  verdict.violations = permutation_faults(indices, customers(), "customer", "the routes");
  if (used > network_.vehicles) {
    verdict.violations.push_back(
        fmt::format("there are {} routes for {}", readable(used), counted(network_.vehicles, "vehicle")));
  }
  double total = 0;
  bool measurable = true;
  for (std::size_t index = 0; index < routes.size(); ++index) {
    if (!std::all_of(routes[index].begin(), routes[index].end(), exists)) {
      measurable = false;
      continue;
    }
    const Journey journey = drive(network_, routes[index]);
    name_violations(network_, journey, static_cast<int>(index) + 1, verdict);
    total += journey.distance;
  }
  if (measurable) verdict.objective = settled(total);
  return verdict;
}

}  // namespace swarmlab::vehicle_routing
