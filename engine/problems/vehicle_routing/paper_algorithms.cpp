#include <fmt/core.h>

#include <cmath>

#include "engine/formats/numbers.hpp"
#include "engine/problems/vehicle_routing/algorithms.hpp"
#include "engine/problems/vehicle_routing/attractors.hpp"
#include "engine/problems/vehicle_routing/instance.hpp"
#include "engine/search/flight.hpp"
#include "engine/search/flight_parameters.hpp"

namespace swarmlab::vehicle_routing {
namespace {

/// The two further attractors are found at the end of an iteration, for the next one's velocities.
struct GlnState : SwarmState {
  std::vector<int> local_bests;  ///< Whose personal best each particle follows.
  Matrix near_bests;

  void digest(Digest& digest) const {
    SwarmState::digest(digest);
    digest.add_all(local_bests, near_bests);
  }
};

using AtGln = Moment<GlnState>;

Parameters gln_parameters(const Instance& instance) {
  return {population_size(instance, "Particles", 1, paper_particles),
          starting_inertia_parameter(0.9),
          own_pull_parameter(2),
          swarm_pull_parameter(2),
          pull_parameter("local_pull", "Local pull c₃", "the best of its ring of neighbours", 1.5),
          pull_parameter("near_pull", "Near pull c₄", "better particles close by, key by key", 1.5),
          {"neighbours",
           "Ring size K",
           "The particles, itself included, among which a particle finds its local best.",
           5,
           {1, 100'000},
           {1, 25},
           1},
          final_inertia_parameter(0.1),
          inertia_span_parameter(paper_iterations, {10, 2000}),
          {"speed_limit",
           "Speed limit",
           "The most that a key moves in one iteration. Keys run from −1 to 1.",
           0.4,
           {0.001, 2},
           {0.05, 2},
           0.05}};
}

Flight gln_flight(const Parameters& parameters) {
  const Attractor local{
      "local best", "Towards the best personal best l in this particle's ring of neighbours.", Role::local,
      parameters["local_pull"], [](const SwarmState& state, int particle) {
        return state.personal_bests[static_cast<const GlnState&>(state).local_bests[particle]];
      }};
  const Attractor nearby{
      "near best",
      "Towards n, which takes each key from the personal best that gains most for the least distance.",
      Role::nearby, parameters["near_pull"], [](const SwarmState& state, int particle) {
        return static_cast<const GlnState&>(state).near_bests[particle];
      }};
  return {
      .formula = "v ← w·v + c₁·r₁·(p − x) + c₂·r₂·(g − x) + c₃·r₃·(l − x) + c₄·r₄·(n − x)",
      .attractors = {own_best(parameters["own_pull"]), global_best(parameters["swarm_pull"]), local, nearby},
      .speed_limit = parameters["speed_limit"],
      .bounds = {-1, 1}};
}

void find_local_bests(GlnState& state, int ring) {
  state.local_bests.resize(state.members.size());
  for (int particle = 0; particle < state.members.size(); ++particle) {
    state.local_bests[particle] = ring_best(state.personal_best_costs, particle, ring);
  }
}

Phase<GlnState> local_best_phase(const SharedHabitat& habitat, int ring) {
  const auto work = [=](GlnState& state, Slice& slice) {
    return for_each_member(
        state.progress, slice, state.members.size(), std::int64_t{5} * ring, [&](int particle) {
          state.local_bests[particle] = ring_best(state.personal_best_costs, particle, ring);
        });
  };
  const auto narrate = [=](const AtGln& at) {
    const int chosen = at.now.local_bests[at.member];
    return fmt::format(
        "The particles sit on a ring by number, and each looks at the {} around it. {} follows {} personal "
        "best, which costs {}.",
        readable(ring), habitat->who(at.member),
        chosen == at.member ? "its own" : fmt::format("particle {}'s", chosen + 1),
        cost_text(at.now.personal_best_costs[chosen]));
  };
  return {
      "local best", "Update the local bests",
      "Each particle picks the best personal best among its neighbours by number. Good news travels slowly "
      "round the ring, which keeps the swarm varied.",
      work, narrate};
}

std::string narrate_near_best(const Habitat& habitat, const AtGln& at) {
  const Keys position = at.now.members.keys[at.member];
  const Keys near_best = at.now.near_bests[at.member];
  int key = 0;
  for (int other = 1; other < std::ssize(position); ++other) {
    if (std::abs(near_best[other] - position[other]) > std::abs(near_best[key] - position[key])) key = other;
  }
  const char* rule =
      "Key by key, each particle picks the personal best that gains most for the least distance.";
  if (near_best[key] == position[key]) {
    return fmt::format("{} {} finds none that differs from its own keys.", rule, habitat.who(at.member));
  }
  return fmt::format("{} {} looks furthest for {}: from {} to {}.", rule, habitat.who(at.member),
                     habitat.decoder.keys[key].name, signed_text(position[key]), signed_text(near_best[key]));
}

Phase<GlnState> near_best_phase(const SharedHabitat& habitat, double penalty) {
  const auto work = [=](GlnState& state, Slice& slice) {
    const std::int64_t effort = std::int64_t{habitat->size} * habitat->decoder.dimensions();
    return for_each_member(state.progress, slice, habitat->size, effort, [&](int particle) {
      find_near_best(state, particle, penalty, state.near_bests[particle]);
    });
  };
  return {"near best", "Update the near bests",
          "For each key, takes the value from the other particle whose personal best has the largest ratio "
          "of cost saved to distance in that key.",
          work, [=](const AtGln& at) { return narrate_near_best(*habitat, at); }};
}

Phase<GlnState> first_neighbours_phase(const SharedHabitat& habitat, int ring, double penalty) {
  const auto work = [=, near_bests = near_best_phase(habitat, penalty).work](GlnState& state, Slice& slice) {
    if (state.local_bests.empty()) {
      find_local_bests(state, ring);
      state.near_bests = Matrix(habitat->size, habitat->decoder.dimensions());
    }
    return near_bests(state, slice);
  };
  const auto narrate = [=](const AtGln& at) {
    return fmt::format(
        "Besides its own and the global best, each particle follows the best of a ring of {}, and a near "
        "best made of good keys close to its own. {}'s local best is particle {}.",
        readable(ring), habitat->who(at.member), at.now.local_bests[at.member] + 1);
  };
  return {"neighbours", "Find local and near bests", "Gives each particle its two further attractors.", work,
          narrate};
}

/// More than any plan's distance: every customer served on a trip of its own.
double penalty_of(const Network& network) {
  double total = 1;
  for (int customer = 1; customer <= network.customers(); ++customer)
    total += 2 * network.distance(depot, customer);
  return total;
}

std::unique_ptr<Search> start_gln(const Instance& instance, const Parameters& parameters) {
  const auto habitat = std::make_shared<const Habitat>(instance, parameters, "particle");

  const int ring = std::min(parameters.whole("neighbours"), habitat->size);
  const double penalty = penalty_of(instance.as<Deliveries>().network());
  auto program = flight_program(habitat, gln_flight(parameters), 0, linear_inertia_phase(parameters))
                     .extended<GlnState>();
  program.setup[0].help =
      "Gives each particle random keys and no velocity. Its first position is its personal best.";
  program.setup.push_back(first_neighbours_phase(habitat, ring, penalty));
  program.loop.push_back(local_best_phase(habitat, ring));
  program.loop.push_back(near_best_phase(habitat, penalty));
  return make_search(std::move(program));
}

}  // namespace

Algorithm glnpso() {
  return {.name = "glnpso",
          .title = "GLNPSO",
          .summary = "PSO with a global, a local and a near-neighbour best",
          .iterations = paper_iterations,
          .parameters = gln_parameters,
          .start = start_gln};
}

}  // namespace swarmlab::vehicle_routing
