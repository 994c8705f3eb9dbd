#pragma once

#include <functional>
#include <vector>

#include "engine/problems/vehicle_routing/route.hpp"

namespace swarmlab::vehicle_routing {

struct Location {
  double x = 0;
  double y = 0;
};

/// The smallest rectangle around the sites. Keys from −1 to 1 span it.
struct Region {
  explicit Region(const Network& network);

  /// A key beyond ±1 gives a point on the edge.
  Location at(double x_key, double y_key) const;

  Location low;
  Location high;
};

/// The vehicles' reference points, from the pairs of keys after the customers'.
void locate_references(const Region& region, Keys pairs, std::vector<Location>& references);

/// The number of routes that cheapest insertion by closing time makes, whatever the fleet.
int quick_route_count(const Network& network);

/// The paper's decoding (section 3.4). It keeps its memory from one particle to the next.
class Construction {
 public:
  /// One customer's turn.
  struct Placement {
    int customer = 0;
    int vehicle = -1;  ///< None where the customer is left unserved.
    Insertion insertion;
    int full = 0;  ///< Vehicles tried before, that had no room.
    int late = 0;  ///< Those that had room, but no time.
  };

  /// One move of 2-opt, by the customers at the ends of the stretch that it turned round.
  struct Reversal {
    int vehicle = 0;
    int first = 0;
    int last = 0;
    double saving = 0;
  };

  /// An observer gets each decision with the plan as it then stands.
  template <class Decision>
  using Observer = std::function<void(const Decision&, const Plan&)>;

  explicit Construction(const Network& network) : network_(network), region_(network), scratch_(network) {}

  /// Customers, smallest key first, each take the cheapest feasible place in the vehicle with the nearest
  /// reference point that has one. Vehicles without a reference point come last.
  void insert(Keys keys, Plan& plan, const Observer<Placement>& observer = {});

  /// 2-opt within each route, until no reversal that keeps every window shortens it.
  void improve(Plan& plan, const Observer<Reversal>& observer = {});

 private:
  Placement find_place(int customer);
  bool try_vehicle(int vehicle, Placement& placement) const;
  void open_route();
  void write(Plan& plan) const;
  void untangle(Plan& plan, int start, int vehicle, const Observer<Reversal>& observer);

  const Network& network_;
  Region region_;
  std::vector<Location> references_;
  std::vector<double> remoteness_;
  std::vector<Route> routes_;
  int open_ = 0;  // The routes of this particle. Further ones are kept for their memory.
  std::vector<int> order_;
  std::vector<int> stranded_;
  Route scratch_;
};

}  // namespace swarmlab::vehicle_routing
