#include "engine/problems/batch_delivery/batching.hpp"

namespace swarmlab::batch_delivery {
namespace {

/// A vehicle under the place of its first order. A customer's open ones form a list, oldest first.
struct OpenVehicle {
  double load;
  int closer;
  int next;
};

/// The cheapest way to deliver a customer's orders up to one place, if a vehicle leaves there.
struct Cut {
  double cost;
  int previous;  ///< The place of the customer's order before this one.
  int rest;      ///< The place of the last order that this vehicle does not take.
};

constexpr int nowhere = -1;

void find_cut(const Shop& shop, const Plan& plan, const std::vector<double>& ready, int closer,
              std::vector<Cut>& cuts) {
  Cut& cut = cuts[closer];
  double load = 0;
  double cost = shop.delivery_cost;
  for (int place = closer; place != nowhere; place = cuts[place].previous) {
    const Order& order = shop.orders[plan[place]];
    load += order.size;
    const double late = order.cost(ready[closer]);
    // An order whose wait costs more than a vehicle is better sent off, with all before it.
    if (!shop.holds(load) || late - order.cost(ready[place]) > shop.delivery_cost) return;
    cost += late;
    const int rest = cuts[place].previous;
    const double total = cost + (rest == nowhere ? 0 : cuts[rest].cost);
    if (total < cut.cost) cut = {total, cut.previous, rest};
  }
}

}  // namespace

void fill_vehicles(const Shop& shop, Rule rule, Plan& plan) {
  thread_local std::vector<OpenVehicle> vehicle_memory;
  thread_local std::vector<int> oldest_memory;
  const int length = length_of(plan);
  vehicle_memory.resize(length);
  oldest_memory.assign(shop.customers.size(), nowhere);
  OpenVehicle* vehicles = vehicle_memory.data();
  int* oldest = oldest_memory.data();
  double smallest = infinity;
  for (const Order& order : shop.orders) smallest = smaller(smallest, order.size);

  for (int place = 0; place < length; ++place) {
    const Order& order = shop.orders[plan[place]];
    int* link = oldest + order.customer;
    while (*link != nowhere && !shop.holds(vehicles[*link].load + order.size)) {
      if (rule == Rule::next_fit || !shop.holds(vehicles[*link].load + smallest)) {
        *link = vehicles[*link].next;
      } else {
        link = &vehicles[*link].next;
      }
    }
    if (*link == nowhere) {
      *link = place;
      vehicles[place] = {0, place, nowhere};
    }
    vehicles[*link].load += order.size;
    vehicles[*link].closer = place;
    plan[length + place] = *link;
  }
  for (int place = 0; place < length; ++place) plan[length + place] = vehicles[plan[length + place]].closer;
}

void regroup(const Shop& shop, const std::vector<double>& ready, Plan& plan) {
  const int length = length_of(plan);
  std::vector<Cut> cuts(length);
  std::vector<int> latest(shop.customers.size(), nowhere);
  for (int place = 0; place < length; ++place) {
    int& previous = latest[shop.orders[plan[place]].customer];
    cuts[place] = {infinity, previous, previous};
    previous = place;
    find_cut(shop, plan, ready, place, cuts);
  }
  for (const int last : latest) {
    for (int closer = last; closer != nowhere; closer = cuts[closer].rest) {
      for (int place = closer; place != cuts[closer].rest; place = cuts[place].previous) {
        plan[length + place] = closer;
      }
    }
  }
}

Plan regrouped(const Shop& shop, const Plan& plan) {
  std::vector<double> ready;
  find_ready_times(shop, sequence_of(plan), ready);
  Plan other = plan;
  regroup(shop, ready, other);
  return bill_of(shop, other, ready).total() < bill_of(shop, plan, ready).total() ? other : plan;
}

}  // namespace swarmlab::batch_delivery
