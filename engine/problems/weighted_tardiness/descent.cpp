#include "engine/problems/weighted_tardiness/descent.hpp"

#include <fmt/core.h>

#include "engine/formats/numbers.hpp"

namespace swarmlab::weighted_tardiness {
namespace {

std::string narrate_step(const Machine& machine, const DescentState& state) {
  const std::vector<Move>& moves = state.descent.moves();
  if (moves.empty()) {
    return fmt::format("Dynasearch is weighing the moves from a cost of {}.", readable(state.descent.cost()));
  }
  const Move& move = moves.back();
  const auto job_at = [&](int place) { return machine.short_label(state.descent.sequence()[place]); };
  return fmt::format("Step {} makes {} at once, and the cost falls to {}. The first {}.", state.steps,
                     counted(moves.size(), "move"), readable(state.descent.cost()),
                     move.kind == Move::Kind::insert
                         ? fmt::format("takes job {} to place {}", job_at(move.to), move.to + 1)
                         : fmt::format("interchanges jobs {} and {}", job_at(move.to), job_at(move.from)));
}

}  // namespace

void DescentState::begin(const std::vector<Job>& jobs, const Plan& sequence, int first, int last) {
  descent.start(jobs, sequence, first, last);
  start_cost = descent.cost();
  steps = 0;
  ++progress.evaluations;
  if (members.size() == 0) members = Population(2, static_cast<int>(jobs.size()));
  if (start_cost < progress.best.cost.objective) show(1);
}

bool DescentState::descend(const std::vector<Job>& jobs, Slice& slice) {
  while (!descent.settled()) {
    if (slice.over(progress) || !descent.step(jobs, slice.work)) return false;
    ++steps;
    ++progress.evaluations;
    if (descent.cost() < progress.best.cost.objective) show(1);
  }
  return true;
}

void DescentState::show(int member) {
  hold(member, keys_of_order(descent.sequence()), descent.sequence(), {descent.cost()});
}

void DescentState::digest(Digest& digest) const {
  DirectState::digest(digest);
  digest.add_all(descent, start_cost, steps);
}

Phase<DescentState> descent_phase(const SharedMachine& machine, std::string title) {
  const auto work = [=](DescentState& state, Slice& slice) {
    const bool finished = state.descend(machine->jobs(), slice);
    state.show(1);
    return finished;
  };
  const auto narrate = [](const Moment<DescentState>& at) {
    const DescentState& state = at.now;
    if (state.descent.cost() >= state.start_cost) {
      return fmt::format("No interchange or insertion improves on a cost of {}.", readable(state.start_cost));
    }
    return fmt::format("In {} the cost falls from {} to {}. No interchange or insertion improves it further.",
                       counted(state.steps, "dynasearch step"), readable(state.start_cost),
                       readable(state.descent.cost()));
  };
  return {"descend",
          std::move(title),
          "Each step makes the best set of interchanges and insertions that do not overlap, found by dynamic "
          "programming, until none improves.",
          work,
          narrate,
          [=](const Moment<DescentState>& at) { return narrate_step(*machine, at.now); }};
}

}  // namespace swarmlab::weighted_tardiness
