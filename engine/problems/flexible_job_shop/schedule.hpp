#pragma once

#include "engine/problems/flexible_job_shop/instance.hpp"

// A plan's operations are placed in turn, each as soon as its job and its machine are free. One of no
// duration waits for its job alone.
namespace swarmlab::flexible_job_shop {

struct Slot {
  int option = 0;
  double start = 0;
  double end = 0;
  int cause = -1;  ///< The slot whose end this one waited for, if any.
};

struct Timetable {
  std::vector<Slot> slots;  ///< In the plan's order.
  std::vector<double> loads;

  /// Slots that follow each other without a pause from time 0 to the makespan.
  std::vector<int> critical_path() const;
};

Timetable timetable_of(const Shop& shop, const Plan& plan);

/// The same placing, without keeping the slots.
Objectives objectives_of(const Shop& shop, const Plan& plan);

inline Cost cost_of(const Shop& shop, const Plan& plan) {
  return {shop.weigh(objectives_of(shop, plan))};
}

/// Values below which no schedule can get, each taken on its own.
Objectives lower_bounds(const Shop& shop);

/// "makespan 14, total workload 77, largest workload 12".
std::string objectives_text(const Objectives& values);

}  // namespace swarmlab::flexible_job_shop
