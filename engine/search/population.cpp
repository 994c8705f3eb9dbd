#include "engine/search/population.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/core/cost_words.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab {

int Population::cheapest() const {
  return static_cast<int>(std::min_element(costs.begin(), costs.end()) - costs.begin());
}

void PopulationState::challenge_leader(int member) {
  if (members.costs[member] < leader.cost) {
    leader.assign(members.keys[member], members.plans[member], members.costs[member]);
  }
}

void PopulationState::evaluate(const Decoder& decoder, int member) {
  members.costs[member] = decoder.evaluate(members.keys[member], members.plans[member]);
  progress.record(members.keys[member], members.plans[member], members.costs[member]);
  challenge_leader(member);
}

Crowd PopulationState::crowd_of(std::string noun) const {
  return {std::move(noun), &members.keys, &members.plans, &members.costs, &leader};
}

Habitat::Habitat(const Instance& instance, const Parameters& parameters, std::string member_noun)
    : decoder(instance.decoder()),
      noun(std::move(member_noun)),
      size(parameters.whole("population")),
      key_range(parameters.has("key_range") ? parameters["key_range"] : 1) {}

std::string Habitat::who(int member) const {
  return fmt::format("{} {}", capitalised(noun), member + 1);
}

void Habitat::draw_keys(const Progress& progress, int member, std::span<double> keys) const {
  Random random = progress.random(purpose::position, member);
  for (double& key : keys) key = random.between(-key_range, key_range);
}

Parameter population_size(const Instance& instance, const std::string& label, int least, double standard) {
  const double most = std::min(most_keys / instance.decoder().dimensions(), 100'000);
  const double fewest = least;
  return {"population",
          label,
          "How many solutions are worked on at once.",
          std::clamp(standard, fewest, most),
          {fewest, most},
          {std::max(fewest, 2.0), std::min(most, std::max(200.0, standard))},
          1};
}

Parameters population_parameters(const Instance& instance, const std::string& label, int least,
                                 const Parameters& own) {
  Parameters parameters{population_size(instance, label, least, 10.0 * instance.decoder().dimensions())};
  parameters += own;
  return parameters += {at_start({"key_range",
                                  "Starting keys ±",
                                  "Random keys are drawn between minus and plus this.",
                                  1,
                                  {0.001, 1000},
                                  {0.1, 10},
                                  0.1})};
}

Phase<PopulationState> scatter_phase(const SharedHabitat& habitat, std::string title) {
  const auto work = [=](PopulationState& state, Slice& slice) {
    Population& members = state.members;
    if (members.size() == 0) members = Population(habitat->size, habitat->decoder.dimensions());
    return for_each_member(state.progress, slice, members.size(), 2 * habitat->decoder.work, [&](int member) {
      habitat->draw_keys(state.progress, member, members.keys[member]);
      state.evaluate(habitat->decoder, member);
    });
  };
  const auto narrate = [=](const Moment<PopulationState>& at) {
    const Population& members = at.now.members;
    return fmt::format("{} drew {} each, from −{} to {}. Costs run from {} up to {}. {} is the best so far.",
                       counted(members.size(), habitat->noun), counted(members.keys.columns(), "random key"),
                       readable(habitat->key_range, 3), readable(habitat->key_range, 3),
                       cost_text(at.now.leader.cost),
                       cost_text(*std::max_element(members.costs.begin(), members.costs.end())),
                       habitat->who(members.cheapest()));
  };
  return {"scatter", std::move(title), "Draws random keys, decodes them and evaluates the results.", work,
          narrate};
}

bool decode_population(const Habitat& habitat, std::size_t stage, Population& population, Progress& progress,
                       Slice& slice) {
  return for_each_member(progress, slice, population.size(), habitat.decoder.work, [&](int member) {
    habitat.decoder.stages[stage].apply(population.keys[member], population.plans[member]);
  });
}

bool evaluate_population(const Habitat& habitat, Population& population, Progress& progress, Slice& slice) {
  return for_each_member(progress, slice, population.size(), habitat.decoder.work, [&](int member) {
    population.costs[member] = habitat.decoder.cost(population.plans[member]);
    progress.record(population.keys[member], population.plans[member], population.costs[member]);
  });
}

std::string narrate_evaluation(const Habitat& habitat, const Population& population, int member,
                               const Progress& before) {
  const int cheapest = population.cheapest();
  const Cost& cost = population.costs[cheapest];
  const char* verdict = cost < before.best.cost    ? "beats"
                        : cost == before.best.cost ? "only equals"
                                                   : "does not beat";
  return fmt::format(
      "{} costs {}. The cheapest of all {} is number {} at {}, which {} the earlier best of {}.",
      habitat.who(member), cost_text(population.costs[member]), readable(population.size()), cheapest + 1,
      cost_text(cost), verdict, cost_text(before.best.cost));
}

Phase<PopulationState> leader_phase(const SharedHabitat& habitat, const std::string& title) {
  const auto work = [](PopulationState& state, Slice&) {
    state.challenge_leader(state.members.cheapest());
    return true;
  };
  const auto narrate = [=](const Moment<PopulationState>& at) {
    if (at.now.leader.cost < at.before.leader.cost) {
      return fmt::format("{} is the new {}: the cost falls {}.", habitat->who(at.now.members.cheapest()),
                         title, fall_text(at.before.leader.cost, at.now.leader.cost));
    }
    return fmt::format("No {} beat the {}, so it stays where it is, at a cost of {}.", habitat->noun, title,
                       cost_text(at.now.leader.cost));
  };
  return {"leader", "Update the " + title, "Remembers the best position that has ever been visited.", work,
          narrate};
}

}  // namespace swarmlab
