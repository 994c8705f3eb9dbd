#include "engine/problems/weighted_tardiness/algorithms.hpp"
#include "engine/problems/weighted_tardiness/instance.hpp"
#include "engine/problems/weighted_tardiness/vns.hpp"
#include "engine/search/algorithms.hpp"
#include "engine/search/differential_evolution.hpp"
#include "engine/search/particle_swarm.hpp"
#include "engine/search/random_search.hpp"

namespace swarmlab::weighted_tardiness {
namespace {

template <class Base>
struct WithVns : Base {
  Vns vns;

  void digest(Digest& digest) const {
    Base::digest(digest);
    digest.add(vns);
  }
};

/// The samples only seed the search, so the statistics follow its rounds.
struct SeededVns : WithVns<SampleState> {
  Crowd crowd() const {
    Crowd crowd = SampleState::crowd();
    if (progress.iteration > 0) crowd.outcomes = &vns.outcomes();
    return crowd;
  }
};

template <class State>
Phase<State> vns_phase(const Instance& instance, const Parameters& parameters) {
  const auto machine = instance.shared_as<Machine>();
  const VnsSettings settings(parameters);
  const auto work = [=](State& state, Slice& slice) {
    return state.vns.improve(machine->jobs(), settings, state.leader, state.progress, slice);
  };
  const auto narrate = [=](const Moment<State>& at) {
    return at.now.vns.narrate(*machine, settings, at.now.leader, at.now.progress);
  };
  const auto outcome = [](const State& state, Digest& weight) {
    weight.add_all(state.vns, state.leader);
    return [vns = state.vns, leader = state.leader](State& replayed) {
      replayed.vns = vns;
      replayed.leader = leader;
    };
  };
  return {"vns",
          "Improve it by VNS",
          "Variable neighbourhood search: shakes the best sequence, then keeps every random insertion or "
          "interchange that is no worse.",
          work,
          narrate,
          narrate,
          outcome};
}

template <class State, class MakeProgram>
Algorithm with_vns(Algorithm algorithm, MakeProgram make_program) {
  algorithm.parameters = [plain = algorithm.parameters](const Instance& instance) {
    return plain(instance) += VnsSettings::parameters(instance.as<Machine>().count());
  };
  algorithm.start = [=](const Instance& instance, const Parameters& parameters) {
    auto program = make_program(instance, parameters).template extended<State>();
    program.loop.push_back(vns_phase<State>(instance, parameters));
    return make_search(std::move(program));
  };
  return algorithm;
}

Algorithm renamed(Algorithm algorithm, std::string name, std::string title, std::string summary) {
  algorithm.name = std::move(name);
  algorithm.title = std::move(title);
  algorithm.summary = std::move(summary);
  return algorithm;
}

}  // namespace

Algorithm pso_vns() {
  return with_vns<WithVns<SwarmState>>(
      renamed(plain_pso(), "pso-vns", "PSO + VNS", "PSO, with local search on the global best"),
      swarm_program);
}

Algorithm de_vns() {
  return with_vns<WithVns<EvolutionState>>(
      renamed(plain_de(), "de-vns", "DE + VNS", "DE, with local search on the best solution"),
      evolution_program);
}

Algorithm vns_alone() {
  const auto samples_only = [](const Instance& instance, const Parameters& parameters) {
    Program<SampleState> program = random_program(instance, parameters);
    program.loop.clear();
    return program;
  };
  return with_vns<SeededVns>(
      renamed(plain_random(), "vns", "VNS", "Variable neighbourhood search from the best of a random sample"),
      samples_only);
}

}  // namespace swarmlab::weighted_tardiness
