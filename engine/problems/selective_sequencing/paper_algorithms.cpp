#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/numbers.hpp"
#include "engine/problems/selective_sequencing/algorithms.hpp"
#include "engine/problems/selective_sequencing/hybrid_state.hpp"
#include "engine/problems/selective_sequencing/instance.hpp"
#include "engine/search/flight.hpp"
#include "engine/search/flight_parameters.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::selective_sequencing {
namespace {

struct Variant {
  bool neh;
  bool pool;
  Choosing choosing;
};

Parameters hybrid_parameters(const Instance& instance, Variant variant) {
  Parameters parameters{population_size(instance, "Particles", 1, 50),
                        starting_inertia_parameter(0.9),
                        own_pull_parameter(2),
                        swarm_pull_parameter(2),
                        {"largest_block",
                         "Largest block",
                         "The search moves blocks of 1 up to this many adjacent jobs.",
                         4,
                         {1, 10},
                         {1, 6},
                         1},
                        {"rounds",
                         "Search rounds",
                         "How often the search shakes the sequence in an iteration.",
                         20,
                         {0, 1e6},
                         {0, 100},
                         1},
                        {"tries",
                         "Tries in a round",
                         "How many blocks are reinserted after each shake.",
                         5,
                         {0, 1e6},
                         {0, 50},
                         1}};
  if (variant.pool) {
    parameters += {{"elites",
                    "Elite pool",
                    "How many of the best solutions the search may start from.",
                    10,
                    {1, 100},
                    {1, 20},
                    1}};
  }
  return parameters +=
         {final_inertia_parameter(0.4), inertia_span_parameter(1000, {10, 2000}), starting_speed_parameter(2),
          at_start({"key_range",
                    "Keys ±",
                    "Keys start, and stay, between minus and plus this.",
                    10,
                    {0.001, 1000},
                    {1, 20},
                    0.1})};
}

int offer_to_pool(const Hybrid& hybrid, HybridState& state, Keys keys, const Plan& plan, Cost cost) {
  if (hybrid.pool_size == 0) return -1;
  return state.pool.offer(*hybrid.shop, hybrid.pool_size, keys, plan, cost,
                          static_cast<int>(state.progress.iteration));
}

/// Lets the particles apply to the pool once `phase` is done.
Phase<HybridState> feeding_pool(const Hybrid& hybrid, Phase<HybridState> phase) {
  phase.work = [hybrid, first = phase.work](HybridState& state, Slice& slice) {
    if (!first(state, slice)) return false;
    const Population& members = state.members;
    for (int member = 0; member < members.size(); ++member) {
      offer_to_pool(hybrid, state, members.keys[member], members.plans[member], members.costs[member]);
    }
    return true;
  };
  return phase;
}

Phase<HybridState> bests_phase(const Hybrid& hybrid) {
  Phase<HybridState> phase = leader_phase(hybrid.habitat, "global best");

  phase.title = "Update global best and elite";
  phase.help =
      "Remembers the best position ever visited, and keeps the best different selections in the elite pool.";
  phase.narrate = [leader = phase.narrate](const AtHybrid& at) {
    const std::vector<Elite>& elites = at.now.pool.members();
    const auto joined = std::count_if(elites.begin(), elites.end(), [&](const Elite& elite) {
      return elite.joined == at.now.progress.iteration;
    });
    return fmt::format("{} {} joined the elite pool, whose last member costs {}.", leader(at),
                       joined == 0 ? "None" : counted(joined, "particle"),
                       cost_text(elites.back().solution.cost));
  };
  return feeding_pool(hybrid, phase);
}

void begin_search(const Hybrid& hybrid, HybridState& state) {
  Polish& polish = state.polish;
  if (polish.neighbourhoods.count() == 0) {
    polish.neighbourhoods = hybrid.untried;
    polish.neighbourhoods.sample(0);
  }
  polish.neighbourhoods.restart_turns();
  Random random = state.progress.random(purpose::first_free, 0);
  const std::vector<Elite>& elites = state.pool.members();
  polish.source = elites.empty() ? -1 : random.below(static_cast<int>(elites.size()));
  polish.subject = elites.empty() ? state.leader : elites[polish.source].solution;
  polish.search.begin(*hybrid.shop, polish.subject.plan, hybrid.effort, random);
}

std::string narrate_search(const AtHybrid& at) {
  const Polish& polish = at.now.polish;
  std::string words = fmt::format(
      "The search reorders {}. {}",
      polish.source < 0 ? "the global best" : fmt::format("elite {}, drawn at random", polish.source + 1),
      polish.search.narrate_result());
  const Neighbourhoods& neighbourhoods = polish.neighbourhoods;
  if (neighbourhoods.choosing() != Choosing::adaptive) return words;
  int likeliest = 1;
  for (int block = 2; block <= neighbourhoods.count(); ++block) {
    if (neighbourhoods.share(block) > neighbourhoods.share(likeliest)) likeliest = block;
  }
  if (neighbourhoods.share(likeliest) < 1.0 / neighbourhoods.count() + 0.005) return words;
  return fmt::format("{} Blocks of {} are now the likeliest, at {}%.", words, counted(likeliest, "job"),
                     readable(100 * neighbourhoods.share(likeliest), 0));
}

Phase<HybridState> search_phase(const Hybrid& hybrid) {
  const auto work = [hybrid](HybridState& state, Slice& slice) {
    Polish& polish = state.polish;
    if (state.progress.cursor == 0) begin_search(hybrid, state);
    state.progress.cursor = 1;
    if (!polish.search.proceed(*hybrid.shop, polish.neighbourhoods, state.progress, slice)) return false;
    polish.neighbourhoods.sample(state.progress.iteration);
    return true;
  };
  const auto outcome = [](const HybridState& state, Digest& weight) {
    weight.add(state.polish);
    return [polish = state.polish](HybridState& replayed) { replayed.polish = polish; };
  };
  const Choosing choosing = hybrid.untried.choosing();
  return {
      "search",
      choosing == Choosing::adaptive ? "Shorten setups by AVNS" : "Shorten setups by VNS",
      fmt::format(
          "Variable neighbourhood search: shakes the sequence, then reinserts blocks of adjacent jobs. {}",
          choosing == Choosing::adaptive ? "Block sizes that have succeeded more often are likelier."
          : choosing == Choosing::uniform
              ? "All block sizes are equally likely."
              : "The block grows after a failure, and is 1 again after a success."),
      work,
      narrate_search,
      [hybrid](const AtHybrid& at) { return at.now.polish.search.narrate_move(*hybrid.shop); },
      outcome};
}

/// The search cannot change the cost. Decoding its order again, with the other jobs behind it, can. They
/// queue as in the repair; in order of their keys, one long job would block the freed time for good.
void refill(const Hybrid& hybrid, HybridState& state) {
  Candidate& subject = state.polish.subject;
  repair_keys(subject.keys, selected_first(state.polish.search.shortest().jobs, hybrid.shop->thriftiest));
  subject.cost = hybrid.habitat->decoder.evaluate(subject.keys, subject.plan);
  state.progress.record(subject.keys, subject.plan, subject.cost);
  state.polish.destination = offer_to_pool(hybrid, state, subject.keys, subject.plan, subject.cost);
  const bool shorter =
      exceeds(makespan_of(*hybrid.shop, state.leader.plan), makespan_of(*hybrid.shop, subject.plan));
  if (subject.cost < state.leader.cost || (subject.cost == state.leader.cost && shorter)) {
    state.progress.best = state.leader = subject;
  }
}

std::string narrate_refill(const Hybrid& hybrid, const AtHybrid& at) {
  const Polish& polish = at.now.polish;
  const TimedSequence& shortest = polish.search.shortest();
  const std::string lead =
      fmt::format("The keys are dealt out to match the new order, and decoded with {} of time to spare.",
                  readable(rounded(hybrid.shop->horizon - shortest.makespan)));
  const std::string cost = cost_text(polish.subject.cost);
  if (selection_of(polish.subject.plan) == selection_of(shortest.jobs)) {
    return fmt::format("{} The job with the least time per weight cannot join, so the cost stays at {}.",
                       lead, cost);
  }
  const std::string standing = polish.subject.plan == at.now.leader.plan ? ": the global best"
                               : polish.destination >= 0 ? fmt::format(": elite {}", polish.destination + 1)
                                                         : ", which beats nothing held";
  return fmt::format("{} The plan goes from {} to {}, and from a cost of {} to {}{}.", lead,
                     readable(shortest.jobs.size()), counted(polish.subject.plan.size(), "job"),
                     cost_text(cost_of(*hybrid.shop, shortest.jobs)), cost, standing);
}

Phase<HybridState> refill_phase(const Hybrid& hybrid) {
  return {"refill", "Refill the freed time",
          "Shorter setups do not lower the cost by themselves. So the other jobs queue behind the sequence, "
          "least time per weight first, and it is decoded again.",
          [hybrid](HybridState& state, Slice& slice) {
            return for_each_member(state.progress, slice, 1, 4 * hybrid.habitat->decoder.work,
                                   [&](int) { refill(hybrid, state); });
          },
          [hybrid](const AtHybrid& at) { return narrate_refill(hybrid, at); }};
}

Program<HybridState> hybrid_program(const Instance& instance, const Parameters& parameters, Variant variant) {
  const Hybrid hybrid{shop_of(instance),
                      std::make_shared<const Habitat>(instance, parameters, "particle"),
                      variant.pool ? parameters.whole("elites") : 0,
                      {parameters.whole("rounds"), parameters.whole("tries")},
                      {parameters.whole("largest_block"), variant.choosing}};
  Flight flight = standard_flight(parameters);
  flight.bounds = {-parameters["key_range"], parameters["key_range"]};

  auto program =
      flight_program(hybrid.habitat, flight, parameters["velocity_range"], linear_inertia_phase(parameters))
          .extended<HybridState>();
  if (variant.neh) program.setup.push_back(feeding_pool(hybrid, neh_phase(hybrid)));
  if (variant.pool) program.loop.back() = bests_phase(hybrid);
  program.loop.push_back(search_phase(hybrid));
  program.loop.push_back(refill_phase(hybrid));
  program.exhibit = [hybrid](const AtHybrid& at) { return exhibit_hybrid(hybrid, at); };
  return program;
}

Algorithm hybrid_algorithm(const char* name, const char* title, const char* summary, Variant variant) {
  return {.name = name,
          .title = title,
          .summary = summary,
          .iterations = 1000,
          .parameters = [variant](const Instance& instance) { return hybrid_parameters(instance, variant); },
          .start =
              [variant](const Instance& instance, const Parameters& parameters) {
                return make_search(hybrid_program(instance, parameters, variant));
              }};
}

}  // namespace

Algorithm pso_avns() {
  return hybrid_algorithm("pso-avns", "PSO + AVNS",
                          "PSO, with adaptive local search on a member of an elite pool",
                          {.neh = true, .pool = true, .choosing = Choosing::adaptive});
}

Algorithm pso_random_vns() {
  return hybrid_algorithm("pso-random-vns", "PSO + random VNS",
                          "PSO + AVNS with all neighbourhoods equally likely",
                          {.neh = true, .pool = true, .choosing = Choosing::uniform});
}

Algorithm pso_gbest_avns() {
  return hybrid_algorithm("pso-gbest-avns", "PSO + AVNS, no pool",
                          "PSO + AVNS that always improves the global best",
                          {.neh = true, .pool = false, .choosing = Choosing::adaptive});
}

Algorithm pso_vns() {
  return hybrid_algorithm("pso-vns", "PSO + VNS",
                          "PSO from random keys, with the neighbourhoods in turn on the global best",
                          {.neh = false, .pool = false, .choosing = Choosing::in_turn});
}

}  // namespace swarmlab::selective_sequencing
