#pragma once

#include "engine/problems/vehicle_routing/instance.hpp"
#include "engine/problems/vehicle_routing/plan.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::vehicle_routing {

inline NamedInstance routing_from(const std::string& fields) {
  return testing::instance_from("vehicle-routing", fields);
}

inline const Network& network_of(const NamedInstance& instance) {
  return instance.data->as<Deliveries>().network();
}

/// A small instance on a coarse grid, where ties, waiting and broken triangle inequalities are all common.
inline NamedInstance random_routing(std::uint64_t seed, int customers) {
  Random random(seed);
  Network network;
  network.vehicles = random.integer(2, customers);
  network.capacity = random.integer(5, 25);
  network.speed = random.below(2) == 0 ? 1 : 1.5;
  network.convention = static_cast<Convention>(random.below(3));
  network.sites.push_back({0, 0, 0, 2, 70, 0});
  const int width = random.integer(5, 40);
  const int service = random.below(3);
  for (int customer = 0; customer < customers; ++customer) {
    Site& site = network.sites.emplace_back();
    site.x = random.integer(-7, 7);
    site.y = random.integer(-7, 7);
    site.demand = random.integer(0, 5);
    site.due = random.integer(12, 55);
    site.ready = std::max(0.0, site.due - random.integer(0, width));
    site.service = service;
  }
  return routing_from(fields_of(network).dump().substr(1, fields_of(network).dump().size() - 2));
}

/// By the plain evaluator.
inline bool drivable(const Network& network, const std::vector<int>& route) {
  const Journey journey = drive(network, route);
  return !journey.overloaded && std::all_of(journey.visits.begin(), journey.visits.end(),
                                            [](const Journey::Visit& visit) { return visit.lateness == 0; });
}

inline Verdict verdict_on(const NamedInstance& instance, const Plan& plan) {
  return instance.data->check(Field(instance.data->solution(plan)));
}

}  // namespace swarmlab::vehicle_routing
