#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/vehicle_routing/algorithms.hpp"
#include "engine/problems/vehicle_routing/held_plans.hpp"
#include "engine/problems/vehicle_routing/subsets.hpp"
#include "engine/search/proof.hpp"

namespace swarmlab::vehicle_routing {
namespace {

/// Member 0 is the first plan, and member 1 the shortest plan for any set of the latest size.
struct ProofState : DirectState {
  SubsetTables tables;

  void digest(Digest& digest) const {
    DirectState::digest(digest);
    digest.add(tables);
  }
};

using AtProof = Moment<ProofState>;

Phase<ProofState> first_plan_phase(const SharedDeliveries& instance) {
  const auto work = [=](ProofState& state, Slice&) {
    state.start_at_random(instance->decoder(), 2);
    state.tables.begin(instance->network());
    return true;
  };
  const auto narrate = [=](const AtProof& at) {
    return fmt::format(
        "Random keys give a first plan, which costs {}. The proof now goes through all {} of customers, "
        "smallest first.",
        cost_text(at.now.leader.cost), counted((1 << instance->customers()) - 1, "set"));
  };
  return {"begin", "Build a first plan", "Gives something to show until the proof is done.", work, narrate};
}

std::string narrate_sets_done(const AtProof& at) {
  const SubsetTables& tables = at.now.tables;
  return fmt::format("So far {} of the {} with {} are done.", readable(at.now.progress.cursor),
                     counted(tables.sets().size(), "set"), counted(tables.set_size(), "customer"));
}

Phase<ProofState> extend_phase(const SharedDeliveries& instance) {
  const auto work = [=](ProofState& state, Slice& slice) {
    SubsetTables& tables = state.tables;
    if (tables.set_size() < state.progress.iteration) tables.grow(instance->network());
    return for_each_member(state.progress, slice, static_cast<int>(tables.sets().size()), 50, [&](int index) {
      slice.work -= std::int64_t{15} * tables.extend(instance->network(), index);
    });
  };
  const auto narrate = [](const AtProof& at) {
    const SubsetTables& tables = at.now.tables;
    const auto routes = std::count_if(tables.sets().begin(), tables.sets().end(),
                                      [&](int set) { return tables.route_length(set) < infinity; });
    return fmt::format(
        "Paths through {}: {} are kept, and {} dropped for another that is no longer and no later. One "
        "vehicle can serve {} of the {} of this size.",
        counted(tables.set_size(), "customer"), readable(tables.paths_kept()),
        readable(tables.paths_beaten()), readable(routes), counted(tables.sets().size(), "set"));
  };
  return {"extend",
          "Extend the paths by a stop",
          "Adds one more customer to every path from the depot, where load and window allow. That gives each "
          "set of this size its shortest single route.",
          work,
          narrate,
          narrate_sets_done};
}

void conclude_size(const Deliveries& instance, ProofState& state) {
  const SubsetTables& tables = state.tables;
  const int cheapest = *std::min_element(tables.sets().begin(), tables.sets().end(), [&](int a, int b) {
    return tables.least_distance(a) < tables.least_distance(b);
  });
  const bool last = tables.set_size() == instance.customers();
  state.progress.proved = state.progress.concluded = last;
  if (tables.least_distance(cheapest) == infinity) return;
  hold_plan(instance, state, 1, tables.plan_for(cheapest));
}

std::string narrate_split(const Deliveries& instance, const AtProof& at) {
  const SubsetTables& tables = at.now.tables;
  const auto servable = std::count_if(tables.sets().begin(), tables.sets().end(),
                                      [&](int set) { return tables.least_distance(set) < infinity; });
  const std::string fleet = counted(instance.network().vehicles, "vehicle");
  if (at.now.progress.proved) {
    if (servable == 0)
      return fmt::format(
          "No way of sharing all customers among {} works. That proves that no plan is feasible.", fleet);
    return fmt::format(
        "Every way of sharing all customers among {} has been compared. That proves {} optimal.", fleet,
        cost_text(at.now.leader.cost));
  }
  const std::string size = counted(tables.set_size(), "customer");
  if (servable == 0) return fmt::format("No set of {} can be served by {}.", size, fleet);
  return fmt::format(
      "Each set of {} is split into one route and a smaller set that is already settled. The fleet can "
      "serve {} of these {}, the cheapest for {}.",
      size, readable(servable), counted(tables.sets().size(), "set"),
      readable(at.now.members.costs[1].objective));
}

Phase<ProofState> split_phase(const SharedDeliveries& instance) {
  const auto work = [=](ProofState& state, Slice& slice) {
    const std::vector<int>& sets = state.tables.sets();
    const bool done =
        for_each_member(state.progress, slice, static_cast<int>(sets.size()), 50, [&](int index) {
          slice.work -= state.tables.split(sets[index]);
          ++state.progress.evaluations;
        });
    if (done) conclude_size(*instance, state);
    return done;
  };
  return {"split",
          "Split sets among vehicles",
          "Finds the least distance that serves each set of this size, for every number of vehicles.",
          work,
          [=](const AtProof& at) { return narrate_split(*instance, at); },
          narrate_sets_done};
}

std::unique_ptr<Search> start_proof(const Instance& instance, const Parameters&) {
  const SharedDeliveries deliveries = instance.shared_as<Deliveries>();
  require_provable(deliveries->customers(), most_exact_customers, "customer");
  const auto exhibit = [=](const AtProof& at) {
    return Exhibit{{map_pane(*deliveries, "The cheapest set so far", at.now.members.plans[1])}};
  };
  return make_search(Program<ProofState>{{first_plan_phase(deliveries)},
                                         {extend_phase(deliveries), split_phase(deliveries)},
                                         inspect_solution,
                                         exhibit});
}

}  // namespace

Algorithm exact() {
  return {.name = "exact",
          .title = "Exact",
          .summary = "Dynamic programming over sets of customers, for up to 16",
          .iterations = most_exact_customers,
          .parameters = no_parameters,
          .start = start_proof,
          .takes_presets = false};
}

}  // namespace swarmlab::vehicle_routing
