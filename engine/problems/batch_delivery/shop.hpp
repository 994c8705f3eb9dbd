#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

#include "engine/search/extremes.hpp"

namespace swarmlab::batch_delivery {

inline constexpr int most_orders = 5'000;
inline constexpr int most_machines = 100;
inline constexpr int most_customers = 1'000'000;
inline constexpr double largest_value = 1e12;

/// Up to here, rounding in a sum of sizes stays far below `load_slack`.
inline constexpr double largest_capacity = 1e6;

/// Lets sizes of 0.1 and 0.2 fill a capacity of 0.3.
inline constexpr double load_slack = 1e-7;

struct Order {
  double weight = 0;
  double due = 0;
  double size = 1;
  int customer = 0;  ///< An index into Shop::customers.

  double tardiness(double departure) const { return larger(0.0, departure - due); }
  double cost(double departure) const { return weight * tardiness(departure); }
};

/// A permutation flow shop whose finished orders leave in vehicles, each for one customer.
struct Shop {
  int machines = 1;
  double capacity = 1;
  double delivery_cost = 0;
  std::vector<Order> orders;
  std::vector<double> times;   ///< Order by order, machine by machine.
  std::vector<int> customers;  ///< The numbers that users know them by, rising.

  int count() const { return static_cast<int>(orders.size()); }
  int customer_count() const { return static_cast<int>(customers.size()); }
  bool holds(double load) const { return load <= capacity + load_slack; }
  const double* times_of(int order) const {
    return times.data() + static_cast<std::size_t>(order) * machines;
  }

  double total_time(int order) const { return std::accumulate(times_of(order), times_of(order + 1), 0.0); }

  /// Of one operation: P̄ in equation (19).
  double mean_time() const {
    return std::accumulate(times.begin(), times.end(), 0.0) / static_cast<double>(times.size());
  }

  /// A front says when each machine falls free. This runs `order` after the front `before`, writes the new
  /// front to `after`, which may be the same, and returns when the order is ready.
  double run(int order, const double* before, double* after) const {
    const double* time = times_of(order);
    double clock = 0;
    for (int machine = 0; machine < machines; ++machine) {
      after[machine] = clock = larger(clock, before[machine]) + time[machine];
    }
    return clock;
  }
};

}  // namespace swarmlab::batch_delivery
