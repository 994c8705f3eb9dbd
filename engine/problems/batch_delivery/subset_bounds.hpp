#pragma once

#include <bit>

#include "engine/core/progress.hpp"
#include "engine/problems/batch_delivery/shop.hpp"

namespace swarmlab::batch_delivery {

/// A set of orders, a bit for each.
using Orders = int;

inline int lowest_of(Orders orders) {
  return std::countr_zero(static_cast<unsigned>(orders));
}

/// What these orders' lateness costs if they leave at `departure`.
inline double lateness_of(const Shop& shop, Orders orders, double departure) {
  double cost = 0;
  for (; orders != 0; orders &= orders - 1) cost += shop.orders[lowest_of(orders)].cost(departure);
  return cost;
}

/// Lower bounds for every set of orders. They pretend that each vehicle can leave as early as the orders
/// delivered up to then could be made in their own best sequence.
class SubsetBounds {
 public:
  /// Fills the tables, going on from the cursor. Returns false where the slice ended first.
  bool tabulate(const Shop& shop, Progress& progress, Slice& slice);

  Orders all() const { return static_cast<Orders>(loads_.size()) - 1; }
  Orders orders_of(int customer) const { return customers_[customer]; }
  double load(Orders orders) const { return loads_[orders]; }

  /// The least that the other orders can cost, if these go before them.
  double after(Orders orders) const { return after_[orders]; }

  void digest(Digest& digest) const { digest.add_all(customers_, loads_, fronts_, soonest_, after_); }

 private:
  void allocate(const Shop& shop);
  void find_soonest(const Shop& shop, Orders orders);
  std::int64_t find_after(const Shop& shop, Orders gone);

  std::vector<Orders> customers_;
  std::vector<double> loads_;
  Matrix fronts_;                // No sequence of the set frees a machine earlier. Dropped once used.
  std::vector<double> soonest_;  // Their last machine.
  std::vector<double> after_;
};

}  // namespace swarmlab::batch_delivery
