#include "engine/problems/flexible_job_shop/algorithms.hpp"
#include "engine/problems/flexible_job_shop/with_front.hpp"
#include "engine/search/algorithms.hpp"
#include "engine/search/differential_evolution.hpp"
#include "engine/search/particle_swarm.hpp"
#include "engine/search/random_search.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// `evaluated` is the population that the program's phase "evaluate" works on.
template <class Base>
Algorithm keeping_front(Algorithm algorithm,
                        Program<Base> (*make_program)(const Instance&, const Parameters&),
                        Population WithFront<Base>::*evaluated) {
  using State = WithFront<Base>;
  algorithm.parameters = [plain = algorithm.parameters](const Instance& instance) {
    Parameters parameters = plain(instance);
    // Keys below 1.5 all mean level 1, so the usual range would never try a second machine.
    parameters.preset("key_range", 3);
    parameters.preset("population", std::min(parameters["population"], 200.0));
    return parameters;
  };
  algorithm.start = [=](const Instance& instance, const Parameters& parameters) {
    const SharedShop shop = instance.shared_as<Shop>();
    auto program = make_program(instance, parameters).template extended<State>();
    found_front(shop, program.setup.back());
    const auto evaluation = std::find_if(program.loop.begin(), program.loop.end(),
                                         [](const Phase<State>& phase) { return phase.name == "evaluate"; });
    program.loop.insert(evaluation + 1, front_phase<State>(shop, evaluated));
    program.exhibit = [shop](const Moment<State>& at) { return at.now.front.exhibit(*shop); };
    return make_search(std::move(program));
  };
  return algorithm;
}

}  // namespace

Algorithm keyed_pso() {
  return keeping_front<SwarmState>(plain_pso(), swarm_program, &SwarmState::members);
}

Algorithm keyed_de() {
  return keeping_front<EvolutionState>(plain_de(), evolution_program, &EvolutionState::trials);
}

Algorithm keyed_random() {
  return keeping_front<SampleState>(plain_random(), random_program, &SampleState::members);
}

}  // namespace swarmlab::flexible_job_shop
