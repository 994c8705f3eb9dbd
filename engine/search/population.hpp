#pragma once

#include <memory>
#include <string>

#include "engine/core/cost_words.hpp"
#include "engine/core/instance.hpp"
#include "engine/core/parameters.hpp"
#include "engine/core/program.hpp"

namespace swarmlab {

/// Particles times keys: this bounds a run's memory.
inline constexpr int most_keys = 4'000'000;

/// Purposes for Progress::random. A problem's own phases count on from `first_free`.
namespace purpose {
inline constexpr std::uint64_t position = 1;
inline constexpr std::uint64_t velocity = 2;
inline constexpr std::uint64_t mutation = 3;
inline constexpr std::uint64_t crossover = 4;
inline constexpr std::uint64_t first_free = 16;
}  // namespace purpose

/// Keys with the plans and costs that they were last decoded to.
struct Population {
  Matrix keys;
  std::vector<Plan> plans;
  std::vector<Cost> costs;

  Population() = default;
  Population(int size, int dimensions) : keys(size, dimensions), plans(size), costs(size, Cost::worst()) {}

  int size() const { return keys.rows(); }
  int cheapest() const;

  void assign(int member, Keys new_keys, const Plan& plan, Cost cost) {
    std::copy(new_keys.begin(), new_keys.end(), keys[member].begin());
    plans[member] = plan;
    costs[member] = cost;
  }

  void digest(Digest& digest) const { digest.add_all(keys, plans, costs); }
};

/// What the state of every population-based algorithm starts from.
struct PopulationState {
  Progress progress;
  Population members;
  Candidate leader;  ///< The global best, which a local search may improve.

  /// Makes `member` the leader where it is better.
  void challenge_leader(int member);

  /// Decodes a member's keys, counts the evaluation, and challenges the leader.
  void evaluate(const Decoder& decoder, int member);

  void admit(int member, const Candidate& newcomer) {
    members.assign(member, newcomer.keys, newcomer.plan, newcomer.cost);
    progress.record(newcomer.keys, newcomer.plan, newcomer.cost);
    challenge_leader(member);
  }

  Crowd crowd_of(std::string noun) const;
  void digest(Digest& digest) const { digest.add_all(progress, members, leader); }
};

/// What the phases of one run share, and never change.
struct Habitat {
  Habitat(const Instance& instance, const Parameters& parameters, std::string member_noun);

  /// "Particle 4".
  std::string who(int member) const;

  void draw_keys(const Progress& progress, int member, std::span<double> keys) const;

  Decoder decoder;
  std::string noun;
  int size;
  double key_range;
};

using SharedHabitat = std::shared_ptr<const Habitat>;

/// `population` (ten times the number of keys by default), the algorithm's `own`, and `key_range`.
Parameters population_parameters(const Instance& instance, const std::string& label, int least,
                                 const Parameters& own = {});

/// The population's size alone, bounded by most_keys, for an algorithm that fixes the range of its keys.
Parameter population_size(const Instance& instance, const std::string& label, int least, double standard);

/// The first phase: draws and evaluates the members, and makes the best of them the leader.
Phase<PopulationState> scatter_phase(const SharedHabitat& habitat, std::string title);

bool decode_population(const Habitat& habitat, std::size_t stage, Population& population, Progress& progress,
                       Slice& slice);
bool evaluate_population(const Habitat& habitat, Population& population, Progress& progress, Slice& slice);
std::string narrate_evaluation(const Habitat& habitat, const Population& population, int member,
                               const Progress& before);

/// Adds a phase for each of the decoder's stages, and one that evaluates, on the population `field`.
template <class State>
void add_decoding(std::vector<Phase<State>>& phases, const SharedHabitat& habitat, Population State::*field) {
  for (std::size_t index = 0; index < habitat->decoder.stages.size(); ++index) {
    const Decoder::Stage& stage = habitat->decoder.stages[index];
    phases.push_back({"decode", stage.title, stage.help,
                      [=](State& state, Slice& slice) {
                        return decode_population(*habitat, index, state.*field, state.progress, slice);
                      },
                      [=](const Moment<State>& at) {
                        const Population& population = at.now.*field;
                        return habitat->decoder.stages[index].narrate(
                            habitat->who(at.member), population.keys[at.member], population.plans[at.member]);
                      }});
  }
  phases.push_back({"evaluate", "Evaluate the " + habitat->decoder.plural,
                    "Works out what each of them costs.",
                    [=](State& state, Slice& slice) {
                      return evaluate_population(*habitat, state.*field, state.progress, slice);
                    },
                    [=](const Moment<State>& at) {
                      return narrate_evaluation(*habitat, at.now.*field, at.member, at.before.progress);
                    }});
}

/// Makes the cheapest member the leader where it is better; `title` is what the algorithm calls its leader.
Phase<PopulationState> leader_phase(const SharedHabitat& habitat, const std::string& title);

inline std::vector<double> copy_of(Keys keys) {
  return {keys.begin(), keys.end()};
}

}  // namespace swarmlab
