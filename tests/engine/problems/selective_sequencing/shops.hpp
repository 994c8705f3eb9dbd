#pragma once

#include <algorithm>

#include "engine/problems/selective_sequencing/instance.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::selective_sequencing {

inline const Shop& shop_in(const NamedInstance& instance) {
  return instance.data->as<Plant>().shop();
}

inline NamedInstance instance_with(const std::string& fields) {
  return testing::instance_from("selective-sequencing", fields);
}

/// An awkward instance: zeros, tenths, setups longer than jobs, narrow lines, and often no feasible plan.
inline NamedInstance awkward_instance(int count, std::uint64_t seed) {
  Random random(seed);
  const double unit = seed % 3 == 0 ? 0.1 : 1;
  const int longest_setup = seed % 2 == 0 ? 4 : 25;
  Shop shop;
  shop.lines.resize(random.integer(1, 3));
  std::vector<int> on_offer(shop.lines.size());
  for (int job = 0; job < count; ++job) {
    const int weight = random.integer(0, 12);
    const int line = random.below(shop.line_count());
    shop.jobs.push_back({random.integer(0, 9) * unit, weight * unit, line});
    on_offer[line] += weight;
  }
  for (int from = 0; from <= count; ++from) {
    for (int to = 0; to <= count; ++to) shop.setups.push_back(random.integer(0, longest_setup) * unit);
  }
  for (int line = 0; line < shop.line_count(); ++line) {
    const int demand = random.integer(0, on_offer[line] / 2);
    shop.lines[line] = {demand * unit, random.integer(demand, on_offer[line]) * unit};
    shop.capacity += demand * unit;
  }
  shop.capacity += random.integer(0, 5 * count) * unit;
  shop.horizon = random.integer(count, 6 * count) * unit;
  const std::string fields = fields_of(shop).dump();
  return instance_with(fields.substr(1, fields.size() - 2));
}

/// The best cost among all sequences that start with `sequence`, itself included.
inline Cost enumerated_optimum(const Shop& shop, Plan sequence = {}) {
  Cost best = cost_of(shop, sequence);
  if (exceeds(makespan_of(shop, sequence), shop.horizon)) return best;
  for (int job = 0; job < shop.count(); ++job) {
    if (std::find(sequence.begin(), sequence.end(), job) != sequence.end()) continue;
    sequence.push_back(job);
    best = std::min(best, enumerated_optimum(shop, sequence));
    sequence.pop_back();
  }
  return best;
}

/// From the numbers that users see.
inline Plan jobs_numbered(Plan numbers) {
  for (int& number : numbers) --number;
  return numbers;
}

inline Plan sorted(Plan jobs) {
  std::sort(jobs.begin(), jobs.end());
  return jobs;
}

}  // namespace swarmlab::selective_sequencing
