#include "engine/problems/vehicle_routing/draft.hpp"

#include "engine/problems/vehicle_routing/plan.hpp"

namespace swarmlab::vehicle_routing {

void Draft::load(const Network& network, const Plan& plan) {
  *this = {};
  vehicle_of_.assign(network.sites.size(), no_vehicle);
  const Routes routes = routes_of(plan);
  routes_.assign(routes.size(), Route(network));
  kept_routes_ = routes_;
  is_touched_.resize(routes.size());
  for (int vehicle = 0; vehicle < std::ssize(routes); ++vehicle) reroute(network, vehicle, routes[vehicle]);
  now_.unplaced.clear();
  for (int customer = 1; customer <= network.customers(); ++customer) {
    if (vehicle_of_[customer] == no_vehicle) now_.unplaced.push_back(customer);
  }
  keep();
}

void Draft::write(Plan& plan, bool stranded) const {
  plan.clear();
  for (const Route& route : routes_) {
    if (!route.empty()) route.append_to(plan);
  }
  if (!stranded) return;
  for (const int customer : now_.unplaced) plan.push_back(-customer);
}

int Draft::place_of(int customer) const {
  const Route& route = routes_[vehicle_of_[customer]];
  int place = 1;
  while (route[place].site != customer) ++place;
  return place;
}

int Draft::idle_vehicle(const Network& network) {
  const auto idle =
      std::find_if(routes_.begin(), routes_.end(), [](const Route& route) { return route.empty(); });
  const auto vehicle = static_cast<int>(idle - routes_.begin());
  if (idle == routes_.end()) {
    routes_.emplace_back(network);
    kept_routes_.emplace_back(network);
    is_touched_.push_back(0);
  }
  return vehicle;
}

void Draft::touch(int vehicle) {
  if (is_touched_[vehicle] != 0) return;
  is_touched_[vehicle] = 1;
  touched_.push_back(vehicle);
}

void Draft::insert(const Network& network, int vehicle, int place, int customer) {
  Route& route = routes_[vehicle];
  touch(vehicle);
  now_.used += route.empty() ? 1 : 0;
  now_.length -= route.length();
  route.insert(network, place, customer);
  now_.length += route.length();
  vehicle_of_[customer] = vehicle;
}

void Draft::reroute(const Network& network, int vehicle, std::span<const int> customers) {
  Route& route = routes_[vehicle];
  touch(vehicle);
  now_.used -= route.empty() ? 0 : 1;
  now_.length -= route.length();
  route.assign(network, customers);
  if (route.on_time()) {
    for (const int customer : customers) vehicle_of_[customer] = vehicle;
  } else {
    for (const int customer : customers) unplace(customer);
    route.assign(network, {});
  }
  now_.used += route.empty() ? 0 : 1;
  now_.length += route.length();
}

bool Draft::swap_tails(const Network& network, int first, int first_place, int second, int second_place) {
  const Route& one = routes_[first];
  const Route& other = routes_[second];
  const auto reaches = [&](const Route::Stop& from, const Route::Stop& to) {
    return from.departure + network.distance(from.site, to.site) * network.pace <= to.deadline;
  };
  if (!reaches(one[first_place - 1], other[second_place]) ||
      !reaches(other[second_place - 1], one[first_place])) {
    return false;
  }
  scratch_.clear();
  const auto join = [&](const Route& head, int head_end, const Route& tail, int tail_start) {
    const std::size_t start = scratch_.size();
    for (int place = 1; place < head_end; ++place) scratch_.push_back(head[place].site);
    for (int place = tail_start; place <= tail.size(); ++place) scratch_.push_back(tail[place].site);
    double load = 0;
    for (std::size_t at = start; at < scratch_.size(); ++at) load += network.sites[scratch_[at]].demand;
    return load <= network.capacity + search_tolerance;
  };
  if (!join(one, first_place, other, second_place)) return false;
  const std::size_t split = scratch_.size();
  if (!join(other, second_place, one, first_place)) return false;
  reroute(network, first, std::span<const int>(scratch_).first(split));
  reroute(network, second, std::span<const int>(scratch_).subspan(split));
  return true;
}

void Draft::keep() {
  for (const int vehicle : touched_) {
    kept_routes_[vehicle] = routes_[vehicle];
    is_touched_[vehicle] = 0;
  }
  touched_.clear();
  // Summing afresh keeps rounding errors from building up over millions of changes.
  now_.length = 0;
  for (const Route& route : routes_) now_.length += route.length();
  kept_ = now_;
}

void Draft::undo() {
  for (const int vehicle : touched_) {
    const Route& route = routes_[vehicle] = kept_routes_[vehicle];
    for (int place = 1; place <= route.size(); ++place) vehicle_of_[route[place].site] = vehicle;
    is_touched_[vehicle] = 0;
  }
  touched_.clear();
  now_ = kept_;
  for (const int customer : now_.unplaced) vehicle_of_[customer] = no_vehicle;
}

}  // namespace swarmlab::vehicle_routing
