#include <fmt/core.h>

#include <array>

#include "engine/formats/numbers.hpp"
#include "engine/problems/batch_delivery/algorithms.hpp"
#include "engine/problems/batch_delivery/comparison.hpp"
#include "engine/problems/batch_delivery/descent.hpp"
#include "engine/search/flight.hpp"
#include "engine/search/flight_parameters.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::batch_delivery {
namespace {

struct Variant {
  bool starters;
  bool local_search;
};

struct Starter {
  const char* name;
  Plan (*sequence)(const Shop&);
  Rule rule;
};

constexpr std::array<Starter, 4> starters{{{"SPT-H2", shortest_first, Rule::first_fit},
                                           {"EDD-H2", earliest_due_first, Rule::first_fit},
                                           {"SPT-H1", shortest_first, Rule::next_fit},
                                           {"EDD-H1", earliest_due_first, Rule::next_fit}}};

struct DeliverySwarm : SwarmState {
  int finder = 0;  ///< The particle that found the global best.
  double standing_cost = infinity;
  std::int64_t standing_since = 0;  ///< The iteration in which the global best last fell.
  Descent descent;

  void admit(int particle, const Candidate& newcomer) {
    if (newcomer.cost < leader.cost) finder = particle;
    SwarmState::admit(particle, newcomer);
  }

  void digest(Digest& digest) const {
    SwarmState::digest(digest);
    digest.add_all(finder, standing_cost, static_cast<double>(standing_since), descent);
  }
};

using AtDelivery = Moment<DeliverySwarm>;

/// What the phases of one run share.
struct Setting {
  Setting(const Instance& instance, const Parameters& parameters, Variant variant)
      : factory(instance.shared_as<Factory>()),
        starter_count(variant.starters ? static_cast<int>(starters.size()) : 0),
        common_rule(static_cast<Rule>(parameters.whole("rule"))),
        next_fit(factory->decoder(Rule::next_fit)),
        first_fit(factory->decoder(Rule::first_fit)) {
    Habitat own(instance, parameters, "particle");
    own.decoder = factory->decoder(common_rule);
    habitat = std::make_shared<const Habitat>(std::move(own));
  }

  Rule rule_of(int particle) const {
    return particle < starter_count ? starters[particle].rule : common_rule;
  }
  const Decoder& decoder_of(int particle) const {
    return rule_of(particle) == Rule::next_fit ? next_fit : first_fit;
  }

  SharedFactory factory;
  int starter_count;
  Rule common_rule;
  Decoder next_fit;
  Decoder first_fit;
  SharedHabitat habitat;
};

using SharedSetting = std::shared_ptr<const Setting>;

void place_starter(const Setting& setting, int particle, DeliverySwarm& state) {
  Population& members = state.members;
  setting.habitat->draw_keys(state.progress, particle, members.keys[particle]);
  repair_keys(members.keys[particle], starters[particle].sequence(setting.factory->shop()));
  state.evaluate(setting.decoder_of(particle), particle);
}

std::string narrate_starters(const AtDelivery& at) {
  const std::vector<Cost>& costs = at.now.members.costs;
  std::vector<std::string> parts(starters.size());
  for (std::size_t particle = 0; particle < starters.size(); ++particle) {
    parts[particle] = fmt::format("{} {}", starters[particle].name, cost_text(costs[particle]));
  }
  std::string ruled = "Particles 1 to 4 start from rules, at these costs: " + listed(parts, "and") + '.';
  if (costs.size() == starters.size()) return ruled;
  return fmt::format("{} The best of {} costs {}.", ruled,
                     counted(costs.size() - starters.size(), "random particle"),
                     cost_text(*std::min_element(costs.begin() + starters.size(), costs.end())));
}

Phase<DeliverySwarm> start_phase(const SharedSetting& setting, double velocity_range, double inertia) {
  Phase<DeliverySwarm> phase = launch_phase(setting->habitat, velocity_range);
  phase.work = [setting, inertia, launch = phase.work](DeliverySwarm& state, Slice& slice) {
    const Habitat& habitat = *setting->habitat;
    if (state.members.size() == 0) state.members = Population(habitat.size, habitat.decoder.dimensions());
    // The launch goes on from the cursor, and so draws only the particles after the starters.
    if (!for_each_member(state.progress, slice, setting->starter_count, 4 * habitat.decoder.work,
                         [&](int particle) { place_starter(*setting, particle, state); }) ||
        !launch(state, slice)) {
      return false;
    }
    state.inertia = inertia;
    state.finder = state.members.cheapest();
    state.standing_cost = state.leader.cost.objective;
    return true;
  };
  if (setting->starter_count == 0) return phase;
  phase.title = "Start from rules and chance";
  phase.help =
      "Four particles start with the shortest orders first (SPT) or the earliest due date first (EDD), "
      "loaded by H1 or H2. The others start at random.";
  phase.narrate = narrate_starters;
  return phase;
}

/// No phase lowers the inertia weight, so this one sets it, and a change in mid-run takes effect.
Phase<DeliverySwarm> steady_velocity_phase(const SharedHabitat& habitat, const Flight& flight,
                                           double inertia) {
  Phase<DeliverySwarm> phase = velocity_phase(habitat, flight);
  phase.work = [inertia, update = phase.work](DeliverySwarm& state, Slice& slice) {
    state.inertia = inertia;
    return update(state, slice);
  };
  return phase;
}

/// Keys cannot tell H1 from H2, so in the decoder's last stage each particle uses the rule that it carries.
void use_own_rules(const SharedSetting& setting, Phase<DeliverySwarm>& filling) {
  filling.work = [=](DeliverySwarm& state, Slice& slice) {
    return for_each_member(
        state.progress, slice, state.members.size(), setting->habitat->decoder.work, [&](int particle) {
          fill_vehicles(setting->factory->shop(), setting->rule_of(particle), state.members.plans[particle]);
        });
  };
  filling.narrate = [=](const AtDelivery& at) {
    return setting->decoder_of(at.member).stages.back().narrate(
        setting->habitat->who(at.member), at.now.members.keys[at.member], at.now.members.plans[at.member]);
  };
}

Phase<DeliverySwarm> global_best_phase(const SharedHabitat& habitat) {
  Phase<DeliverySwarm> phase = leader_phase(habitat, "global best");
  phase.work = [update = phase.work](DeliverySwarm& state, Slice& slice) {
    const int cheapest = state.members.cheapest();
    if (state.members.costs[cheapest] < state.leader.cost) state.finder = cheapest;
    return update(state, slice);
  };
  return phase;
}

void move_finder_to_leader(DeliverySwarm& state) {
  if (!state.descent.improved()) return;
  const Candidate& leader = state.leader;
  state.members.assign(state.finder, leader.keys, leader.plan, leader.cost);
  state.take_personal_best(state.finder);
}

Phase<DeliverySwarm> descent_phase(const SharedSetting& setting, int budget) {
  const auto work = [=](DeliverySwarm& state, Slice& slice) {
    if (!state.descent.improve(setting->factory->shop(), setting->rule_of(state.finder), budget, state.leader,
                               state.progress, slice)) {
      return false;
    }
    move_finder_to_leader(state);
    return true;
  };
  const auto outcome = [](const DeliverySwarm& state, Digest& weight) {
    weight.add_all(state.descent, state.leader);
    return [descent = state.descent, leader = state.leader](DeliverySwarm& replayed) {
      replayed.descent = descent;
      replayed.leader = leader;
      move_finder_to_leader(replayed);
    };
  };
  return {
      "descent",
      "If new, search around it",
      "Local search on a new global best: moves one order or swaps two, and keeps every change that saves.",
      work,
      [](const AtDelivery& at) { return at.now.descent.narrate_end(at.now.leader, at.now.finder); },
      [=](const AtDelivery& at) { return at.now.descent.narrate_move(*setting->factory); },
      outcome};
}

Phase<DeliverySwarm> patience_phase(int patience) {
  const auto work = [=](DeliverySwarm& state, Slice&) {
    if (state.leader.cost.objective < state.standing_cost) {
      state.standing_cost = state.leader.cost.objective;
      state.standing_since = state.progress.iteration;
    }
    state.progress.concluded = patience > 0 && state.progress.iteration - state.standing_since >= patience;
    return true;
  };
  const auto narrate = [=](const AtDelivery& at) {
    const std::int64_t stalled = at.now.progress.iteration - at.now.standing_since;
    const std::string cost = cost_text(at.now.leader.cost);
    const std::string news = stalled == 0 ? fmt::format("The global best fell to {} in this iteration.", cost)
                                          : fmt::format("The global best has stood at {} for {}.", cost,
                                                        counted(stalled, "iteration"));
    if (patience == 0) return news + " Patience is set to 0, so only the limit stops the run.";
    if (at.now.progress.concluded) return news + " That uses up the patience, and the run stops.";
    return fmt::format("{} The run stops after {} without improvement.", news,
                       counted(patience, "iteration"));
  };
  return {"patience", "Stop if it has stalled",
          "The second stop rule: so many iterations in a row without a better global best.", work, narrate};
}

Parameters flight_parameters() {
  return {{"constriction",
           "Constriction χ",
           "Scales the whole new velocity, which keeps the swarm together.",
           0.7298,
           {0, 10},
           {0, 1.2},
           0.0001},
          {"inertia",
           "Inertia w",
           "The share of its velocity that a particle keeps, before constriction.",
           1,
           {0, 10},
           {0, 1.5},
           0.01},
          own_pull_parameter(2.05),
          swarm_pull_parameter(2.05),
          starting_speed_parameter(1)};
}

Parameters variant_parameters(const Instance& instance, Variant variant) {
  const int fewest = variant.starters ? static_cast<int>(starters.size()) : 1;
  Parameters parameters = population_parameters(instance, "Particles", fewest, flight_parameters());
  parameters.preset("population", 50);
  parameters += {{"rule",
                  "Loading rule H",
                  "How particles that start at random fill their vehicles: 1 for H1, 2 for H2.",
                  2,
                  {1, 2},
                  {1, 2},
                  1},
                 {"patience",
                  "Patience",
                  "Stops after so many iterations without a better global best. 0 never stops.",
                  0,
                  {0, 1e9},
                  {0, 200},
                  1}};
  if (!variant.local_search) return parameters;
  return parameters += {{"search_moves",
                         "Local search moves",
                         "The most moves that one local search may try.",
                         200'000,
                         {0, 1e9},
                         {0, 200'000},
                         1}};
}

Program<DeliverySwarm> variant_program(const Instance& instance, const Parameters& parameters,
                                       Variant variant) {
  const auto setting = std::make_shared<const Setting>(instance, parameters, variant);
  const SharedHabitat& habitat = setting->habitat;
  const Flight flight{"v ← χ·(w·v + c₁·r₁·(p − x) + c₂·r₂·(g − x))",
                      {own_best(parameters["own_pull"]), global_best(parameters["swarm_pull"])},
                      parameters["constriction"]};
  Program<DeliverySwarm> program{
      {start_phase(setting, parameters["velocity_range"], parameters["inertia"])},
      {steady_velocity_phase(habitat, flight, parameters["inertia"]), move_phase(habitat, flight)}};
  add_decoding<DeliverySwarm>(program.loop, habitat, &DeliverySwarm::members);
  use_own_rules(setting, program.loop[program.loop.size() - 2]);
  program.loop.push_back(personal_best_phase(habitat));
  program.loop.push_back(global_best_phase(habitat));
  if (variant.local_search) program.loop.push_back(descent_phase(setting, parameters.whole("search_moves")));
  program.loop.push_back(patience_phase(parameters.whole("patience")));
  program.inspect = [=](const AtDelivery& at) { return inspect_particle(at, flight); };
  program.exhibit = [=](const AtDelivery& at) {
    const Shop& shop = setting->factory->shop();
    const Plan& best = at.now.progress.best.plan;
    return compare_loading(shop, best, regrouped(shop, best));
  };
  return program;
}

Algorithm algorithm_of(Variant variant, std::string name, std::string title, std::string summary) {
  return {.name = std::move(name),
          .title = std::move(title),
          .summary = std::move(summary),
          .iterations = 500,
          .parameters = [=](const Instance& instance) { return variant_parameters(instance, variant); },
          .start =
              [=](const Instance& instance, const Parameters& parameters) {
                return make_search(variant_program(instance, parameters, variant));
              },
          .decoder_of =
              [=](const Instance& instance, const Parameters& parameters, int particle) {
                return Setting(instance, parameters, variant).decoder_of(particle);
              }};
}

}  // namespace

Algorithm pso() {
  return algorithm_of({false, false}, "pso", "PSO", "Particle swarm optimisation with constriction");
}

Algorithm pso_h() {
  return algorithm_of({true, false}, "pso-h", "PSO-H", "PSO, with four particles that start from rules");
}

Algorithm pso_ls() {
  return algorithm_of({false, true}, "pso-ls", "PSO-LS", "PSO, with local search on each new global best");
}

Algorithm pso_h_ls() {
  return algorithm_of({true, true}, "pso-h-ls", "PSO-H-LS", "PSO, with starting rules and local search");
}

}  // namespace swarmlab::batch_delivery
