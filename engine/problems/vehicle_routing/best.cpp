#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/vehicle_routing/algorithms.hpp"
#include "engine/problems/vehicle_routing/memetic.hpp"
#include "engine/problems/vehicle_routing/plan.hpp"

namespace swarmlab::vehicle_routing {
namespace {

using AtMemetic = Moment<MemeticState>;
using SharedSettings = std::shared_ptr<const MemeticSettings>;

constexpr int rounds_per_iteration = 2000;

Parameters best_parameters(const Instance&) {
  return {
      {"removed", "Customers removed", "About how many customers a round removes.", 10, {1, 200}, {2, 30}, 1},
      {"string",
       "Longest string",
       "The most customers that a round takes from one route.",
       15,
       {1, 200},
       {1, 30},
       1},
      {"temperature",
       "Temperature",
       "How much longer a plan may typically get at the start of a cooling, in mean legs of the best plan.",
       1,
       {0.001, 1000},
       {0.05, 4},
       0.05},
      {"blink",
       "Blink rate",
       "The chance that reinsertion overlooks a place.",
       0.01,
       {0, 0.9},
       {0, 0.3},
       0.01},
      {"elite",
       "Elite plans",
       "How many good and different plans are kept for crossing.",
       16,
       {2, 200},
       {2, 40},
       1}};
}

/// Of one round, for Slice.
std::int64_t round_work(const MemeticSettings& settings) {
  return static_cast<std::int64_t>(settings.workshop.mean_removed) *
         (300 + settings.instance->customers() / 3);
}

/// A phase that is short enough never to be paused in.
Phase<MemeticState> brief_phase(std::string name, std::string title, std::string help, std::int64_t effort,
                                const std::function<void(MemeticState&)>& act,
                                std::function<std::string(const AtMemetic&)> narrate) {
  const auto work = [=](MemeticState& state, Slice& slice) {
    act(state);
    slice.work -= effort;
    return true;
  };
  return {std::move(name), std::move(title), std::move(help), work, std::move(narrate)};
}

std::string narrate_first_plan(const AtMemetic& at) {
  return fmt::format(
      "One by one, the customers take their cheapest feasible place. This first plan has {} and costs {}.",
      counted(vehicles_used(at.now.leader.plan), "route"), cost_text(at.now.leader.cost));
}

std::string narrate_choice(const AtMemetic& at) {
  const Cooling& cooling = at.now.cooling;
  const std::string cost = cost_text(at.now.members.costs[0]);
  if (!at.before.cooling.over()) {
    return fmt::format(
        "The plan at work costs {}. It has had {} of its {} rounds, and the temperature is {}.", cost,
        readable(cooling.done), readable(cooling.rounds), readable(cooling.temperature()));
  }
  if (cooling.reheated) {
    return fmt::format("The best plan, at {}, is heated again for a slower cooling of {} rounds.", cost,
                       readable(cooling.rounds));
  }
  if (cooling.founder()) {
    const bool dissolved = at.now.elite.size() < at.before.elite.size();
    return fmt::format(
        "{} A new plan is built from nothing. It costs {}, and gets {} rounds.",
        dissolved ? "The elite has stopped improving, and starts afresh." : "The elite needs more variety.",
        cost, readable(cooling.rounds));
  }
  return fmt::format(
      "Elite plan {} takes {} from plan {}. With the displaced customers put back it costs {}, and gets "
      "{} rounds around the graft.",
      cooling.host + 1, counted(cooling.grafted, "route"), cooling.donor + 1, cost, readable(cooling.rounds));
}

std::string narrate_removal(const Deliveries& instance, const Round& round) {
  const char* surgery = round.ruin.surgery == Ruin::Surgery::tails_swapped
                            ? " Two of the routes also swap their ends at the gaps."
                        : round.ruin.surgery == Ruin::Surgery::route_split
                            ? " One route is also split at its gap."
                            : "";
  return fmt::format("Around {}, {} lost a string of consecutive stops: {} in all.{}",
                     instance.mention(round.ruin.centre), counted(round.ruin.strings, "route"),
                     counted(round.removed, "customer"), surgery);
}

std::string narrate_reinsertion(const AtMemetic& at) {
  const Round& round = at.now.round;
  return fmt::format(
      "One by one, the customers take their cheapest feasible place{}. The distance was {} and is now {}.",
      round.left_out > 0 ? fmt::format(", but {} left out", counted(round.left_out, "customer") +
                                                                (round.left_out == 1 ? " is" : " are"))
                         : "",
      readable(round.before), readable(round.after));
}

std::string narrate_decision(const AtMemetic& at) {
  const Round& round = at.now.round;
  const char* outcome = round.kept ? "kept" : "undone";
  const double change = settled(round.after - round.before);
  if (round.after == infinity) {
    return fmt::format(
        "The last round was given up and undone: it could not stay within its allowance of {}.",
        readable(round.allowance));
  }
  if (round.left_out > 0 || (round.kept != (change < round.allowance) && change != 0)) {
    return fmt::format(
        "The distance changes by {}, with {} left out. Serving customers counts too, and the round is {}.",
        signed_text(change), counted(round.left_out, "customer"), outcome);
  }
  if (change == 0) return "The round leaves the distance as it was.";
  if (change < 0) return fmt::format("The plan is {} shorter, so the round is kept.", readable(-change));
  return fmt::format(
      "The plan is {} longer. At a temperature of {}, chance allowed {} this time, so the round is {}.",
      readable(change), readable(at.now.cooling.temperature()), readable(round.allowance), outcome);
}

std::string narrate_rounds(const AtMemetic& at) {
  const Cooling& cooling = at.now.cooling;
  const int rounds = cooling.done - (at.before.cooling.over() ? 0 : at.before.cooling.done);
  return fmt::format(
      "{} of {} were kept, while the temperature fell to {}. The best of this cooling costs {}, and the "
      "best of all {}.",
      readable(at.now.rounds_kept), counted(rounds, "round"), readable(cooling.temperature()),
      cost_text(cooling.best_cost), cost_text(at.now.leader.cost));
}

std::string narrate_elite(const AtMemetic& at) {
  const Cooling& cooling = at.now.cooling;
  if (!cooling.over()) {
    return fmt::format("The plan has {} to go before the elite judges it.",
                       counted(cooling.rounds - cooling.done, "round"));
  }
  if (at.now.admitted_rank < 0) {
    return fmt::format(
        "At {}, the cooled plan is too dear for the elite, or too like a member that is no dearer.",
        cost_text(cooling.best_cost));
  }
  return fmt::format("At {}, the cooled plan joins the elite as number {} of {}.",
                     cost_text(cooling.best_cost), at.now.admitted_rank + 1, at.now.elite.size());
}

Phase<MemeticState> rounds_phase(const SharedSettings& settings) {
  const auto work = [=](MemeticState& state, Slice& slice) {
    for (; state.progress.cursor + 1 < rounds_per_iteration && !state.cooling.over();
         ++state.progress.cursor) {
      if (slice.over(state.progress)) {
        state.show_draft(*settings);
        return false;
      }
      state.remove(*settings);
      state.reinsert(*settings, true);
      state.decide(*settings);
      slice.work -= round_work(*settings);
    }
    state.show_draft(*settings);
    return true;
  };
  return {"rounds",
          "Repeat while cooling",
          "Runs the last three steps up to 2,000 times, each at a slightly lower temperature.",
          work,
          narrate_rounds,
          narrate_decision};
}

std::vector<Phase<MemeticState>> best_loop(const SharedSettings& settings) {
  const std::int64_t effort = round_work(*settings) + std::int64_t{20} * settings->instance->customers();
  const auto choose = [=](MemeticState& state) {
    state.rounds_kept = 0;
    if (state.cooling.over()) state.start_cooling(*settings);
  };
  const auto remove = [=](MemeticState& state) {
    state.remove(*settings);
    state.show_draft(*settings, false);
  };
  const auto reinsert = [=](MemeticState& state) {
    state.reinsert(*settings, false);
    state.show_draft(*settings);
  };
  const auto decide = [=](MemeticState& state) {
    state.decide(*settings);
    state.show_draft(*settings);
  };
  const auto judge = [=](MemeticState& state) {
    if (state.cooling.over()) state.finish_cooling(*settings);
  };
  return {
      brief_phase(
          "choose", "Choose a plan to work on",
          "Goes on with the plan that is cooling, or else builds a new one, or crosses two of the elite.",
          10 * effort, choose, narrate_choice),
      brief_phase("remove", "Remove strings",
                  "Takes a few consecutive customers out of each of some neighbouring routes.", effort,
                  remove,
                  [=](const AtMemetic& at) { return narrate_removal(*settings->instance, at.now.round); }),
      brief_phase(
          "reinsert", "Reinsert the customers",
          "Sorts them by a random rule, and gives each its cheapest place that breaks no window or capacity.",
          effort, reinsert, narrate_reinsertion),
      brief_phase(
          "decide", "Keep or undo the round",
          "Simulated annealing: a longer plan is kept by chance, more often while the temperature is high.",
          effort, decide, narrate_decision),
      rounds_phase(settings),
      brief_phase("elite", "Update the elite", "Keeps the best plans that differ enough from each other.",
                  10 * effort, judge, narrate_elite)};
}

std::unique_ptr<Search> start_best(const Instance& instance, const Parameters& parameters) {
  const auto deliveries = instance.shared_as<Deliveries>();
  const Network& network = deliveries->network();
  const auto settings = std::make_shared<const MemeticSettings>(MemeticSettings{
      deliveries,
      {network, Neighbours(network), parameters["removed"], parameters["string"], parameters["blink"]},
      parameters["temperature"],
      parameters.whole("elite")});
  Program<MemeticState> program;
  program.setup = {brief_phase(
      "begin", "Build a first plan", "Inserts every customer at its cheapest feasible place.",
      round_work(*settings) * network.customers() / 10, [=](MemeticState& state) { state.begin(*settings); },
      narrate_first_plan)};
  program.loop = best_loop(settings);
  program.inspect = inspect_solution;
  program.exhibit = [=](const AtMemetic& at) {
    return Exhibit{{map_pane(*deliveries, "The plan at work", at.now.members.plans[0])}};
  };
  return make_search(std::move(program));
}

}  // namespace

Algorithm best() {
  return {.name = "best",
          .title = "String removal",
          .summary = "Removes and reinserts strings of customers under annealing, and crosses the best plans",
          .iterations = 2000,
          .parameters = best_parameters,
          .start = start_best,
          .takes_presets = false};
}

}  // namespace swarmlab::vehicle_routing
