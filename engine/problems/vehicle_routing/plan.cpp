#include "engine/problems/vehicle_routing/plan.hpp"

#include <algorithm>

namespace swarmlab::vehicle_routing {

Routes routes_of(const Plan& plan) {
  Routes routes(1);
  for (const int site : plan) {
    if (site == depot) routes.emplace_back();
    if (site > depot) routes.back().push_back(site);
  }
  routes.pop_back();
  return routes;
}

Plan plan_of(const Routes& routes) {
  Plan plan;
  for (const auto& route : routes) {
    plan.insert(plan.end(), route.begin(), route.end());
    plan.push_back(depot);
  }
  return plan;
}

std::vector<int> stranded_in(const Plan& plan) {
  std::vector<int> stranded;
  for (const int site : plan) {
    if (site < depot) stranded.push_back(-site);
  }
  return stranded;
}

int vehicles_used(const Plan& plan) {
  int used = 0;
  for (std::size_t at = 1; at < plan.size(); ++at) used += plan[at] == depot && plan[at - 1] != depot ? 1 : 0;
  return used;
}

Journey drive(const Network& network, const std::vector<int>& route) {
  Journey journey;
  int here = depot;
  double clock = network.sites[depot].ready;
  for (std::size_t place = 0; place <= route.size(); ++place) {
    const int next = place < route.size() ? route[place] : depot;
    const Site& site = network.sites[next];
    const double leg = network.measure(here, next);
    const double arrival = clock + leg / network.speed;
    const double start = std::max(arrival, site.ready);
    clock = start + site.service;
    journey.visits.push_back(
        {next, arrival, start, clock, start > site.due + tolerance ? start - site.due : 0});
    journey.distance += leg;
    journey.load += site.demand;
    here = next;
  }
  journey.overloaded = journey.load > network.capacity + tolerance;
  return journey;
}

Cost cost_of(const Network& network, const Plan& plan) {
  int faults = network.customers() + std::max(0, vehicles_used(plan) - network.vehicles);
  int here = depot;
  double total = 0;
  double distance = 0;
  double load = 0;
  double clock = network.sites[depot].ready;
  for (const int next : plan) {
    if (next < depot) break;
    const Site& site = network.sites[next];
    const double leg = network.distance(here, next);
    const double start = std::max(clock + leg / network.speed, site.ready);
    faults += start > site.due + tolerance ? 1 : 0;
    clock = start + site.service;
    distance += leg;
    load += site.demand;
    here = next;
    if (next != depot) {
      --faults;
      continue;
    }
    faults += load > network.capacity + tolerance ? 1 : 0;
    total += distance;
    distance = load = 0;
    clock = site.ready;
  }
  return {settled(total), static_cast<double>(faults)};
}

}  // namespace swarmlab::vehicle_routing
