#include "engine/search/differential_evolution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "engine/formats/numbers.hpp"
#include "engine/search/random_keys.hpp"
#include "engine/search/vector_code.hpp"

namespace swarmlab {
namespace {

using AtEvolution = Moment<EvolutionState>;

struct Rates {
  double mutation;
  double crossover;
};

std::array<int, 3> donors_of(const Progress& progress, int size, int target) {
  Random random = progress.random(purpose::mutation, target);
  std::array<int, 3> donors{-1, -1, -1};
  for (int& donor : donors) {
    int drawn = target;
    while (drawn == target || std::find(donors.begin(), donors.end(), drawn) != donors.end()) {
      drawn = random.below(size);
    }
    donor = drawn;
  }
  return donors;
}

/// Equation (7): hands each key's base and scaled difference to `use`.
template <class Use>
void mutation_terms(const Matrix& keys, const std::array<int, 3>& donors, double factor, Use&& use) {
  const Keys base = keys[donors[0]];
  const Keys plus = keys[donors[1]];
  const Keys minus = keys[donors[2]];
  for (std::size_t key = 0; key < base.size(); ++key) use(key, base[key], factor * (plus[key] - minus[key]));
}

/// Equation (8): tells `use` whether each key comes from the mutant.
template <class Use>
void crossover_choices(const Progress& progress, int dimensions, int target, double rate, Use&& use) {
  Random random = progress.random(purpose::crossover, target);
  const int forced = random.below(dimensions);
  for (int key = 0; key < dimensions; ++key) use(key, random.unit() <= rate || key == forced);
}

void cross(std::span<double> trial, Keys own, const Progress& progress, int target, double rate) {
  const int dimensions = static_cast<int>(own.size());
  if (code_in_use() == Code::plain) {
    crossover_choices(progress, dimensions, target, rate,
                      [&](int key, bool mutated) { trial[key] = mutated ? trial[key] : own[key]; });
    return;
  }
  vectorised([&](auto) {
    Random random = progress.random(purpose::crossover, target);
    const int forced = random.below(dimensions);
    const double forced_key = trial[forced];
    // Random::unit is these bits over 2^53. A mask picks the key, as a branch would be a coin toss.
    const auto highest = static_cast<std::int64_t>(rate * 0x1p53);
    SWARMLAB_SCALAR_IN_WASM
    for (int key = 0; key < dimensions; ++key) {
      const auto keeps_own =
          static_cast<std::uint64_t>((highest - static_cast<std::int64_t>(random.next() >> 11)) >> 63);
      trial[key] = double_of((bits_of(own[key]) & keeps_own) | (bits_of(trial[key]) & ~keeps_own));
    }
    trial[forced] = forced_key;
  });
}

Inspection inspect_individual(const AtEvolution& at, Rates rates) {
  const Matrix& keys = (at.now.progress.iteration == 0 ? at.now : at.before).members.keys;
  Term base{"Donor a", "A random other individual.", Role::inertia, Term::Part::origin};
  Term difference{"+ F·(b − c)", "The scaled difference between two more random individuals.", Role::own,
                  Term::Part::addend};
  difference.arrow = "scaled difference";
  Term mutant{"= mutant", "The donor, shifted by the difference.", Role::own};
  Term trial{"Trial", "Each key comes from the mutant (green) or from the target.", Role::accent,
             Term::Part::total};
  if (at.after("mutate")) {
    const auto donors = donors_of(at.now.progress, keys.rows(), at.member);
    base.label = fmt::format("Donor a (no. {})", donors[0] + 1);
    difference.label = fmt::format("+ F·(no. {} − no. {})", donors[1] + 1, donors[2] + 1);
    mutation_terms(keys, donors, rates.mutation, [&](std::size_t, double from, double shift) {
      base.values.push_back(from);
      difference.values.push_back(shift);
      mutant.values.push_back(from + shift);
    });
  }
  if (at.after("cross")) {
    trial.values = copy_of(at.now.trials.keys[at.member]);
    crossover_choices(at.now.progress, keys.columns(), at.member, rates.crossover,
                      [&](int, bool mutated) { trial.sources.push_back(mutated ? Role::own : Role::text); });
  }
  const Term target{"Target x", "The individual's keys at the start of this iteration.", Role::text,
                    Term::Part::plain, copy_of(keys[at.member])};
  return {"mutant ← a + F·(b − c), then crossed with x", {base, difference, mutant, target, trial}};
}

Phase<EvolutionState> mutation_phase(const SharedHabitat& habitat, double factor) {
  const auto work = [=](EvolutionState& state, Slice& slice) {
    const Matrix& keys = state.members.keys;
    if (state.trials.size() == 0) state.trials = Population(keys.rows(), keys.columns());
    state.contested = for_each_member(state.progress, slice, keys.rows(), keys.columns(), [&](int target) {
      const std::span<double> mutant = state.trials.keys[target];
      const auto donors = donors_of(state.progress, keys.rows(), target);
      vectorised([&](auto) {
        mutation_terms(keys, donors, factor,
                       [&](std::size_t key, double base, double shift) { mutant[key] = base + shift; });
      });
      scale_keys(mutant, overflow_guard(mutant));
    });
    return state.contested;
  };
  const auto narrate = [=](const AtEvolution& at) {
    const auto donors = donors_of(at.now.progress, habitat->size, at.member);
    return fmt::format(
        "Each individual gets a mutant made from three others. {}'s is number {}, shifted by {} "
        "times the difference between numbers {} and {}.",
        habitat->who(at.member), donors[0] + 1, readable(factor, 3), donors[1] + 1, donors[2] + 1);
  };
  return {"mutate", "Make mutants", "mutant ← a + F·(b − c), from three random other individuals.", work,
          narrate};
}

Phase<EvolutionState> crossover_phase(const SharedHabitat& habitat, double rate) {
  const int dimensions = habitat->decoder.dimensions();
  const auto work = [=](EvolutionState& state, Slice& slice) {
    return for_each_member(
        state.progress, slice, habitat->size, std::int64_t{3} * dimensions, [&](int target) {
          cross(state.trials.keys[target], state.members.keys[target], state.progress, target, rate);
        });
  };
  const auto narrate = [=](const AtEvolution& at) {
    int taken = 0;
    crossover_choices(at.now.progress, dimensions, at.member, rate,
                      [&](int, bool mutated) { taken += mutated ? 1 : 0; });
    return fmt::format(
        "A trial takes each key from the mutant with a chance of {}%, and at least one. {}'s trial "
        "takes {} of {} from its mutant.",
        readable(100 * rate, 1), habitat->who(at.member), taken, counted(dimensions, "key"));
  };
  return {"cross", "Cross them into trials", "Mixes each individual's keys with its mutant's.", work,
          narrate};
}

Phase<EvolutionState> selection_phase(const SharedHabitat& habitat) {
  const auto work = [](EvolutionState& state, Slice& slice) {
    Population& members = state.members;
    const bool finished = for_each_member(state.progress, slice, members.size(), 50, [&](int target) {
      if (members.costs[target] < state.trials.costs[target]) return;
      members.assign(target, state.trials.keys[target], state.trials.plans[target],
                     state.trials.costs[target]);
    });
    state.contested = !finished;
    return finished;
  };
  const auto narrate = [=](const AtEvolution& at) {
    const auto wins = [&](int target) {
      return at.now.trials.costs[target] <= at.before.members.costs[target];
    };
    int winners = 0;
    for (int target = 0; target < habitat->size; ++target) winners += wins(target) ? 1 : 0;
    return fmt::format(
        "{} of {} cost no more than their individual and replace it. {} cost {} and its trial {}, "
        "so {}.",
        readable(winners), counted(habitat->size, "trial"), habitat->who(at.member),
        cost_text(at.before.members.costs[at.member]), cost_text(at.now.trials.costs[at.member]),
        wins(at.member) ? "the trial takes over" : "it stays");
  };
  return {"select", "Keep the better of each pair", "A trial replaces its individual unless it costs more.",
          work, narrate};
}

}  // namespace

Crowd EvolutionState::crowd() const {
  Crowd crowd = crowd_of("individual");
  if (contested) crowd.trials = &trials.keys;
  return crowd;
}

void EvolutionState::digest(Digest& digest) const {
  PopulationState::digest(digest);
  digest.add(trials);
}

Parameters evolution_parameters(const Instance& instance) {
  return population_parameters(instance, "Individuals", 4,
                               {{"mutation",
                                 "Mutant factor F",
                                 "Scales the difference between two donors.",
                                 0.4,
                                 {0, 2},
                                 {0, 2},
                                 0.05},
                                {"crossover",
                                 "Crossover rate",
                                 "The chance that a key comes from the mutant.",
                                 0.5,
                                 {0, 1},
                                 {0, 1},
                                 0.05}});
}

Program<EvolutionState> evolution_program(const Instance& instance, const Parameters& parameters) {
  const auto habitat = std::make_shared<const Habitat>(instance, parameters, "individual");
  const Rates rates{parameters["mutation"], parameters["crossover"]};
  Habitat of_trials = *habitat;
  of_trials.noun = "trial";
  of_trials.decoder.plural = "trials";

  Program<EvolutionState> program;
  program.setup = {scatter_phase(habitat, "Initialise the population")};
  program.loop = {mutation_phase(habitat, rates.mutation), crossover_phase(habitat, rates.crossover)};
  add_decoding(program.loop, std::make_shared<const Habitat>(std::move(of_trials)), &EvolutionState::trials);
  program.loop.push_back(selection_phase(habitat));
  program.loop.push_back(leader_phase(habitat, "best solution"));
  program.inspect = [=](const AtEvolution& at) { return inspect_individual(at, rates); };
  return program;
}

}  // namespace swarmlab
