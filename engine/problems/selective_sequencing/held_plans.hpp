#pragma once

#include "engine/problems/selective_sequencing/shop.hpp"
#include "engine/search/direct.hpp"

namespace swarmlab::selective_sequencing {

/// Shows a sequence as `member`, with the plain evaluator's cost and with keys that put its jobs first.
inline void hold_sequence(const Shop& shop, DirectState& state, int member, const Plan& sequence) {
  state.hold(member, keys_of_order(selected_first(sequence, shop.thriftiest)), sequence,
             cost_of(shop, sequence));
}

/// Whether the knapsack bound shows that nothing can beat `best`.
inline bool bound_is_met(double lower_bound, Cost best) {
  return lower_bound == infinity || (best.feasible() && best.objective <= lower_bound);
}

}  // namespace swarmlab::selective_sequencing
