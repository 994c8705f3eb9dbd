#include "engine/problems/selective_sequencing/elite_pool.hpp"

#include <algorithm>

namespace swarmlab::selective_sequencing {

std::uint64_t selection_of(const Plan& sequence) {
  std::uint64_t hash = 0;
  for (const int job : sequence) hash += Random::mix(static_cast<std::uint64_t>(job) + 1);
  return hash;
}

int ElitePool::offer(const Shop& shop, int size, Keys keys, const Plan& plan, Cost cost, int iteration) {
  const bool full = std::ssize(members_) >= size;
  if (full && members_.back().solution.cost < cost) return -1;
  const double makespan = makespan_of(shop, plan);
  const std::uint64_t selection = selection_of(plan);
  auto rival = std::find_if(members_.begin(), members_.end(),
                            [&](const Elite& elite) { return elite.selection == selection; });
  if (rival == members_.end() && full) --rival;
  if (rival == members_.end()) {
    rival = members_.emplace(rival);
  } else if (rival->before(cost, makespan)) {
    return -1;
  }
  rival->solution.assign(keys, plan, cost);
  rival->makespan = makespan;
  rival->selection = selection;
  rival->joined = iteration;
  const auto place = std::find_if(members_.begin(), rival,
                                  [&](const Elite& elite) { return !elite.before(cost, makespan); });
  std::rotate(place, rival, rival + 1);
  return static_cast<int>(place - members_.begin());
}

}  // namespace swarmlab::selective_sequencing
