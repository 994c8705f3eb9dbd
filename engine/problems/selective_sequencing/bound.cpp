#include "engine/problems/selective_sequencing/bound.hpp"

#include <algorithm>
#include <cmath>

namespace swarmlab::selective_sequencing {
namespace {

struct KnapsackItem {
  int line;
  double pace;  ///< Time per weight.
  double left;  ///< The weight not yet packed.
};

std::vector<KnapsackItem> quickest_first(const Shop& shop) {
  constexpr double slowest = 1e200;  // Keeps a minute weight's pace finite.
  std::vector<KnapsackItem> items;
  for (const Job& job : shop.jobs) {
    if (job.weight == 0) continue;
    items.push_back({job.line, std::min((job.time + job.shortest_setup) / job.weight, slowest), job.weight});
  }
  std::stable_sort(items.begin(), items.end(), [](const auto& a, const auto& b) { return a.pace < b.pace; });
  return items;
}

}  // namespace

// The limits on weight are nested, so packing greedily is optimal: first the demands, then whatever is
// quickest.
double knapsack_bound(const Shop& shop) {
  std::vector<KnapsackItem> items = quickest_first(shop);
  double saved_setup = 0;
  for (const Job& job : shop.jobs) saved_setup = std::max(saved_setup, job.shortest_setup);
  std::vector<double> loads(shop.lines.size());
  double time_left = shop.horizon + tolerance + saved_setup;
  double weight = 0;
  const auto pack = [&](KnapsackItem& item, double wanted) {
    const double amount = std::clamp(wanted, 0.0, item.left);
    item.left -= amount;
    loads[item.line] += amount;
    weight += amount;
    time_left -= amount * item.pace;
  };
  for (KnapsackItem& item : items) pack(item, shop.lines[item.line].demand - tolerance - loads[item.line]);
  if (time_left < 0) return infinity;
  for (KnapsackItem& item : items) {
    const double in_time = item.pace > 0 ? time_left / item.pace : infinity;
    pack(item, std::min({in_time, shop.lines[item.line].storage - loads[item.line], shop.capacity - weight}));
  }
  const auto whole = [](const Job& job) { return job.weight == std::floor(job.weight); };
  if (std::all_of(shop.jobs.begin(), shop.jobs.end(), whole)) weight = std::floor(weight + 1e-3);
  return std::max(0.0, rounded(shop.capacity - weight));
}

}  // namespace swarmlab::selective_sequencing
