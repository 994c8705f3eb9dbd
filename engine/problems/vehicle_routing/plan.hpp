#pragma once

#include <vector>

#include "engine/problems/vehicle_routing/network.hpp"

// A Plan lists each vehicle's customers and then the depot, so an idle vehicle is a lone 0. Customers that
// fitted nowhere follow, negated. A plan that is still being built leaves the others out.
namespace swarmlab::vehicle_routing {

/// A list of customers for each vehicle.
using Routes = std::vector<std::vector<int>>;

Routes routes_of(const Plan& plan);
Plan plan_of(const Routes& routes);
std::vector<int> stranded_in(const Plan& plan);
int vehicles_used(const Plan& plan);

/// What becomes of a vehicle that leaves when the depot opens and drives one route, late or not.
struct Journey {
  struct Visit {
    int site = depot;
    double arrival = 0;
    double start = 0;  ///< Of service, after any waiting.
    double departure = 0;
    double lateness = 0;
  };

  std::vector<Visit> visits;  ///< The last one is the return to the depot.
  double distance = 0;
  double load = 0;
  bool overloaded = false;
};

/// The slow, obvious evaluator.
Journey drive(const Network& network, const std::vector<int>& route);

/// The shortfall counts unserved customers, late arrivals, overloads and routes without a vehicle.
Cost cost_of(const Network& network, const Plan& plan);

}  // namespace swarmlab::vehicle_routing
