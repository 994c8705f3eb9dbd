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
  return {.name = "pso",
          .title = "PSO",
          .summary = "Particle swarm optimisation",
          .iterations = iterations,
          .parameters = swarm_parameters,
          .start = start<swarm_program>};
}

Algorithm plain_de() {
  return {.name = "de",
          .title = "DE",
          .summary = "Differential evolution, DE/rand/1/bin",
          .iterations = iterations,
          .parameters = evolution_parameters,
          .start = start<evolution_program>};
}

Algorithm plain_random() {
  return {.name = "random",
          .title = "Random search",
          .summary = "Random keys in every iteration, as a baseline",
          .iterations = iterations,
          .parameters = sample_parameters,
          .start = start<random_program>};
}

}  // namespace swarmlab
