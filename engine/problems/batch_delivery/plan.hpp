#pragma once

#include <span>

#include "engine/core/candidate.hpp"
#include "engine/problems/batch_delivery/shop.hpp"

// A plan has two halves. The first is the sequence. The second holds, for each place in the sequence, the
// place of the last order in the same vehicle: its closer, which it leaves with. A partial plan is shorter.
namespace swarmlab::batch_delivery {

inline int length_of(const Plan& plan) {
  return static_cast<int>(plan.size() / 2);
}
inline std::span<const int> sequence_of(const Plan& plan) {
  return {plan.data(), plan.size() / 2};
}
inline int closer_of(const Plan& plan, int place) {
  return plan[length_of(plan) + place];
}

/// Turns a bare sequence into the plan in which every order leaves alone.
void send_alone(Plan& sequence);

/// When the order at each place leaves the last machine.
void find_ready_times(const Shop& shop, std::span<const int> sequence, std::vector<double>& ready);

/// The objective, equation (1), in its two parts.
struct Bill {
  double lateness = 0;
  double delivery = 0;

  double total() const { return lateness + delivery; }
};

Bill bill_of(const Shop& shop, const Plan& plan, const std::vector<double>& ready);
Bill bill_of(const Shop& shop, const Plan& plan);

struct Vehicle {
  std::vector<int> places;  ///< Of its orders in the sequence, rising.
  int customer = 0;
  double load = 0;
};

/// In order of departure.
std::vector<Vehicle> vehicles_of(const Shop& shop, const Plan& plan);

/// The plan without the orders at these places. The others stay in their vehicles.
Plan without_places(const Plan& plan, const std::vector<int>& places);

/// SPT: the shortest total processing time first.
Plan shortest_first(const Shop& shop);

/// EDD: the earliest due date first.
Plan earliest_due_first(const Shop& shop);

/// By size. Under H2 this is first fit decreasing, which needs few vehicles.
Plan largest_first(const Shop& shop);

}  // namespace swarmlab::batch_delivery
