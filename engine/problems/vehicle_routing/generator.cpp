#include "engine/problems/vehicle_routing/generator.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/problems/vehicle_routing/construction.hpp"
#include "engine/problems/vehicle_routing/instance.hpp"

namespace swarmlab::vehicle_routing {
namespace {

constexpr int side = 100;
constexpr int cluster_size = 8;
constexpr int cluster_radius = 11;
constexpr int largest_demand = 30;

/// The one of a few draws that is furthest from the `taken` places, so that a map stays readable.
template <class Draw>
Site roomy_site(const std::vector<Site>& taken, int draws, Draw&& draw) {
  Site best;
  double most_room = -1;
  for (int attempt = 0; attempt < draws; ++attempt) {
    const Site site = draw();
    double room = infinity;
    for (const Site& other : taken) {
      room =
          std::min(room, (site.x - other.x) * (site.x - other.x) + (site.y - other.y) * (site.y - other.y));
    }
    if (room <= most_room) continue;
    most_room = room;
    best = site;
  }
  return best;
}

Site site_around(const Site& centre, int reach, Random& random) {
  const int across = random.integer(-reach, reach);
  const int up = random.integer(-reach, reach);
  return {centre.x + across, centre.y + up};
}

std::vector<Site> draw_positions(int customers, int clustered, Random& random) {
  const Site middle{side / 2.0, side / 2.0};
  std::vector<Site> sites{middle};
  std::vector<Site> centres{middle};
  const int clusters = std::max(1, clustered / cluster_size);
  for (int cluster = 0; cluster < clusters; ++cluster) {
    centres.push_back(
        roomy_site(centres, 8, [&] { return site_around(middle, side / 2 - cluster_radius, random); }));
  }
  for (int customer = 0; customer < customers; ++customer) {
    const Site& centre = customer < clustered ? centres[1 + customer * clusters / clustered] : middle;
    const int reach = customer < clustered ? cluster_radius : side / 2;
    sites.push_back(roomy_site(sites, 2, [&] { return site_around(centre, reach, random); }));
  }
  return sites;
}

}  // namespace

Parameters generator_parameters() {
  return {
      {"customers", "Customers", "The number of customers.", 25, {1, most_customers}, {4, 200}, 1},
      {"clustered",
       "Share in clusters",
       "0 scatters every customer, 1 puts all in clusters, 0.5 mixes the two.",
       0.5,
       {0, 1},
       {0, 1},
       0.1},
      {"capacity",
       "Capacity",
       "What a vehicle carries. Demands run from 1 to 30.",
       150,
       {largest_demand, 1e6},
       {30, 1000},
       1},
      {"horizon",
       "Depot closes at",
       "The end of the day. Crossing the map takes 100.",
       400,
       {250, 1e6},
       {250, 2000},
       1},
      {"window", "Window width", "The mean width of a customer's time window.", 80, {0, 1e6}, {10, 400}, 1},
      {"service", "Service time", "How long a vehicle stays at each customer.", 10, {0, 100}, {0, 100}, 1}};
}

Json generate(const Parameters& parameters, Random random) {
  const int customers = parameters.whole("customers");
  const int horizon = parameters.whole("horizon");
  const int service = parameters.whole("service");
  const int window = parameters.whole("window");
  Network network;
  network.capacity = parameters["capacity"];
  network.sites =
      draw_positions(customers, static_cast<int>(std::round(customers * parameters["clustered"])), random);
  network.sites[depot].due = horizon;
  network.tabulate();
  for (int customer = 1; customer <= customers; ++customer) {
    Site& site = network.sites[customer];
    const auto trip = static_cast<int>(std::ceil(network.distance(depot, customer)));
    const int last_start = horizon - trip - service;
    const int middle = random.integer(trip, last_start);
    const int half = random.integer(window / 4, window * 3 / 4);
    site.demand = random.integer(1, largest_demand);
    site.ready = std::max(0, middle - half);
    site.due = std::min(last_start, middle + half);
    site.service = service;
  }
  const int routes = quick_route_count(network);
  network.vehicles = std::min(customers, routes + 1 + routes / 4);
  return fields_of(network);
}

}  // namespace swarmlab::vehicle_routing
