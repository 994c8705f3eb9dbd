#include "engine/problems/vehicle_routing/held_plans.hpp"

#include "engine/problems/vehicle_routing/plan.hpp"

namespace swarmlab::vehicle_routing {

void hold_plan(const Deliveries& instance, DirectState& state, int member, const Plan& plan) {
  std::vector<double> keys(state.members.keys.columns());
  std::fill_n(keys.begin(), instance.customers(), 1.0);
  const double step = 2.0 / instance.customers();
  double key = step / 2 - 1;
  for (const int site : plan) {
    if (site <= depot) continue;
    keys[site - 1] = key;
    key += step;
  }
  state.hold(member, keys, plan, cost_of(instance.network(), plan));
}

Pane map_pane(const Deliveries& instance, std::string title, const Plan& plan) {
  return {std::move(title), std::move(instance.picture(plan, {}).panes.front().chart)};
}

}  // namespace swarmlab::vehicle_routing
