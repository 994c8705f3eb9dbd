#include "engine/problems/vehicle_routing/route.hpp"

namespace swarmlab::vehicle_routing {

inline double Route::departure_from(const Network& network, int place) const {
  const Site& site = network.sites[stops_[place].site];
  return larger(stops_[place - 1].departure + stops_[place].leg * network.pace, site.ready) + site.service;
}

inline double Route::deadline_at(const Network& network, int place) const {
  const Site& site = network.sites[stops_[place].site];
  const Stop& next = stops_[place + 1];
  return smaller(site.due + search_tolerance, next.deadline - (next.leg * network.pace + site.service));
}

void Route::assign(const Network& network, std::span<const int> customers) {
  stops_.resize(customers.size() + 2);
  for (int place = 1; place <= size(); ++place) stops_[place].site = customers[place - 1];
  stops_.back().site = depot;
  refresh(network);
}

void Route::refresh(const Network& network) {
  double load = 0;
  double length = 0;
  double lateness = 0;
  stops_.front().departure = network.sites[depot].ready;
  for (int place = 1; place <= size() + 1; ++place) {
    Stop& stop = stops_[place];
    stop.leg = network.distance(stops_[place - 1].site, stop.site);
    stop.departure = departure_from(network, place);
    const Site& site = network.sites[stop.site];
    lateness = larger(lateness, stop.departure - site.service - site.due);
    load += site.demand;
    length += stop.leg;
  }
  load_ = load;
  length_ = length;
  on_time_ = lateness <= tolerance;
  stops_.back().deadline = network.sites[depot].due + search_tolerance;
  for (int place = size(); place > 0; --place) stops_[place].deadline = deadline_at(network, place);
}

void Route::insert(const Network& network, int place, int customer) {
  const double there = network.distance(customer, stops_[place - 1].site);
  const double onward = network.distance(customer, stops_[place].site);
  length_ += there + onward - stops_[place].leg;
  load_ += network.sites[customer].demand;
  stops_[place].leg = onward;
  stops_.insert(stops_.begin() + place, {customer, there, -infinity, -infinity});
  // A change in time travels only as far as the first stop that absorbs it.
  for (int later = place; later <= size() + 1; ++later) {
    const double departure = departure_from(network, later);
    if (departure == stops_[later].departure) break;
    stops_[later].departure = departure;
  }
  for (int earlier = place; earlier > 0; --earlier) {
    const double deadline = deadline_at(network, earlier);
    if (deadline == stops_[earlier].deadline) break;
    stops_[earlier].deadline = deadline;
  }
}

bool Route::can_reverse(const Network& network, int first, int last) const {
  int here = stops_[first - 1].site;
  double clock = stops_[first - 1].departure;
  for (int place = last; place >= first; --place) {
    const int next = stops_[place].site;
    const Site& site = network.sites[next];
    clock = larger(clock + network.distance(here, next) * network.pace, site.ready);
    if (clock > site.due + search_tolerance) return false;
    clock += site.service;
    here = next;
  }
  const Stop& after = stops_[last + 1];
  return clock + network.distance(here, after.site) * network.pace <= after.deadline;
}

void Route::reverse(const Network& network, int first, int last) {
  std::reverse(stops_.begin() + first, stops_.begin() + last + 1);
  refresh(network);
}

void Route::append_to(Plan& plan) const {
  for (int place = 1; place <= size() + 1; ++place) plan.push_back(stops_[place].site);
}

}  // namespace swarmlab::vehicle_routing
