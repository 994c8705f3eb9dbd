#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/core/embedded.hpp"
#include "engine/problems/vehicle_routing/instance.hpp"
#include "engine/problems/vehicle_routing/plan.hpp"

namespace swarmlab::vehicle_routing {
namespace {

/// The plan that the paper prints for Tehran, and the positions by which that instance is recognised.
struct PrintedPlan {
  std::vector<Site> customers;
  Plan plan;

  PrintedPlan() {
    const Json instance = parse_json(embedded_files().at("vehicle-routing/tehran.json"));
    for (const Field& customer : Field(instance)["customers"].list("customer", 1, most_customers)) {
      customers.push_back({customer["x"].json().get<double>(), customer["y"].json().get<double>()});
    }
    plan = plan_of(
        read_routes(Field(parse_json(embedded_files().at("vehicle-routing/plans/tehran-paper.json")))));
  }
};

}  // namespace

std::vector<NamedPlan> Deliveries::landmarks() const {
  static const PrintedPlan printed;
  // Positions alone decide, so that the plan is still there to compare with at another speed or capacity.
  const bool tehran = std::equal(network_.sites.begin() + 1, network_.sites.end(), printed.customers.begin(),
                                 printed.customers.end(),
                                 [](const Site& a, const Site& b) { return a.x == b.x && a.y == b.y; });
  if (!tehran) return {};
  return {{"Paper's plan", printed.plan}};
}

}  // namespace swarmlab::vehicle_routing
