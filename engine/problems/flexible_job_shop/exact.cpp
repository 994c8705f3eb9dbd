// Branch and bound over the machines, with a search over the orders as its bound.
#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/flexible_job_shop/algorithms.hpp"
#include "engine/problems/flexible_job_shop/assignment_tree.hpp"
#include "engine/problems/flexible_job_shop/relinking.hpp"
#include "engine/problems/flexible_job_shop/schedule_state.hpp"
#include "engine/search/proof.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// The members are the best schedule, and the one that the search started from.
struct ProofState : ScheduleState {
  AssignmentTree tree;
  double nodes = 0;

  double lower_bound() const { return std::min(tree.bound(), progress.best.cost.objective); }

  void digest(Digest& digest) const {
    ScheduleState::digest(digest);
    digest.add_all(tree, nodes);
  }
};

using AtProof = Moment<ProofState>;

Parameters proof_parameters(const Instance&) {
  return {{"patience",
           "Tabu patience",
           "The opening tabu search ends after so many moves without a better schedule. At 0, the tree finds "
           "them all.",
           1000,
           {0, 1e7},
           {0, 5000},
           1},
          {"nodes",
           "Nodes an iteration",
           "How many nodes of the tree one iteration visits.",
           20'000,
           {1, 1e9},
           {1, 50'000},
           1}};
}

Phase<ProofState> first_schedule_phase(const SharedShop& shop) {
  const auto work = [=](ProofState& state, Slice&) {
    Random random = state.progress.random(purpose::position, 0);
    const Plan plan = construct(*shop, random);
    state.members = Population(2, shop->count());
    for (const int member : {0, 1}) state.keep(*shop, member, plan);
    ++state.progress.evaluations;
    state.tree.begin(*shop);
    return true;
  };
  const auto narrate = [](const AtProof& at) {
    return fmt::format(
        "A quickly built schedule costs {}. Job lengths and machine loads show that none can cost less than "
        "{}.",
        cost_text(at.now.leader.cost), readable(at.now.lower_bound()));
  };
  return {"found", "Build a first schedule", "Any schedule's cost is an upper bound on the optimum.", work,
          narrate};
}

Phase<ProofState> warm_up_phase(const SharedShop& shop, int patience) {
  const auto narrate = [](const AtProof& at) {
    return fmt::format(
        "After {} of tabu search, the cost to beat is {}. The lower it is, the more of the tree is cut off.",
        counted(at.now.last_moves, "move"), cost_text(at.now.leader.cost));
  };
  return {"tabu",
          "Improve it by tabu search",
          "A short local search lowers the upper bound.",
          [=](ProofState& state, Slice& slice) {
            return state.improve(*shop, 0, patience, state.tree.bound(), slice);
          },
          narrate,
          [=](const AtProof& at) { return at.now.tabu.narrate(*shop); }};
}

Phase<ProofState> branching_phase(const SharedShop& shop, int nodes) {
  const auto work = [=](ProofState& state, Slice& slice) {
    for (int& visited = state.progress.cursor; visited < nodes && !state.tree.exhausted(); ++visited) {
      if (slice.over(state.progress)) return false;
      const double cutoff = state.leader.cost.objective * (1 - ProofState::rounding_share);
      if (state.tree.visit(*shop, cutoff)) state.keep(*shop, 0, state.tree.plan());
      ++state.nodes;
      ++state.progress.evaluations;
      slice.work -= 20 * shop->count() + shop->machines();
    }
    return true;
  };
  const auto narrate = [](const AtProof& at) {
    return fmt::format(
        "The search has visited {}, in {} of machines. It drops every branch that cannot get below {}. Open "
        "branches: {}.",
        counted(at.now.nodes, "node"), counted(at.now.tree.assignments(), "partial choice"),
        cost_text(at.now.leader.cost), readable(at.now.tree.open_branches()));
  };
  return {"branch",
          "Branch and bound",
          "Gives one more operation a machine, and goes on only if some order of those placed so far could "
          "beat the best schedule.",
          work,
          narrate,
          narrate};
}

Phase<ProofState> verdict_phase() {
  const auto work = [](ProofState& state, Slice&) {
    state.progress.concluded = state.progress.proved = state.meets(state.tree.bound());
    return true;
  };
  const auto narrate = [](const AtProof& at) {
    if (at.now.progress.proved) {
      return fmt::format(
          "After {}, no branch is left that could hold a cheaper schedule. This proves that {} is the "
          "optimum.",
          counted(at.now.nodes, "node"), cost_text(at.now.leader.cost));
    }
    return fmt::format(
        "The optimum lies between {}, the lowest bound of an open branch, and {}, the best schedule so far.",
        readable(at.now.lower_bound()), cost_text(at.now.leader.cost));
  };
  return {"verdict", "Compare the bounds",
          "The proof is complete once no open branch could beat the best schedule.", work, narrate};
}

std::unique_ptr<Search> start_proof(const Instance& instance, const Parameters& parameters) {
  const SharedShop shop = instance.shared_as<Shop>();
  require_provable(shop->count(), most_exact_operations, "operation");
  return make_search(
      Program<ProofState>{{first_schedule_phase(shop), warm_up_phase(shop, parameters.whole("patience"))},
                          {branching_phase(shop, parameters.whole("nodes")), verdict_phase()},
                          inspect_solution,
                          [shop](const AtProof& at) { return at.now.front.exhibit(*shop); }});
}

}  // namespace

Algorithm exact() {
  return {.name = "exact",
          .title = "Branch and bound",
          .summary = "A proved optimum for a small shop",
          .iterations = 2000,
          .parameters = proof_parameters,
          .start = start_proof,
          .takes_presets = false};
}

}  // namespace swarmlab::flexible_job_shop
