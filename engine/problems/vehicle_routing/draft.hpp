#pragma once

#include <vector>

#include "engine/problems/vehicle_routing/route.hpp"

namespace swarmlab::vehicle_routing {

/// A plan under change, whose routes are always feasible. Changes are kept or undone together, at a cost that
/// depends only on the routes that they touched.
class Draft {
 public:
  static constexpr int no_vehicle = -1;

  /// Customers that the plan leaves out are unplaced.
  void load(const Network& network, const Plan& plan);

  /// Unplaced customers are left out, or listed as having fitted nowhere.
  void write(Plan& plan, bool stranded = true) const;

  const std::vector<Route>& routes() const { return routes_; }
  int vehicle_of(int customer) const { return vehicle_of_[customer]; }
  int place_of(int customer) const;
  bool touched(int vehicle) const { return is_touched_[vehicle] != 0; }
  const std::vector<int>& touched() const { return touched_; }
  int vehicles_used() const { return now_.used; }
  double length() const { return now_.length; }
  std::vector<int>& unplaced() { return now_.unplaced; }
  const std::vector<int>& unplaced() const { return now_.unplaced; }
  const std::vector<int>& kept_unplaced() const { return kept_.unplaced; }

  /// A vehicle without customers. The fleet must have one.
  int idle_vehicle(const Network& network);

  /// Taking the customer off the list of the unplaced is left to the caller.
  void insert(const Network& network, int vehicle, int place, int customer);

  /// Unplaces the customers of a route at the places for which `goes` holds.
  template <class Goes>
  void remove(const Network& network, int vehicle, Goes&& goes) {
    const Route& route = routes_[vehicle];
    scratch_.clear();
    for (int place = 1; place <= route.size(); ++place) {
      if (goes(place)) {
        unplace(route[place].site);
      } else {
        scratch_.push_back(route[place].site);
      }
    }
    reroute(network, vehicle, scratch_);
  }

  /// Gives a vehicle a new route. Customers that it loses must get another, or be unplaced already.
  void reroute(const Network& network, int vehicle, std::span<const int> customers);

  /// Exchanges the ends of two routes, from the given places on, where both then stay feasible.
  bool swap_tails(const Network& network, int first, int first_place, int second, int second_place);

  void keep();
  void undo();

  void digest(Digest& digest) const {
    digest.add_all(routes_, kept_routes_, vehicle_of_, touched_, now_, kept_);
  }

 private:
  struct Totals {
    double length = 0;
    int used = 0;
    std::vector<int> unplaced;

    void digest(Digest& digest) const { digest.add_all(length, used, unplaced); }
  };

  void touch(int vehicle);
  void unplace(int customer) {
    vehicle_of_[customer] = no_vehicle;
    now_.unplaced.push_back(customer);
  }

  std::vector<Route> routes_;
  std::vector<Route> kept_routes_;
  std::vector<int> vehicle_of_;
  std::vector<int> touched_;
  std::vector<int> is_touched_;
  Totals now_;
  Totals kept_;
  std::vector<int> scratch_;
};

}  // namespace swarmlab::vehicle_routing
