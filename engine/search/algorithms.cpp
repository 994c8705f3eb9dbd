#include "engine/search/algorithms.hpp"

#include "engine/search/differential_evolution.hpp"
#include "engine/search/particle_swarm.hpp"
#include "engine/search/random_search.hpp"

namespace swarmlab {
namespace {

constexpr std::int64_t iterations = 2000;

template <auto program>
std::unique_ptr<Search> start(const Instance& instance, const Parameters& parameters) {
  return make_search(program(instance, parameters));
}

}  // namespace

Algorithm plain_pso() {
  return {"pso", "PSO", "Particle swarm optimisation", iterations, swarm_parameters, start<swarm_program>};
}

Algorithm plain_de() {
  return {"de",
          "DE",
          "Differential evolution, DE/rand/1/bin",
          iterations,
          evolution_parameters,
          start<evolution_program>};
}

Algorithm plain_random() {
  return {"random",   "Random search",   "Random keys in every iteration, as a baseline",
          iterations, sample_parameters, start<random_program>};
}

}  // namespace swarmlab
