#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/numbers.hpp"
#include "engine/problems/selective_sequencing/hybrid_state.hpp"
#include "engine/search/direct.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::selective_sequencing {
namespace {

Plan longest_first(const Shop& shop) {
  std::vector<double> keys;
  keys.reserve(shop.jobs.size());
  for (const Job& job : shop.jobs) keys.push_back(-job.time);
  Plan order;
  sort_keys(keys, order);
  return order;
}

/// Evenly spaced keys sort to the order, so decoding them selects and repairs as the paper asks.
void become_first_particle(const Hybrid& hybrid, HybridState& state) {
  std::vector<double> keys = keys_of_order(state.neh_order);
  scale_keys(keys, hybrid.habitat->key_range);
  std::copy(keys.begin(), keys.end(), state.members.keys[0].begin());
  state.evaluate(hybrid.habitat->decoder, 0);
  state.take_personal_best(0);
  state.neh_order.clear();
}

std::string narrate_neh(const Shop& shop, const AtHybrid& at) {
  Plan order;
  sort_keys(at.now.members.keys[0], order);
  double setups = 0;
  for (int place = 1; place < shop.count(); ++place) setups += shop.setup(order[place - 1], order[place]);
  const Cost cost = at.now.members.costs[0];
  const std::string standing = at.now.leader.cost < cost
                                   ? "A random particle is better, at " + cost_text(at.now.leader.cost)
                                   : "No random particle is better";
  return fmt::format(
      "NEH inserts each job, longest first, where it adds the least setup time: {} in all. Particle 1 takes "
      "that order, selects {} and costs {}. {}.",
      readable(setups), counted(at.now.members.plans[0].size(), "job"), cost_text(cost), standing);
}

}  // namespace

Phase<HybridState> neh_phase(const Hybrid& hybrid) {
  const auto work = [hybrid, arrivals = longest_first(*hybrid.shop)](HybridState& state, Slice& slice) {
    const Shop& shop = *hybrid.shop;
    Plan& order = state.neh_order;
    return for_each_member(
        state.progress, slice, shop.count(), std::int64_t{3} * shop.count(), [&](int turn) {
          order.insert(order.begin() + cheapest_place(shop, order, arrivals[turn]), arrivals[turn]);
          if (turn + 1 == shop.count()) become_first_particle(hybrid, state);
        });
  };
  return {
      "neh",
      "Build the NEH particle",
      "Orders all jobs by the insertion heuristic of Nawaz, Enscore and Ham, for the least total setup time.",
      work,
      [hybrid](const AtHybrid& at) { return narrate_neh(*hybrid.shop, at); },
      [hybrid](const AtHybrid& at) {
        return fmt::format("NEH has inserted {} of {}, each where it adds the least setup time.",
                           readable(at.now.neh_order.size()), counted(hybrid.shop->count(), "job"));
      }};
}

}  // namespace swarmlab::selective_sequencing
