#pragma once

#include <vector>

#include "engine/problems/vehicle_routing/network.hpp"

namespace swarmlab::vehicle_routing {

/// The tables of the exact method. A set of customers is a number whose bit c − 1 stands for customer c.
/// Sets are settled by size, smallest first: all of one size are extended, then split.
class SubsetTables {
 public:
  void begin(const Network& network);

  /// Moves on to the sets with one more customer.
  void grow(const Network& network);

  int set_size() const { return size_; }
  const std::vector<int>& sets() const { return sets_; }

  /// Finds the paths through the set at `index`, and so its shortest route. Returns the paths tried.
  int extend(const Network& network, int index);

  /// Finds the least distance that serves `set` with each number of vehicles. Returns the sums tried.
  int split(int set);

  double route_length(int set) const { return route_length_[set]; }
  double least_distance(int set) const { return least_[slot(set, fleet_)]; }
  int paths_kept() const { return static_cast<int>(now_.paths.size()); }
  int paths_beaten() const { return beaten_; }

  /// The shortest plan for a set that has been split and can be served.
  Plan plan_for(int set) const;

  void digest(Digest& digest) const;

 private:
  /// The customers from 0 in the order driven, four bits each.
  struct Order {
    std::uint64_t bits = 0;

    int at(int place) const { return 1 + static_cast<int>(bits >> (4 * place) & 15); }
    void digest(Digest& digest) const {
      digest.add_all(static_cast<int>(bits >> 32), static_cast<int>(bits));
    }
  };

  /// A way from the depot through a set.
  struct Path {
    double length = 0;
    double departure = 0;
    Order order;

    void digest(Digest& digest) const { digest.add_all(length, departure, order); }
  };

  /// The paths through all sets of one size. Those of the set at `index` start at starts[index].
  struct Layer {
    std::vector<Path> paths;
    std::vector<int> starts{0};

    void digest(Digest& digest) const { digest.add_all(paths, starts); }
  };

  int extend_to(const Network& network, int set, int last);
  void keep_unbeaten(const Path& path, std::size_t first_rival);
  std::size_t slot(int set, int vehicles) const {
    return static_cast<std::size_t>(set) * (fleet_ + 1) + vehicles;
  }

  int fleet_ = 0;
  int size_ = 0;
  int beaten_ = 0;
  std::vector<int> sets_;
  std::vector<int> index_of_;  // Each set's index among those of its size.
  Layer before_;
  Layer now_;
  std::vector<double> route_length_;
  std::vector<Order> route_order_;
  std::vector<double> least_;  // By set and the most vehicles allowed.
};

}  // namespace swarmlab::vehicle_routing
