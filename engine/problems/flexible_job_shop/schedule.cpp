#include "engine/problems/flexible_job_shop/schedule.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/formats/numbers.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// The operations that have no other machine than this one.
struct Bottleneck {
  double earliest = infinity;
  double load = 0;
  double least_after = infinity;
};

double shortest_length(const Shop& shop, const Job& job) {
  double length = 0;
  for (int operation = job.first; operation < job.end; ++operation)
    length += shop.options_of(operation)[0].time;
  return length;
}

std::vector<Bottleneck> bottlenecks_of(const Shop& shop) {
  std::vector<Bottleneck> machines(shop.machines());
  for (const Job& job : shop.jobs()) {
    const double length = shortest_length(shop, job);
    double clock = 0;
    for (int operation = job.first; operation < job.end; ++operation) {
      const Option& fastest = shop.options_of(operation)[0];
      if (shop.operations()[operation].levels == 1) {
        Bottleneck& machine = machines[fastest.machine];
        machine = {std::min(machine.earliest, clock), machine.load + fastest.time,
                   std::min(machine.least_after, length - clock - fastest.time)};
      }
      clock += fastest.time;
    }
  }
  return machines;
}

}  // namespace

Timetable timetable_of(const Shop& shop, const Plan& plan) {
  Timetable table{{}, std::vector<double>(shop.machines())};
  std::vector<int> job_last(shop.jobs().size(), -1);
  std::vector<int> machine_last(shop.machines(), -1);
  const auto end_of = [&](int slot) { return slot < 0 ? 0 : table.slots[slot].end; };
  for (const int index : plan) {
    const Option& option = shop.options()[index];
    const auto slot = static_cast<int>(table.slots.size());
    int cause = job_last[option.job];
    job_last[option.job] = slot;
    if (option.time > 0) {
      if (end_of(machine_last[option.machine]) > end_of(cause)) cause = machine_last[option.machine];
      machine_last[option.machine] = slot;
    }
    table.slots.push_back({index, end_of(cause), end_of(cause) + option.time, cause});
    table.loads[option.machine] += option.time;
  }
  return table;
}

std::vector<int> Timetable::critical_path() const {
  if (slots.empty()) return {};
  const auto last = std::max_element(slots.begin(), slots.end(),
                                     [](const Slot& a, const Slot& b) { return a.end < b.end; });
  std::vector<int> path;
  for (auto slot = static_cast<int>(last - slots.begin()); slot >= 0; slot = slots[slot].cause)
    path.push_back(slot);
  std::reverse(path.begin(), path.end());
  return path;
}

Objectives objectives_of(const Shop& shop, const Plan& plan) {
  thread_local std::vector<double> scratch;
  scratch.assign(shop.jobs().size() + std::size_t{2} * shop.machines(), 0);
  double* const job_free = scratch.data();
  double* const machine_free = job_free + shop.jobs().size();
  double* const loads = machine_free + shop.machines();
  Objectives values;
  for (const int index : plan) {
    const Option& option = shop.options()[index];
    if (option.time == 0) continue;
    const double end = std::max(job_free[option.job], machine_free[option.machine]) + option.time;
    job_free[option.job] = machine_free[option.machine] = end;
    loads[option.machine] += option.time;
    values.makespan = std::max(values.makespan, end);
    values.total_workload += option.time;
  }
  values.largest_workload = *std::max_element(loads, loads + shop.machines());
  return values;
}

Objectives lower_bounds(const Shop& shop) {
  Objectives bounds;
  for (int operation = 0; operation < shop.count(); ++operation) {
    bounds.total_workload += shop.options_of(operation)[0].time;
    bounds.largest_workload = std::max(bounds.largest_workload, shop.options_of(operation)[0].time);
  }
  const double mean_load = bounds.total_workload / shop.machines();
  bounds.largest_workload =
      std::max(bounds.largest_workload, shop.tick() == 1 ? std::ceil(mean_load) : mean_load);
  bounds.makespan = bounds.largest_workload;
  for (const Job& job : shop.jobs()) bounds.makespan = std::max(bounds.makespan, shortest_length(shop, job));
  for (const Bottleneck& machine : bottlenecks_of(shop)) {
    if (machine.load == 0) continue;
    bounds.makespan = std::max(bounds.makespan, machine.earliest + machine.load + machine.least_after);
    bounds.largest_workload = std::max(bounds.largest_workload, machine.load);
  }
  return bounds;
}

std::string objectives_text(const Objectives& values) {
  return fmt::format("makespan {}, total workload {}, largest workload {}", readable(values.makespan),
                     readable(values.total_workload), readable(values.largest_workload));
}

}  // namespace swarmlab::flexible_job_shop
