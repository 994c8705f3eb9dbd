#include <fmt/core.h>

#include <array>

#include "engine/formats/numbers.hpp"
#include "engine/problems/batch_delivery/algorithms.hpp"
#include "engine/problems/batch_delivery/annealing.hpp"
#include "engine/problems/batch_delivery/comparison.hpp"
#include "engine/problems/batch_delivery/insertion.hpp"
#include "engine/search/annealing.hpp"

namespace swarmlab::batch_delivery {
namespace {

// The members.
constexpr int current = 0;
constexpr int rebuilt = 1;

constexpr int building_reach = 50;
constexpr int first_cooling = 8;

struct GreedyState : AnnealingState {
  std::vector<int> out;  ///< The orders that are being put in.
  Insertion insertion;
  double greedy_cost = 0;  ///< Of the rebuilt plan, before regrouping.
  double rise = 0;         ///< From the current plan to the rebuilt one.

  void digest(Digest& digest) const {
    AnnealingState::digest(digest);
    digest.add_all(out, insertion, greedy_cost, rise);
  }
};

using AtGreedy = Moment<GreedyState>;

Phase<GreedyState> rules_phase(const SharedFactory& factory) {
  static constexpr std::array rules{earliest_due_first, shortest_first, largest_first};
  const auto work = [=](GreedyState& state, Slice& slice) {
    const Shop& shop = factory->shop();
    if (state.members.size() == 0) state.members = Population(2, shop.count());
    return for_each_member(state.progress, slice, rules.size(), 60 * std::ssize(shop.times), [&](int rule) {
      Plan plan = rules[rule](shop);
      send_alone(plan);
      fill_vehicles(shop, Rule::first_fit, plan);
      state.hold_plan(shop, rebuilt, regrouped(shop, plan));
      state.hold_plan(shop, current, state.progress.best.plan);
      ++state.progress.evaluations;
    });
  };
  const auto narrate = [](const AtGreedy& at) {
    return fmt::format(
        "Of the earliest due date first, the shortest order first and the largest first, the cheapest costs "
        "{}. Here a vehicle may leave part-full wherever that saves.",
        cost_text(at.now.members.costs[current]));
  };
  return {"rules", "Start from three rules", "Sorting by one number gives a plan to fall back on at once.",
          work, narrate};
}

std::string narrate_inserting(const Factory& factory, const GreedyState& state) {
  if (!state.insertion.under_way()) return "The next order is about to try its places.";
  return fmt::format(
      "Order {} is trying its places, from the last to the first. So far place {} is cheapest.",
      factory.label(state.insertion.order()), state.insertion.place() + 1);
}

Phase<GreedyState> building_phase(const SharedFactory& factory) {
  const auto work = [=](GreedyState& state, Slice& slice) {
    const Shop& shop = factory->shop();
    if (state.draft.length() == 0) {
      state.draft.assign(shop, {});
      state.out = earliest_due_first(shop);
    }
    while (!state.out.empty() || state.insertion.under_way()) {
      if (!state.insertion.under_way()) {
        const auto next = state.out.begin() + most_pressing(shop, state.draft, state.out);
        state.insertion.begin(state.draft, *next, building_reach);
        state.out.erase(next);
        slice.work -= 5 * std::ssize(state.out);
      }
      if (!state.insertion.finish(shop, state.draft, state.progress, slice)) return false;
    }
    state.hold_draft(shop, rebuilt);
    state.hold_plan(shop, rebuilt, regrouped(shop, state.members.plans[rebuilt]));
    state.hold_plan(shop, current, state.progress.best.plan);
    return true;
  };
  const auto narrate = [](const AtGreedy& at) {
    return fmt::format(
        "The orders went in one by one, the most pressing first, each at its cheapest place. That plan costs "
        "{}. The search starts from the best so far, at {}.",
        cost_text(at.now.members.costs[rebuilt]), cost_text(at.now.members.costs[current]));
  };
  return {"build",
          "Build a plan greedily",
          "Inserts the orders by their weighted modified due dates, each at its cheapest place and vehicle.",
          work,
          narrate,
          [=](const AtGreedy& at) { return narrate_inserting(*factory, at.now); }};
}

Phase<GreedyState> temperature_phase(const SharedFactory& factory, double heat, double chill) {
  const auto work = [=](GreedyState& state, Slice&) {
    const Shop& shop = factory->shop();
    const CoolingStep round(state.progress.iteration, first_cooling);
    if (round.step == 0) state.hold_plan(shop, current, state.progress.best.plan);
    state.temperature = Cooling(shop, state.progress.best.cost.objective, heat, chill).at(round.share());
    state.random = state.progress.random(purpose::first_free, 0);
    state.kept = 0;
    return true;
  };
  const auto narrate = [](const AtGreedy& at) {
    const CoolingStep round(at.now.progress.iteration, first_cooling);
    const std::string temperature = readable(at.now.temperature);
    const std::string news =
        round.step == 0 ? fmt::format("A cooling of {} starts from the best plan, at a temperature of {}.",
                                      counted(round.length, "iteration"), temperature)
                        : fmt::format("In step {} of {} of this cooling, the temperature is {}.",
                                      readable(round.step + 1), readable(round.length), temperature);
    return news + " A rise in cost of that size is accepted 37% of the time.";
  };
  return {"temperature", "Set the temperature",
          "The temperature falls in every iteration. Each cooling takes twice as long as the one before.",
          work, narrate};
}

std::string name_orders(const Factory& factory, const std::vector<int>& orders) {
  if (orders.size() > 4) return counted(orders.size(), "order");
  std::vector<std::string> labels;
  labels.reserve(orders.size());
  for (const int order : orders) labels.push_back(factory.label(order));
  return (orders.size() == 1 ? "order " : "orders ") + listed(labels, "and");
}

Phase<GreedyState> removal_phase(const SharedFactory& factory, int count) {
  const auto work = [=](GreedyState& state, Slice& slice) {
    const Shop& shop = factory->shop();
    const Plan& plan = state.members.plans[current];
    std::vector<int> places;
    state.out.clear();
    while (std::ssize(places) < std::min(count, shop.count())) {
      const int place = state.random.below(shop.count());
      if (std::find(places.begin(), places.end(), place) != places.end()) continue;
      places.push_back(place);
      state.out.push_back(plan[place]);
    }
    state.members.plans[rebuilt] = without_places(plan, places);
    state.draft.assign(shop, state.members.plans[rebuilt]);
    slice.work -= state.draft.take_work(shop);
    return true;
  };
  const auto narrate = [=](const AtGreedy& at) {
    return fmt::format(
        "Solution 2 is the current plan without {}, chosen at random. The rest costs {}, not {}.",
        name_orders(*factory, at.now.out), readable(at.now.draft.cost()),
        cost_text(at.now.members.costs[current]));
  };
  return {"remove", "Take some orders out", "Removes random orders from the sequence and their vehicles.",
          work, narrate};
}

Phase<GreedyState> reinsertion_phase(const SharedFactory& factory) {
  const auto work = [=](GreedyState& state, Slice& slice) {
    const Shop& shop = factory->shop();
    for (int& done = state.progress.cursor; done < std::ssize(state.out); ++done) {
      if (!state.insertion.under_way()) state.insertion.begin(state.draft, state.out[done], shop.count());
      if (!state.insertion.finish(shop, state.draft, state.progress, slice)) return false;
      state.draft.write(state.members.plans[rebuilt]);
    }
    state.hold_draft(shop, rebuilt);
    state.greedy_cost = state.members.costs[rebuilt].objective;
    return true;
  };
  const auto narrate = [=](const AtGreedy& at) {
    return fmt::format(
        "Each tried every place and took the cheapest: order {}, the last, went to place {}. The rebuilt "
        "plan costs {}.",
        factory->label(at.now.insertion.order()), at.now.insertion.place() + 1, readable(at.now.greedy_cost));
  };
  return {"reinsert",
          "Put them back greedily",
          "Each order takes its cheapest place, in a nearby vehicle with room or in one of its own.",
          work,
          narrate,
          [=](const AtGreedy& at) { return narrate_inserting(*factory, at.now); }};
}

Phase<GreedyState> regrouping_phase(const SharedFactory& factory) {
  const auto work = [=](GreedyState& state, Slice& slice) {
    const Shop& shop = factory->shop();
    if (slice.over(state.progress)) return false;
    state.hold_plan(shop, rebuilt, regrouped(shop, state.members.plans[rebuilt]));
    ++state.progress.evaluations;
    slice.work -= 10 * std::ssize(shop.times);
    return true;
  };
  const auto narrate = [=](const AtGreedy& at) {
    const double cost = at.now.members.costs[rebuilt].objective;
    const std::string vehicles =
        counted(vehicles_of(factory->shop(), at.now.members.plans[rebuilt]).size(), "vehicle");
    if (cost == at.now.greedy_cost) {
      return fmt::format("No way of cutting each customer's orders into runs beats the plan's {}.", vehicles);
    }
    return fmt::format("Cutting each customer's orders anew, into {}, lowers the cost from {} to {}.",
                       vehicles, readable(at.now.greedy_cost), readable(cost));
  };
  return {"regroup", "Regroup the vehicles",
          "Dynamic programming finds the cheapest way to cut each customer's orders into vehicle loads.",
          work, narrate};
}

Phase<GreedyState> acceptance_phase(const SharedFactory& factory) {
  const auto work = [=](GreedyState& state, Slice& slice) {
    const Shop& shop = factory->shop();
    state.rise = state.members.costs[rebuilt].objective - state.members.costs[current].objective;
    state.allowance = draw_allowance(state.temperature, state.random);
    if (state.rise <= state.allowance) state.hold_plan(shop, current, state.members.plans[rebuilt]);
    state.draft.assign(shop, state.members.plans[current]);
    slice.work -= state.draft.take_work(shop);
    return true;
  };
  const auto narrate = [](const AtGreedy& at) {
    const GreedyState& state = at.now;
    const std::string cost = cost_text(state.members.costs[current]);
    if (state.rise <= 0) {
      return fmt::format("The rebuilt plan is {}, so it becomes the current one, at {}.",
                         state.rise == 0 ? "no dearer" : "cheaper by " + readable(-state.rise), cost);
    }
    return fmt::format("The rebuilt plan is dearer by {}, and chance allows {}. The search {}, at {}.",
                       readable(state.rise), readable(state.allowance),
                       state.rise <= state.allowance ? "goes on from it" : "goes back to the old plan", cost);
  };
  return {"accept", "Keep it or go back", "A dearer plan is kept with probability exp(−rise / temperature).",
          work, narrate};
}

Phase<GreedyState> annealing_phase(const SharedFactory& factory, int moves) {
  const auto narrate = [=](const AtGreedy& at) {
    const GreedyState& state = at.now;
    if (factory->shop().count() < 2) return std::string("A single order cannot be moved.");
    return fmt::format("Of {}, {} were kept. The current plan costs {}, and the best {} {}.",
                       counted(moves, "random move"), readable(state.kept),
                       cost_text(state.members.costs[current]),
                       state.progress.best.cost < at.before.progress.best.cost ? "has fallen to" : "stays at",
                       cost_text(state.progress.best.cost));
  };
  return {"anneal",
          "Anneal with small moves",
          "Moves or swaps orders, moves whole vehicles and changes loads, under the same rule of acceptance.",
          [=](GreedyState& state, Slice& slice) { return state.anneal(factory->shop(), moves, slice); },
          narrate,
          [=](const AtGreedy& at) { return at.now.narrate_edit(*factory); }};
}

Parameters best_parameters(const Instance& instance) {
  const double moves = std::clamp(50.0 * instance.as<Factory>().shop().count(), 4'000.0, 20'000.0);
  return {{"removed",
           "Orders taken out",
           "How many orders each iteration takes out and puts back.",
           3,
           {1, 100},
           {1, 10},
           1},
          {"moves",
           "Annealing moves",
           "How many small moves each iteration tries.",
           moves,
           {0, 1e9},
           {0, 20'000},
           1},
          {"heat",
           "First temperature",
           "Where a cooling starts, in delays of a mean order by a mean operation.",
           usual_heat,
           {0, 1000},
           {0, 20},
           0.1},
          {"chill",
           "Last temperature",
           "Where a cooling ends, in the same unit.",
           usual_chill,
           {0, 1000},
           {0, 2},
           0.01}};
}

std::unique_ptr<Search> start_best(const Instance& instance, const Parameters& parameters) {
  const SharedFactory factory = instance.shared_as<Factory>();
  return make_search(Program<GreedyState>{
      {rules_phase(factory), building_phase(factory)},
      {temperature_phase(factory, parameters["heat"], parameters["chill"]),
       removal_phase(factory, parameters.whole("removed")), reinsertion_phase(factory),
       regrouping_phase(factory), acceptance_phase(factory),
       annealing_phase(factory, parameters.whole("moves"))},
      inspect_solution,
      [=](const AtGreedy& at) { return compare_with_full(factory->shop(), at.now.progress.best.plan); }});
}

}  // namespace

Algorithm best() {
  constexpr std::int64_t seven_coolings = std::int64_t{first_cooling} * 127;
  return {.name = "best",
          .title = "Iterated greedy",
          .summary = "Iterated greedy with annealing; vehicles may leave part-full",
          .iterations = seven_coolings,
          .parameters = best_parameters,
          .start = start_best,
          .takes_presets = false};
}

}  // namespace swarmlab::batch_delivery
