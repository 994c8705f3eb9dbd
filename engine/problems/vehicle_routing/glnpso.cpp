#include "engine/problems/vehicle_routing/glnpso.hpp"

#include <fmt/core.h>

#include <cmath>
#include <cstring>

#include "engine/formats/numbers.hpp"
#include "engine/problems/vehicle_routing/instance.hpp"
#include "engine/search/flight.hpp"
#include "engine/search/flight_parameters.hpp"
#include "engine/search/vector_code.hpp"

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
          {"inertia_span",
           "Inertia falls until",
           "The iteration in which the inertia weight reaches its last value.",
           paper_iterations,
           {1, 1e9},
           {10, 2000},
           1},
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
        "best, "
        "which costs {}.",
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

/// At once, so that their divisions overlap.
constexpr std::size_t near_best_vectors = 3;

/// Fills in so many vectors of the near best, from the key `first` on. A double serves as a vector of one.
template <class Lanes, std::size_t Count>
void choose_near_keys(const SwarmState& swarm, int particle, double penalty, std::size_t first,
                      std::span<double> near_best) {
  constexpr std::size_t width = sizeof(Lanes) / sizeof(double);
  const Cost cost = swarm.members.costs[particle];
  Lanes own[Count];
  Lanes chosen[Count];
  Lanes largest[Count];
  for (std::size_t at = 0; at < Count; ++at) {
    std::memcpy(&own[at], &swarm.members.keys[particle][first + at * width], sizeof(Lanes));
    chosen[at] = own[at];
    largest[at] = Lanes{} - infinity;
  }
  for (int other = 0; other < swarm.members.size(); ++other) {
    if (other == particle) continue;
    const Cost& theirs = swarm.personal_best_costs[other];
    const double gain = cost.objective - theirs.objective + penalty * (cost.shortfall - theirs.shortfall);
    const double* offered = &swarm.personal_bests[other][first];
    for (std::size_t at = 0; at < Count; ++at) {
      Lanes value;
      std::memcpy(&value, offered + at * width, sizeof value);
      const Lanes offset = own[at] - value;
      const Lanes ratio = gain / (offset < -offset ? -offset : offset);
      // A distance of 0 makes this NaN, which beats no record.
      const Lanes guarded = ratio + 0 * ratio;
      chosen[at] = largest[at] < guarded ? value : chosen[at];
      largest[at] = largest[at] < guarded ? guarded : largest[at];
    }
  }
  for (std::size_t at = 0; at < Count; ++at)
    std::memcpy(&near_best[first + at * width], &chosen[at], sizeof(Lanes));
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
          "of cost "
          "saved to distance in that key.",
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
        "best made "
        "of good keys close to its own. {}'s local best is particle {}.",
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
  const Flight flight = gln_flight(parameters);
  const int ring = std::min(parameters.whole("neighbours"), habitat->size);
  const double penalty = penalty_of(deliveries_of(instance)->network());
  Program<SwarmState> swarm;
  swarm.setup = {launch_phase(habitat, 0)};
  swarm.setup[0].help =
      "Gives each particle random keys and no velocity. Its first position is its personal best.";
  swarm.loop = {linear_inertia_phase(parameters["inertia"], parameters["inertia_end"],
                                     parameters.whole("inertia_span")),
                velocity_phase(habitat, flight), move_phase(habitat, flight)};
  add_decoding<SwarmState>(swarm.loop, habitat, &SwarmState::members);
  swarm.loop.push_back(personal_best_phase(habitat));
  swarm.loop.push_back(leader_phase(habitat, "global best"));
  swarm.inspect = [=](const AtSwarm& at) { return inspect_particle(at, flight); };

  Program<GlnState> program = swarm.extended<GlnState>();
  program.setup.push_back(first_neighbours_phase(habitat, ring, penalty));
  program.loop.push_back(local_best_phase(habitat, ring));
  program.loop.push_back(near_best_phase(habitat, penalty));
  return make_search(std::move(program));
}

}  // namespace

int ring_best(const std::vector<Cost>& personal_best_costs, int particle, int size) {
  const auto count = static_cast<int>(personal_best_costs.size());
  int best = particle;
  for (int offset = -(size - 1) / 2; offset <= size / 2; ++offset) {
    const int neighbour = (particle + offset + count) % count;
    if (personal_best_costs[neighbour] < personal_best_costs[best]) best = neighbour;
  }
  return best;
}

void find_near_best(const SwarmState& swarm, int particle, double penalty, std::span<double> near_best) {
  vectorised([&](auto vectors) {
    using Lanes = typename decltype(vectors)::Doubles;
    constexpr std::size_t block = near_best_vectors * sizeof(Lanes) / sizeof(double);
    const std::size_t keys = near_best.size();
    if (code_in_use() == Code::plain || keys < block) {
      for (std::size_t key = 0; key < keys; ++key)
        choose_near_keys<double, 1>(swarm, particle, penalty, key, near_best);
      return;
    }
    // The last block overlaps the one before, in place of reading past the end.
    for (std::size_t first = 0; first < keys; first += block) {
      choose_near_keys<Lanes, near_best_vectors>(swarm, particle, penalty, std::min(first, keys - block),
                                                 near_best);
    }
  });
}

Algorithm glnpso() {
  return {"glnpso",         "GLNPSO",       "PSO with a global, a local and a near-neighbour best",
          paper_iterations, gln_parameters, start_gln};
}

}  // namespace swarmlab::vehicle_routing
