// The hybrid of the paper's Figure 3.
#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/flexible_job_shop/algorithms.hpp"
#include "engine/problems/flexible_job_shop/annealed_swarm.hpp"
#include "engine/problems/flexible_job_shop/decoder.hpp"
#include "engine/search/flight.hpp"
#include "engine/search/flight_parameters.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

// A position changes only by a step of a half or more, and a level that all bests share is never left again.
// So the pull to the global best is weak: it changes a few levels at a time, and the swarm stays varied.
Parameters hybrid_parameters(const Instance& instance) {
  Parameters parameters{population_size(instance, "Particles", 1, 100),
                        {"level_limit",
                         "Level limit",
                         "An operation may use only so many of its fastest machines.",
                         2,
                         {1, most_machines},
                         {1, 10},
                         1},
                        starting_inertia_parameter(0.5),
                        own_pull_parameter(4),
                        swarm_pull_parameter(0.4)};
  parameters += Cooling::parameters(instance.as<Shop>());
  return parameters += {final_inertia_parameter(0.4), inertia_span_parameter(100, {1, 500})};
}

/// The paper's mpl: the limit, unless no operation has so many machines.
int deepest_level(const Shop& shop, int limit) {
  int levels = 1;
  for (const Operation& operation : shop.operations()) levels = std::max(levels, operation.levels);
  return std::min(levels, limit);
}

void draw_particle(const Shop& shop, int limit, SwarmState& state, int particle) {
  Random levels = state.progress.random(purpose::position, particle);
  Random speeds = state.progress.random(purpose::velocity, particle);
  for (int key = 0; key < shop.count(); ++key) {
    state.members.keys[particle][key] = levels.integer(1, std::min(limit, shop.operations()[key].levels));
    state.velocities[particle][key] = speeds.between(-limit, limit);
  }
}

void remember_starts(SwarmState& state) {
  state.personal_bests = state.members.keys;
  state.personal_best_costs = state.members.costs;
  state.challenge_leader(state.members.cheapest());
}

Phase<SwarmState> draw_levels_phase(const SharedShop& shop, const SharedHabitat& habitat, int limit) {
  const auto work = [=](SwarmState& state, Slice& slice) {
    Population& members = state.members;
    if (members.size() == 0) {
      members = Population(habitat->size, shop->count());
      state.velocities = Matrix(habitat->size, shop->count());
    }
    const bool done =
        for_each_member(state.progress, slice, members.size(), 2 * habitat->decoder.work, [&](int particle) {
          draw_particle(*shop, limit, state, particle);
          members.costs[particle] =
              habitat->decoder.evaluate(members.keys[particle], members.plans[particle]);
          state.progress.record(members.keys[particle], members.plans[particle], members.costs[particle]);
        });
    if (done) remember_starts(state);
    return done;
  };
  const auto narrate = [=](const AtSwarm& at) {
    const std::vector<Cost>& costs = at.now.members.costs;
    return fmt::format(
        "{} drew a priority level from 1 to {} for each of {}. Level 1 is the fastest machine. Before any "
        "annealing, costs run from {} up to {}.",
        counted(habitat->size, "particle"), limit, counted(shop->count(), "operation"),
        cost_text(at.now.leader.cost), cost_text(*std::max_element(costs.begin(), costs.end())));
  };
  return {"scatter", "Initialise the swarm",
          "Gives each particle a random velocity, and for each operation a random level up to the limit.",
          work, narrate};
}

/// The first annealing also settles the personal bests, the global best and the front.
Phase<AnnealedSwarm> first_annealing_phase(const SharedShop& shop, const Cooling& cooling) {
  Phase<AnnealedSwarm> phase = annealing_phase(shop, cooling);
  phase.title = "Anneal the first schedules";
  phase.outcome = nullptr;
  phase.work = [anneal = phase.work](AnnealedSwarm& state, Slice& slice) {
    if (!anneal(state, slice)) return false;
    remember_starts(state);
    return true;
  };
  found_front(shop, phase);
  return phase;
}

/// The decoder's first stage, which here also rounds the position itself, as the paper does.
Phase<AnnealedSwarm> rounding_phase(const SharedShop& shop, Phase<AnnealedSwarm> assignment) {
  assignment.work = [shop](AnnealedSwarm& state, Slice& slice) {
    return for_each_member(state.progress, slice, state.members.size(), std::int64_t{4} * shop->count(),
                           [&](int particle) {
                             const std::span<double> keys = state.members.keys[particle];
                             for (int key = 0; key < shop->count(); ++key)
                               keys[key] = level_of_key(keys[key], shop->operations()[key].levels);
                             assign_machines(*shop, keys, state.members.plans[particle]);
                           });
  };
  assignment.narrate = [shop](const Moment<AnnealedSwarm>& at) {
    Plan before;
    assign_machines(*shop, at.before.members.keys[at.member], before);
    const Plan& now = at.now.members.plans[at.member];
    std::vector<int> changed;
    for (int key = 0; key < shop->count(); ++key) {
      if (now[key] != before[key]) changed.push_back(key);
    }
    const std::string rule =
        fmt::format("Positions are rounded to levels, which pick the machines. Particle {}", at.member + 1);
    if (changed.empty()) return rule + " did not move far enough to change any.";
    const int key = changed.front();
    const auto level = [&](int option) {
      return fmt::format("level {} (machine {})", shop->level_of(option),
                         shop->options()[option].machine + 1);
    };
    return fmt::format("{} moves {}: {} goes from {} to {}.", rule, counted(changed.size(), "operation"),
                       shop->label(key), level(before[key]), level(now[key]));
  };
  return assignment;
}

std::unique_ptr<Search> start_hybrid(const Instance& instance, const Parameters& parameters) {
  const SharedShop shop = instance.shared_as<Shop>();
  const auto habitat = std::make_shared<const Habitat>(instance, parameters, "particle");
  const Cooling cooling(parameters);
  const int limit = deepest_level(*shop, parameters.whole("level_limit"));
  Flight flight = standard_flight(parameters);
  flight.speed_limit = limit;
  flight.bounds = {1, 1.0 * limit};
  std::vector<Phase<AnnealedSwarm>> decoding;
  add_decoding<AnnealedSwarm>(decoding, habitat, &AnnealedSwarm::members);
  Program<AnnealedSwarm> program;
  program.setup = {draw_levels_phase(shop, habitat, limit), first_annealing_phase(shop, cooling)};
  program.loop = {linear_inertia_phase(parameters),
                  velocity_phase(habitat, flight),
                  move_phase(habitat, flight),
                  rounding_phase(shop, decoding[0]),
                  decoding[1],
                  annealing_phase(shop, cooling),
                  front_phase<AnnealedSwarm>(shop, &AnnealedSwarm::members),
                  personal_best_phase(habitat),
                  leader_phase(habitat, "global best")};
  program.inspect = [=](const Moment<AnnealedSwarm>& at) { return inspect_particle(at, flight); };
  program.exhibit = [=](const Moment<AnnealedSwarm>& at) { return annealing_exhibit(*shop, cooling, at); };
  return make_search(std::move(program));
}

}  // namespace

Algorithm pso_sa() {
  return {.name = "pso-sa",
          .title = "PSO + SA",
          .summary = "PSO assigns the machines, and simulated annealing orders the operations",
          .iterations = 100,
          .parameters = hybrid_parameters,
          .start = start_hybrid};
}

}  // namespace swarmlab::flexible_job_shop
