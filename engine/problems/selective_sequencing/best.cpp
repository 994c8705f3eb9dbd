#include <fmt/core.h>

#include <algorithm>

#include "engine/core/maths.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/selective_sequencing/algorithms.hpp"
#include "engine/problems/selective_sequencing/held_plans.hpp"
#include "engine/problems/selective_sequencing/instance.hpp"
#include "engine/problems/selective_sequencing/reshaper.hpp"
#include "engine/search/annealing.hpp"

namespace swarmlab::selective_sequencing {
namespace {

constexpr int current_member = 0;
constexpr int trial_member = 1;
constexpr int best_member = 2;

// In iterations.
constexpr int first_cooling = 4;
constexpr int longest_cooling = 256;

struct ReshapingState : DirectState {
  Tour current;
  Draft trial;
  Random random;
  double temperature = 0;
  double urgency = 1;     ///< The extra worth of weight that a line is short of.
  double time_worth = 0;  ///< What a unit of spare time counts for, in weight.
  double change = 0;      ///< In merit, of the latest trial.
  bool kept = false;
  int kept_rounds = 0;

  void digest(Digest& digest) const {
    DirectState::digest(digest);
    digest.add_all(current, trial, Random(random).unit(), temperature, urgency, time_worth, change,
                   static_cast<int>(kept), kept_rounds);
  }
};

using AtReshaping = Moment<ReshapingState>;

class Reshaping {
 public:
  Reshaping(const Instance& instance, const Parameters& parameters)
      : survey_(shop_of(instance)),
        shop_(survey_.shop()),
        lower_bound_(instance.as<Plant>().lower_bound()),
        rounds_(parameters.whole("rounds")),
        hot_(parameters["hot"]),
        cold_(parameters["cold"]) {}

  bool build(ReshapingState& state, Slice& slice) const {
    state.members = Population(3, shop_.count());
    state.random = state.progress.random(purpose::first_free, 0);
    state.trial.tour.assign(shop_, {});
    for (int length = -1; state.trial.tour.length() > length; slice.work -= round_work()) {
      length = state.trial.tour.length();
      reshaper(state).mend();
    }
    state.current = state.trial.tour;
    ++state.progress.evaluations;
    for (const int member : {current_member, trial_member, best_member}) show(state, member, state.current);
    return true;
  }

  bool heat(ReshapingState& state, Slice&) const {
    const CoolingStep cooling(state.progress.iteration, first_cooling, longest_cooling);

    // Starting from the plan clears what rounding has added up in the tour's sums.
    state.current.assign(shop_, state.current.sequence());
    state.random = state.progress.random(purpose::first_free, 0);
    const Usage& usage = state.current.usage();
    state.temperature =
        survey_.mean_weight() * hot_ * portable::exp(cooling.share() * portable::log(cold_ / hot_));
    state.urgency =
        std::clamp(state.urgency * (missing_demand(shop_, usage.loads) > 0 ? 2 : 0.8), 0.5, 1000.0);
    state.time_worth = state.random.between(0.3, 0.8) * usage.weight / std::max(shop_.horizon, tolerance);
    state.kept_rounds = 0;
    return true;
  }

  bool disturb_once(ReshapingState& state, Slice&) const {
    disturb(state);
    // Not through `hold`: a plan that has not been counted as evaluated must not become the best.
    const Plan sequence = state.trial.tour.sequence();
    const std::vector<double> keys = keys_of_order(selected_first(sequence, shop_.thriftiest));
    state.members.assign(trial_member, keys, sequence, cost_of(shop_, sequence));
    return true;
  }

  bool mend_once(ReshapingState& state, Slice& slice) const {
    return for_each_member(state.progress, slice, 1, round_work(), [&](int) {
      mend(state);
      show(state, trial_member, state.trial.tour);
    });
  }

  bool judge_once(ReshapingState& state, Slice&) const {
    judge(state);
    show(state, current_member, state.current);
    return true;
  }

  bool repeat(ReshapingState& state, Slice& slice) const {
    Progress& progress = state.progress;
    for (; progress.cursor < rounds_ - 1 && !progress.proved; ++progress.cursor) {
      if (slice.over(progress)) return false;
      disturb(state);
      mend(state);
      judge(state);
      slice.work -= round_work();
    }
    show(state, current_member, state.current);
    show(state, trial_member, state.trial.tour);
    return true;
  }

  std::string narrate_build(const AtReshaping& at) const {
    return fmt::format(
        "Jobs are inserted where they add the least time, the most weight per time first. That selects {}, "
        "at a cost of {}.",
        counted(at.now.current.length(), "job"), cost_text(at.now.leader.cost));
  }

  std::string narrate_heat(const AtReshaping& at) const {
    const CoolingStep cooling(at.now.progress.iteration, first_cooling, longest_cooling);
    return fmt::format(
        "This is step {} of a cooling of {}. A trial that is worse by the temperature, {}, is kept 37% of "
        "the time. A unit of spare time counts as {} of weight.",
        cooling.step + 1, cooling.length, readable(at.now.temperature), readable(at.now.time_worth));
  }

  std::string narrate_disturbance(const AtReshaping& at) const {
    const std::string deeds = differences(at.now.current, at.now.trial.tour);
    return fmt::format("A random change {}. The makespan goes from {} to {}, against a horizon of {}.",
                       deeds.empty() ? "keeps the selection" : deeds,
                       readable(at.now.current.usage().makespan),
                       readable(at.now.trial.tour.usage().makespan), readable(shop_.horizon));
  }

  std::string narrate_mending(const AtReshaping& at) const {
    const std::string deeds = differences(at.now.current, at.now.trial.tour);
    return fmt::format(
        "Setups are shortened, what does not fit is trimmed, and the room left is filled. In all, the trial "
        "{}. It ends at {} and costs {}.",
        deeds.empty() ? "selects the same jobs" : deeds, readable(at.now.trial.tour.usage().makespan),
        cost_text(at.now.members.costs[trial_member]));
  }

  std::string narrate_verdict(const AtReshaping& at) const {
    const double change = rounded(at.now.change);
    const std::string lead = "Counting weight, spare time and missed demand, the trial is";
    if (change == 0) return lead + " as good as the current plan, and replaces it.";
    if (change > 0)
      return fmt::format("{} better by {}, and replaces the current plan.", lead, readable(change));
    return fmt::format("{} worse by {}. At a temperature of {} it is {}.", lead, readable(-change),
                       readable(at.now.temperature), at.now.kept ? "lucky, and kept" : "dropped");
  }

  std::string narrate_rounds(const AtReshaping& at) const {
    const Cost best = at.now.leader.cost;
    if (lower_bound_ == infinity)
      return "Even with the shortest setups the demands overrun the horizon, so no plan is feasible.";
    if (at.now.progress.proved)
      return fmt::format("The best cost of {} meets the lower bound, so it is optimal.", cost_text(best));
    return fmt::format(
        "{} of {} kept. The best cost {} {}; the lower bound is {}.", readable(at.now.kept_rounds),
        counted(static_cast<double>(at.now.progress.evaluations - at.before.progress.evaluations), "trial"),
        best < at.before.leader.cost ? "falls to" : "stays at", cost_text(best), readable(lower_bound_));
  }

 private:
  Reshaper reshaper(ReshapingState& state) const {
    return {survey_, state.trial, state.random, state.urgency};
  }
  std::int64_t round_work() const { return 2500 + std::int64_t{45} * shop_.count(); }

  void show(ReshapingState& state, int member, const Tour& tour) const {
    hold_sequence(shop_, state, member, tour.sequence());
    if (bound_is_met(lower_bound_, state.leader.cost))
      state.progress.proved = state.progress.concluded = true;
  }

  void disturb(ReshapingState& state) const {
    state.trial.tour = state.current;
    reshaper(state).disturb();
  }

  void mend(ReshapingState& state) const {
    reshaper(state).mend();
    ++state.progress.evaluations;
    const Usage& usage = state.trial.tour.usage();
    const Cost cost{rounded(shop_.capacity - usage.weight), rounded(missing_demand(shop_, usage.loads))};
    if (cost < state.leader.cost) show(state, best_member, state.trial.tour);
  }

  /// Spare time is a promise of weight, but only up to about what one more job would take.
  double merit(const ReshapingState& state, const Usage& usage) const {
    const double promise =
        std::min(state.time_worth * (shop_.horizon - usage.makespan), survey_.mean_weight());
    return usage.weight + promise - state.urgency * missing_demand(shop_, usage.loads);
  }

  void judge(ReshapingState& state) const {
    state.change = merit(state, state.trial.tour.usage()) - merit(state, state.current.usage());
    state.kept = state.change > -tolerance || -state.change < draw_allowance(state.temperature, state.random);
    if (!state.kept) return;
    state.current = state.trial.tour;
    ++state.kept_rounds;
  }

  /// "drops job 4 and adds 3 jobs".
  std::string differences(const Tour& from, const Tour& to) const {
    Plan dropped;
    Plan added;
    for (int job = 0; job < shop_.count(); ++job) {
      if (from.has(job) != to.has(job)) (to.has(job) ? added : dropped).push_back(job);
    }
    std::vector<std::string> deeds;
    if (!dropped.empty()) deeds.push_back("drops " + shop_.few_jobs(dropped));
    if (!added.empty()) deeds.push_back("adds " + shop_.few_jobs(added));
    return listed(deeds, "and");
  }

  Survey survey_;
  const Shop& shop_;
  double lower_bound_;
  int rounds_;
  double hot_;
  double cold_;
};

Parameters best_parameters(const Instance&) {
  return {{"rounds", "Rounds", "How many trials an iteration makes.", 1000, {1, 1e6}, {1, 5000}, 1},
          {"hot",
           "Hot",
           "The temperature at which a cooling starts, as a share of a job's mean weight.",
           0.12,
           {0.0001, 100},
           {0.005, 1},
           0.005},
          {"cold",
           "Cold",
           "The temperature at which it ends, in the same unit.",
           0.025,
           {0.0001, 100},
           {0.005, 1},
           0.005}};
}

std::unique_ptr<Search> start_best(const Instance& instance, const Parameters& parameters) {
  const auto method = std::make_shared<const Reshaping>(instance, parameters);
  const auto phase = [&](const char* name, const char* title, const char* help, auto work, auto narrate) {
    return Phase<ReshapingState>{
        name, title, help, [=](ReshapingState& state, Slice& slice) { return (*method.*work)(state, slice); },
        [=](const AtReshaping& at) { return (*method.*narrate)(at); }};
  };
  Program<ReshapingState> program{
      {phase("build", "Build a greedy plan",
             "Inserts the jobs that give the most weight per time, until none fits.", &Reshaping::build,
             &Reshaping::narrate_build)},
      {phase("heat", "Set the temperature",
             "The search cools and is heated again, and each cooling is longer than the last.",
             &Reshaping::heat, &Reshaping::narrate_heat),
       phase("disturb", "Disturb the plan",
             "Takes a few jobs out, forces a few in, or exchanges stretches of the sequence. Solution 2 is "
             "the trial.",
             &Reshaping::disturb_once, &Reshaping::narrate_disturbance),
       phase("mend", "Shorten, trim and fill",
             "Reorders for shorter setups, drops the jobs that give the least weight per time, and inserts "
             "those that give the most.",
             &Reshaping::mend_once, &Reshaping::narrate_mending),
       phase("judge", "Keep the trial or drop it",
             "A better trial becomes the current plan, solution 1. A worse one may, the more likely the "
             "hotter it is.",
             &Reshaping::judge_once, &Reshaping::narrate_verdict),
       phase("repeat", "Repeat for many rounds",
             "Disturbs, mends and judges again and again. Solution 3 is the best so far.", &Reshaping::repeat,
             &Reshaping::narrate_rounds)},
      inspect_solution};
  Phase<ReshapingState>& rounds = program.loop.back();
  rounds.narrate_unfinished = rounds.narrate;
  rounds.outcome = [](const ReshapingState& state, Digest& weight) {
    weight.add(state);
    return [state](ReshapingState& replayed) { replayed = state; };
  };
  return make_search(std::move(program));
}

}  // namespace

Algorithm best() {
  constexpr std::int64_t seven_coolings = 508;
  return {.name = "best",
          .title = "Best method",
          .summary = "Iterated local search over selection and order together, with annealing",
          .iterations = seven_coolings,
          .parameters = best_parameters,
          .start = start_best,
          .takes_presets = false};
}

}  // namespace swarmlab::selective_sequencing
