#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/batch_delivery/algorithms.hpp"
#include "engine/problems/batch_delivery/annealing.hpp"
#include "engine/problems/batch_delivery/comparison.hpp"
#include "engine/problems/batch_delivery/tree.hpp"
#include "engine/search/proof.hpp"

namespace swarmlab::batch_delivery {
namespace {

// The bounds weaken as the line grows longer.
constexpr int short_line = 5;
constexpr int most_orders_on_long_line = 12;

/// The member that shows the best plan; the other is the annealed one.
constexpr int incumbent = 1;

constexpr int moves_per_temperature = 100;

struct ProofState : AnnealingState {
  SubsetBounds bounds;
  Tree tree;
  Tree::Fate fate = Tree::Fate::split;  ///< Of the last branch.

  double record() const { return progress.best.cost.objective; }

  void digest(Digest& digest) const {
    AnnealingState::digest(digest);
    digest.add_all(bounds, tree, static_cast<int>(fate));
  }
};

using AtProof = Moment<ProofState>;

void start_from_due_dates(const Shop& shop, ProofState& state) {
  state.members = Population(2, shop.count());
  Plan plan = earliest_due_first(shop);
  send_alone(plan);
  plan = regrouped(shop, plan);
  state.hold_plan(shop, 0, plan);
  state.hold_plan(shop, incumbent, plan);
  ++state.progress.evaluations;
  state.draft.assign(shop, plan);
  state.random = state.progress.random(purpose::first_free, 0);
}

Phase<ProofState> first_plan_phase(const SharedFactory& factory, int moves) {
  const auto work = [=](ProofState& state, Slice& slice) {
    const Shop& shop = factory->shop();
    if (state.members.size() == 0) start_from_due_dates(shop, state);
    const Cooling cooling(shop, state.members.costs[incumbent].objective, usual_heat, usual_chill);
    while (state.progress.cursor < moves && shop.count() > 1) {
      const int from = state.progress.cursor - state.progress.cursor % moves_per_temperature;
      state.temperature = cooling.at(static_cast<double>(from) / moves);
      if (!state.anneal(shop, std::min(moves, from + moves_per_temperature), slice)) return false;
    }
    state.hold_plan(shop, incumbent, state.progress.best.plan);
    return true;
  };
  const auto narrate = [](const AtProof& at) {
    return fmt::format(
        "A short annealing from the due dates' order found a plan that costs {}. Only a branch that might "
        "cost less needs to be searched.",
        readable(at.now.record()));
  };
  return {"first plan",
          "Find a plan to beat",
          "The cheaper this plan, the more branches can be cut.",
          work,
          narrate,
          [=](const AtProof& at) { return at.now.narrate_edit(*factory); }};
}

Phase<ProofState> bounds_phase(const SharedFactory& factory) {
  const auto work = [=](ProofState& state, Slice& slice) {
    if (!state.bounds.tabulate(factory->shop(), state.progress, slice)) return false;
    state.tree.plant(factory->shop(), state.bounds);
    return true;
  };
  const auto narrate = [](const AtProof& at) {
    return fmt::format(
        "For each of the {} sets of orders, a table says the least that the others can cost after it. No "
        "plan costs less than {}, and the best so far costs {}.",
        readable(at.now.bounds.all() + 1), readable(at.now.bounds.after(0)), readable(at.now.record()));
  };
  return {
      "bounds", "Tabulate lower bounds",
      "Dynamic programming over sets of orders, as if each set could be made in its own fastest sequence.",
      work, narrate};
}

std::string narrate_branch(const Factory& factory, const ProofState& state) {
  if (state.progress.cursor == 0) return "The search takes up the most promising of its newest branches.";
  const Tree::Branch& branch = state.tree.last_visited();
  const std::string what =
      branch.depth == 0
          ? "The root has no order placed."
          : fmt::format("This branch puts order {} in place {}, and {}.", factory.label(branch.order),
                        branch.depth, branch.sent == 0 ? "lets it wait" : "sends a vehicle off with it");
  const std::string bound = readable(branch.bound);
  switch (state.fate) {
    case Tree::Fate::split:
      return fmt::format("{} Its bound of {} is below the best cost of {}, so it is split.", what, bound,
                         readable(state.record()));
    case Tree::Fate::too_dear: return fmt::format("{} It costs at least {}, so it is cut.", what, bound);
    case Tree::Fate::beaten:
      return what + " An earlier one did the same work at least as well, so it is cut.";
    case Tree::Fate::complete: break;
  }
  return fmt::format("{} That completes a new best plan, at {}.", what, readable(state.record()));
}

std::string narrate_proof(const AtProof& at) {
  const ProofState& state = at.now;
  const Tree::Tally& tally = state.tree.tally();
  const std::string effort = fmt::format(
      "Branches split: {}. Cut by their bound: {}. Cut for doing no better than an earlier one: {}.",
      readable(tally.split), readable(tally.too_dear), readable(tally.beaten));
  if (state.progress.proved) {
    return fmt::format("{} None is left, which proves that {} is the optimum.", effort,
                       readable(state.record()));
  }
  return fmt::format("{} The optimum lies between {} and {}.", effort,
                     readable(state.tree.lower_bound(state.record())), readable(state.record()));
}

Phase<ProofState> branching_phase(const SharedFactory& factory, int branches) {
  const auto work = [=](ProofState& state, Slice& slice) {
    const Shop& shop = factory->shop();
    for (int& done = state.progress.cursor; done < branches && !state.tree.exhausted(); ++done) {
      if (slice.over(state.progress)) return false;
      state.fate = state.tree.visit(shop, state.bounds, state.record());
      if (state.fate == Tree::Fate::complete) state.hold_plan(shop, incumbent, state.tree.plan());
      ++state.progress.evaluations;
      slice.work -= state.fate == Tree::Fate::split ? 500 + 3 * std::ssize(shop.times) : 100;
    }
    state.progress.proved = state.progress.concluded = state.tree.exhausted();
    return true;
  };
  return {"branch",
          "Branch and bound",
          "A branch makes one more order, which waits or leaves. It is cut if it cannot beat the best plan.",
          work,
          narrate_proof,
          [=](const AtProof& at) { return narrate_branch(*factory, at.now); }};
}

Parameters proof_parameters(const Instance& instance) {
  const double orders = std::min(instance.as<Factory>().shop().count(), most_tree_orders);
  return {{"branches",
           "Branches at a time",
           "How many branches an iteration visits.",
           20'000,
           {1, 1e9},
           {1, 20'000},
           1},
          {"moves",
           "Annealing moves",
           "How long to look for a first plan to beat.",
           200 * orders * orders,
           {0, 1e9},
           {0, 50'000},
           1}};
}

std::string size_limit() {
  return fmt::format("{} orders, or {} on up to {} machines", most_orders_on_long_line, most_tree_orders,
                     short_line);
}

std::unique_ptr<Search> start_proof(const Instance& instance, const Parameters& parameters) {
  const auto factory = instance.shared_as<Factory>();
  const Shop& shop = factory->shop();
  if (shop.count() > (shop.machines <= short_line ? most_tree_orders : most_orders_on_long_line)) {
    refuse_proof(size_limit(), counted(shop.count(), "order") + " on " + counted(shop.machines, "machine"));
  }
  return make_search(Program<ProofState>{
      {first_plan_phase(factory, parameters.whole("moves")), bounds_phase(factory)},
      {branching_phase(factory, parameters.whole("branches"))},
      inspect_solution,
      [=](const AtProof& at) { return compare_with_full(factory->shop(), at.now.progress.best.plan); }});
}

}  // namespace

Algorithm exact() {
  return {.name = "exact",
          .title = "Branch and bound",
          .summary = "Proves the optimum of " + size_limit(),
          .iterations = 1'000'000,
          .parameters = proof_parameters,
          .start = start_proof,
          .takes_presets = false};
}

}  // namespace swarmlab::batch_delivery
