#include <fmt/core.h>

#include "engine/core/permutation.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/weighted_tardiness/algorithms.hpp"
#include "engine/problems/weighted_tardiness/descent.hpp"

namespace swarmlab::weighted_tardiness {
namespace {

struct KickSettings {
  int most_moves;
  int patience;
  int kicks;
};

struct KickState : DescentState {
  Plan home;  ///< The latest local optimum that cost no more than any before it.
  double home_cost = infinity;
  Plan draft;        ///< The sequence being built or kicked.
  double clock = 0;  ///< When the part that is built ends.
  int misses = 0;    ///< Kicks since the search last left home.
  int kick_moves = 0;
  bool descending = false;

  void digest(Digest& digest) const {
    DescentState::digest(digest);
    digest.add_all(home, home_cost, draft, clock, misses, kick_moves, static_cast<int>(descending));
  }
};

using AtKick = Moment<KickState>;

/// Sorts each run of jobs that are on time by due date. They stay on time, with the most room for others.
void sort_early_runs(const std::vector<Job>& jobs, Plan& sequence) {
  double clock = 0;
  std::size_t run = 0;
  for (std::size_t next = 0; next < sequence.size(); ++next) {
    const int job = sequence[next];
    clock += jobs[job].time;
    if (clock > jobs[job].due) run = next + 1;
    std::size_t place = next;
    for (; place > run && jobs[sequence[place - 1]].due > jobs[job].due; --place) {
      sequence[place] = sequence[place - 1];
    }
    sequence[place] = job;
  }
}

void kick(KickState& state, const std::vector<Job>& jobs, const KickSettings& settings, int number) {
  const Plan& optimum = state.misses == 0 ? state.home : state.descent.sequence();
  const int count = static_cast<int>(jobs.size());
  Random random = state.progress.random(purpose::first_free, number);
  state.draft = optimum;
  sort_early_runs(jobs, state.draft);
  state.kick_moves = count < 2 ? 0 : random.integer((settings.most_moves + 2) / 3, settings.most_moves);
  for (int move = 0; move < state.kick_moves; ++move) {
    Move::draw(Move::Kind::insert, count, random).apply(state.draft);
  }
  int first = 0;
  int last = count - 1;
  while (first <= last && state.draft[first] == optimum[first]) ++first;
  while (first <= last && state.draft[last] == optimum[last]) --last;
  state.begin(jobs, state.draft, first, last);
}

void judge_optimum(KickState& state, const KickSettings& settings) {
  const double cost = state.descent.cost();
  state.misses = cost < state.home_cost ? 0 : (state.misses + 1) % settings.patience;
  if (cost <= state.home_cost) {
    state.home = state.descent.sequence();
    state.home_cost = cost;
  }
  if (cost == 0 || state.home.size() == 1) state.progress.proved = state.progress.concluded = true;
}

/// The weighted modified due date rule (Kanet, Li 2004) picks the job for `place` from those after it.
void dispatch(KickState& state, const std::vector<Job>& jobs, int place) {
  const auto key = [&](int index) {
    const Job& job = jobs[index];
    return job.weight > 0 ? std::max(job.time, job.due - state.clock) / job.weight : infinity;
  };
  const auto first = state.draft.begin() + place;
  auto chosen = first;
  double least = infinity;
  for (auto job = first; job != state.draft.end(); ++job) {
    const double value = key(*job);
    if (value >= least) continue;
    least = value;
    chosen = job;
  }
  std::rotate(first, chosen, chosen + 1);
  state.clock += jobs[*first].time;
}

Phase<KickState> due_date_phase(const SharedMachine& machine) {
  const auto work = [=](KickState& state, Slice&) {
    const std::vector<Job>& jobs = machine->jobs();
    state.draft = indices_below(machine->count());
    std::stable_sort(state.draft.begin(), state.draft.end(),
                     [&](int a, int b) { return jobs[a].due < jobs[b].due; });
    state.begin(jobs, state.draft, 0, machine->count() - 1);
    state.show(0);
    return true;
  };
  const auto narrate = [](const AtKick& at) {
    return fmt::format("In order of their due dates, the jobs cost {}.", readable(at.now.start_cost));
  };
  return {"due dates", "Sort by due date", "If any order has no late job, this one has none.", work, narrate};
}

Phase<KickState> dispatch_phase(const SharedMachine& machine) {
  const auto work = [=](KickState& state, Slice& slice) {
    const std::vector<Job>& jobs = machine->jobs();
    if (!for_each_member(state.progress, slice, machine->count(), machine->count(),
                         [&](int place) { dispatch(state, jobs, place); })) {
      return false;
    }
    if (state.start_cost < total_cost(jobs, state.draft)) state.draft = state.descent.sequence();
    state.begin(jobs, state.draft, 0, machine->count() - 1);
    state.show(0);
    return true;
  };
  const auto narrate = [](const AtKick& at) {
    return fmt::format(
        "A greedy rule always runs the job with the least time to spare for its weight. The better of the "
        "two orders costs {}.",
        readable(at.now.start_cost));
  };
  return {"dispatch", "Try a greedy order", "Next runs the job with the least max(time, due − now) / weight.",
          work, narrate};
}

Phase<KickState> kick_phase(const SharedMachine& machine, KickSettings settings) {
  const auto work = [=](KickState& state, Slice& slice) {
    if (slice.over(state.progress)) return false;
    kick(state, machine->jobs(), settings, 0);
    state.show(0);
    state.show(1);
    return true;
  };
  const auto narrate = [](const AtKick& at) {
    return fmt::format("The kick makes {} in {}, which takes the cost from {} to {}.",
                       counted(at.now.kick_moves, "random insertion"),
                       at.before.misses == 0 ? "the best sequence" : "the last local optimum",
                       readable(at.before.misses == 0 ? at.before.home_cost : at.before.descent.cost()),
                       readable(at.now.start_cost));
  };
  return {"kick", "Kick the sequence",
          "Sorts the jobs that are on time by due date, then moves a few jobs to random places.", work,
          narrate};
}

Phase<KickState> judging_phase(KickSettings settings, std::string title) {
  const auto work = [=](KickState& state, Slice&) {
    judge_optimum(state, settings);
    return true;
  };
  const auto narrate = [=](const AtKick& at) {
    const std::string cost = readable(at.now.descent.cost());
    if (at.now.progress.proved) return fmt::format("No sequence can cost less than {}.", cost);
    if (at.now.home_cost < at.before.home_cost) {
      return fmt::format("At {} this is the best local optimum so far, and the next kick starts from it.",
                         cost);
    }
    if (at.now.descent.cost() == at.now.home_cost) {
      return fmt::format("At {} this local optimum equals the best, and takes its place.", cost);
    }
    if (at.now.misses == 0) {
      return fmt::format(
          "This local optimum costs {}. After {} without a gain, the search goes back to the best, at {}.",
          cost, counted(settings.patience, "kick"), readable(at.now.home_cost));
    }
    return fmt::format(
        "This local optimum costs {} and the best {}. The search walks on from here all the same.", cost,
        readable(at.now.home_cost));
  };
  return {"judge", std::move(title),
          "Walks from one local optimum to the next, and returns to the best after a few.", work, narrate};
}

Phase<KickState> repeat_phase(const SharedMachine& machine, KickSettings settings) {
  const auto work = [=](KickState& state, Slice& slice) {
    for (int& done = state.progress.cursor; done + 1 < settings.kicks && !state.progress.concluded; ++done) {
      if (!state.descending) {
        if (slice.over(state.progress)) return false;
        kick(state, machine->jobs(), settings, done + 1);
        slice.work -= 200 + 10 * machine->count();
        state.descending = true;
      }
      if (!state.descend(machine->jobs(), slice)) return false;
      state.descending = false;
      judge_optimum(state, settings);
    }
    state.show(1);
    return true;
  };
  const auto narrate = [=](const AtKick& at) {
    const std::string cost = readable(at.now.home_cost);
    if (at.now.progress.proved) return fmt::format("No sequence can cost less than {}.", cost);
    const std::string kicks = counted(settings.kicks, "kick");
    if (at.now.home_cost == at.before.home_cost) {
      return fmt::format("After this iteration's {}, the best still costs {}.", kicks, cost);
    }
    return fmt::format("This iteration's {} took the best from {} to {}.", kicks,
                       readable(at.before.home_cost), cost);
  };
  const auto narrate_unfinished = [=](const AtKick& at) {
    return fmt::format("Kick {} of {}: the sequence costs {}, and the best {}.", at.now.progress.cursor + 2,
                       settings.kicks, readable(at.now.descent.cost()), cost_text(at.now.progress.best.cost));
  };
  return {"repeat", "Repeat the three phases", "The same three phases, without a stop in between.", work,
          narrate,  narrate_unfinished};
}

Parameters best_parameters(const Instance& instance) {
  const double moves = std::clamp(instance.as<Machine>().count() / 2, 1, 12);
  return {{"kick_moves",
           "Largest kick",
           "A kick makes from a third of this many random insertions up to all.",
           moves,
           {1, 1000},
           {1, 40},
           1},
          {"patience",
           "Patience",
           "Kicks without a gain before the search goes back to the best.",
           5,
           {1, 1e6},
           {1, 50},
           1},
          {"kicks",
           "Kicks an iteration",
           "How many kicks and descents make an iteration.",
           100,
           {1, 1e6},
           {1, 200},
           1}};
}

std::unique_ptr<Search> start_best(const Instance& instance, const Parameters& parameters) {
  const auto machine = instance.shared_as<Machine>();
  const KickSettings settings{parameters.whole("kick_moves"), parameters.whole("patience"),
                              parameters.whole("kicks")};
  return make_search(Program<KickState>{
      {due_date_phase(machine), dispatch_phase(machine), descent_phase(machine, "Descend by dynasearch"),
       judging_phase(settings, "Remember the local optimum")},
      {kick_phase(machine, settings), descent_phase(machine, "Descend again"),
       judging_phase(settings, "Walk on, or go back"), repeat_phase(machine, settings)},
      inspect_solution});
}

}  // namespace

Algorithm best() {
  return {.name = "best",
          .title = "Dynasearch",
          .summary = "Iterated dynasearch, the strongest method here",
          .iterations = 500,
          .parameters = best_parameters,
          .start = start_best,
          .takes_presets = false};
}

}  // namespace swarmlab::weighted_tardiness
