#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/selective_sequencing/algorithms.hpp"
#include "engine/problems/selective_sequencing/held_plans.hpp"
#include "engine/problems/selective_sequencing/instance.hpp"
#include "engine/problems/selective_sequencing/subset_table.hpp"
#include "engine/search/proof.hpp"

namespace swarmlab::selective_sequencing {
namespace {

/// Its members are the best plan so far, the best of the latest size, and the first plan.
struct ProofState : DirectState {
  SubsetTable table;
  int sets = 0;                 ///< Of the latest size.
  std::vector<double> fitting;  ///< For each size, the sets that keep the upper limits.
  Cost best_of_size = Cost::worst();

  void digest(Digest& digest) const {
    DirectState::digest(digest);
    digest.add_all(table, sets, fitting, best_of_size);
  }
};

using AtProof = Moment<ProofState>;

Phase<ProofState> first_plan_phase(const SharedShop& shop, const Decoder& decoder) {
  const auto work = [=](ProofState& state, Slice&) {
    state.start_at_random(decoder, 3);
    // The table starts with single jobs, so selecting nothing is tried here.
    if (cost_of(*shop, {}) < state.leader.cost) hold_sequence(*shop, state, 0, {});
    return true;
  };
  const auto narrate = [=](const AtProof& at) {
    return fmt::format(
        "A first plan costs {}. The proof will cover all {} sets of jobs, each in its shortest order.",
        cost_text(at.now.leader.cost), readable(1 << shop->count()));
  };
  return {"first", "Take any first plan", "Decodes random keys, so that there is a plan to beat.", work,
          narrate};
}

void order_next_set(const Shop& shop, ProofState& state) {
  const SubsetTable::Entry entry = state.table.fill_next(shop);
  ++state.progress.evaluations;
  if (entry.cost == Cost::worst()) return;
  ++state.fitting.back();
  if (state.best_of_size <= entry.cost) return;
  state.best_of_size = entry.cost;
  const Plan sequence = state.table.sequence_of(entry);
  if (entry.cost < state.leader.cost) hold_sequence(shop, state, 0, sequence);
  hold_sequence(shop, state, 1, sequence);
}

Phase<ProofState> order_phase(const SharedShop& shop) {
  const auto work = [=](ProofState& state, Slice& slice) {
    if (state.progress.concluded) return true;
    if (state.table.size() < state.progress.iteration) {
      state.sets = state.table.grow(*shop);
      state.fitting.push_back(0);
      state.best_of_size = Cost::worst();
    }
    const std::int64_t size = state.table.size();
    return for_each_member(state.progress, slice, state.sets, 40 + 2 * size * size,
                           [&](int) { order_next_set(*shop, state); });
  };
  const auto narrate = [](const AtProof& at) {
    const std::string lead =
        fmt::format("Of {} of {},", counted(at.now.sets, "set"), counted(at.now.table.size(), "job"));
    if (at.now.fitting.back() == 0)
      return lead + " none fits the horizon, the capacity and the storage in any order.";
    return fmt::format("{} {} can keep the horizon, the capacity and the storage. The best of them costs {}.",
                       lead, readable(at.now.fitting.back()), cost_text(at.now.best_of_size));
  };
  const auto narrate_unfinished = [](const AtProof& at) {
    return fmt::format("{} of the {} sets of {} are ordered, and {} of them fit.",
                       readable(at.now.progress.cursor), readable(at.now.sets),
                       counted(at.now.table.size(), "job"), readable(at.now.fitting.back()));
  };
  return {"order",
          "Order sets of one more job",
          "The shortest order of a set that ends with a given job extends a shortest order of the set "
          "without it.",
          work,
          narrate,
          narrate_unfinished};
}

Phase<ProofState> proof_phase(const SharedShop& shop, double lower_bound) {
  const auto work = [=](ProofState& state, Slice&) {
    state.progress.proved = state.progress.concluded = state.fitting.back() == 0 ||
                                                       state.table.size() == shop->count() ||
                                                       bound_is_met(lower_bound, state.leader.cost);
    return true;
  };
  const auto narrate = [=](const AtProof& at) {
    const Cost best = at.now.leader.cost;
    if (!at.now.progress.proved) {
      return fmt::format("No plan of up to {} beats {}. A larger one might: the lower bound is {}.",
                         counted(at.now.table.size(), "job"), cost_text(best), readable(lower_bound));
    }
    const char* reason =
        lower_bound == infinity           ? "Even with the shortest setups the demands overrun the horizon"
        : bound_is_met(lower_bound, best) ? "The best plan meets the knapsack bound"
        : at.now.fitting.back() == 0      ? "A longer sequence would start with one of these, and none fits"
                                          : "Every set has been ordered";
    return fmt::format("{}. So {}, as {} sets prove.", reason,
                       best.feasible() ? cost_text(best) + " is optimal" : "no plan is feasible",
                       readable(static_cast<double>(at.now.progress.evaluations)));
  };
  return {"proof", "See whether it is proved",
          "The proof is complete when no set fits any more, or the lower bound is met.", work, narrate};
}

Exhibit exhibit_proof(int jobs, const AtProof& at) {
  Plot::Series fitting{Plot::Style::line, "fit", {Role::accent}, {0}, {1}};
  for (const double sets : at.now.fitting) {
    fitting.x.push_back(fitting.x.back() + 1);
    fitting.y.push_back(sets);
  }
  return {{{"Sets that fit", Plot{"Jobs", "Sets", static_cast<double>(jobs), false, {fitting}}}}};
}

std::unique_ptr<Search> start_proof(const Instance& instance, const Parameters&) {
  const SharedShop shop = shop_of(instance);
  require_provable(shop->count(), most_exact_jobs, "job");
  return make_search(
      Program<ProofState>{{first_plan_phase(shop, instance.decoder())},
                          {order_phase(shop), proof_phase(shop, instance.as<Plant>().lower_bound())},
                          inspect_solution,
                          [shop](const AtProof& at) { return exhibit_proof(shop->count(), at); }});
}

}  // namespace

Algorithm exact() {
  return {.name = "exact",
          .title = "Exact",
          .summary = "Dynamic programming over sets of jobs, with a proof; up to 20 jobs",
          .iterations = most_exact_jobs,
          .parameters = no_parameters,
          .start = start_proof,
          .takes_presets = false};
}

}  // namespace swarmlab::selective_sequencing
