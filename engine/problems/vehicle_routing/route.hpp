#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "engine/problems/vehicle_routing/network.hpp"
#include "engine/search/extremes.hpp"

namespace swarmlab::vehicle_routing {

/// Where a customer could go: before the stop at `place`, which is 0 where there is no such place.
struct Insertion {
  int place = 0;
  double detour = infinity;
};

/// One vehicle's route, with the times that let a change be checked without driving it again.
class Route {
 public:
  struct Stop {
    int site = depot;
    double leg = 0;        ///< The distance from the stop before.
    double departure = 0;  ///< The earliest possible.
    double deadline = 0;   ///< The latest arrival that keeps this and all later stops on time.

    void digest(Digest& digest) const { digest.add_all(site, leg, departure, deadline); }
  };

  explicit Route(const Network& network) { assign(network, {}); }

  void assign(const Network& network, std::span<const int> customers);

  int size() const { return static_cast<int>(stops_.size()) - 2; }
  bool empty() const { return stops_.size() == 2; }

  double length() const { return length_; }

  /// Rounded distances can make a shortcut longer than the detour, so even a removal can break a window.
  bool on_time() const { return on_time_; }

  /// Customers have the places 1 to size(), between the depot's two.
  const Stop& operator[](int place) const { return stops_[place]; }

  bool has_room(const Network& network, int customer) const {
    return load_ + network.sites[customer].demand <= network.capacity + search_tolerance;
  }

  /// The place with the shortest detour below `limit` that keeps every stop on time; the first of equals.
  /// Each place takes constant time. `overlook` may pass over one that would be the best so far.
  template <class Overlook>
  Insertion cheapest(const Network& network, int customer, double limit, Overlook&& overlook) const {
    const Site& site = network.sites[customer];
    const double* distance = network.around(customer);
    const double due = site.due + search_tolerance;
    const double soonest_done = site.ready + site.service;
    const int end = size() + 1;
    Insertion best{0, limit};
    int place = 1;
    while (place < end && stops_[place].deadline < soonest_done) ++place;
    for (double there = distance[stops_[place - 1].site]; place <= end; ++place) {
      const Stop& before = stops_[place - 1];
      const Stop& after = stops_[place];
      if (before.departure > due) break;
      const double onward = distance[after.site];
      const double detour = there + onward - after.leg;
      const double start = larger(before.departure + there * network.pace, site.ready);
      const double excess =
          larger(start - due, start + site.service + onward * network.pace - after.deadline);
      // One test for all three conditions, as it mostly fails and so is well predicted.
      if (larger(excess, detour - best.detour) <= 0 && detour < best.detour && !overlook()) {
        best = {place, detour};
      }
      there = onward;
    }
    return best;
  }

  Insertion cheapest(const Network& network, int customer, double limit = infinity) const {
    return cheapest(network, customer, limit, [] { return false; });
  }

  void insert(const Network& network, int place, int customer);

  /// Whether every stop stays on time with those from `first` to `last` in reverse order.
  bool can_reverse(const Network& network, int first, int last) const;
  void reverse(const Network& network, int first, int last);

  /// Adds the customers, and then the depot.
  void append_to(Plan& plan) const;

  void digest(Digest& digest) const { digest.add_all(stops_, load_, length_); }

 private:
  void refresh(const Network& network);
  double departure_from(const Network& network, int place) const;
  double deadline_at(const Network& network, int place) const;

  std::vector<Stop> stops_;
  double load_ = 0;
  double length_ = 0;
  bool on_time_ = true;
};

}  // namespace swarmlab::vehicle_routing
