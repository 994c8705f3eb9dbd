#pragma once

#include "engine/problems/flexible_job_shop/front.hpp"
#include "engine/search/population.hpp"

namespace swarmlab::flexible_job_shop {

template <class Base>
struct WithFront : Base {
  Front front;

  void digest(Digest& digest) const {
    Base::digest(digest);
    digest.add(front);
  }
};

/// Offers the plans of the population `field` to the front.
template <class State>
Phase<State> front_phase(const SharedShop& shop, Population State::*field) {
  const auto work = [=](State& state, Slice& slice) {
    const Population& population = state.*field;
    return for_each_member(state.progress, slice, population.size(), 100 + 4 * shop->count(),
                           [&](int member) { state.front.offer(*shop, population.plans[member]); });
  };
  return {"front", "Keep non-dominated points",
          "Keeps each schedule that no other beats in makespan, total workload and largest workload at once. "
          "These are only shown: the search follows the weighted sum.",
          work, [](const Moment<State>& at) { return at.now.front.narrate(at.before.front); }};
}

/// Makes a phase of the set-up end by offering all members to the front.
template <class State>
void found_front(const SharedShop& shop, Phase<State>& phase) {
  phase.work = [shop, work = phase.work](State& state, Slice& slice) {
    if (!work(state, slice)) return false;
    for (const Plan& plan : state.members.plans) state.front.offer(*shop, plan);
    return true;
  };
}

}  // namespace swarmlab::flexible_job_shop
