#include "engine/search/particle_swarm.hpp"

#include "engine/search/flight.hpp"
#include "engine/search/flight_parameters.hpp"

namespace swarmlab {

Parameters swarm_parameters(const Instance& instance) {
  return population_parameters(
      instance, "Particles", 1,
      {starting_inertia_parameter(0.9),
       own_pull_parameter(2),
       swarm_pull_parameter(2),
       {"inertia_decay",
        "Inertia decay β",
        "Each iteration multiplies the inertia weight by this.",
        0.975,
        {0, 1},
        {0.8, 1},
        0.005},
       {"inertia_floor", "Inertia floor", "The decay stops at this weight.", 0.4, {0, 10}, {0, 1.2}, 0.01},
       starting_speed_parameter(1)});
}

Program<SwarmState> swarm_program(const Instance& instance, const Parameters& parameters) {
  const auto habitat = std::make_shared<const Habitat>(instance, parameters, "particle");
  return flight_program(habitat, standard_flight(parameters), parameters["velocity_range"],
                        decaying_inertia_phase(parameters["inertia"], parameters["inertia_decay"],
                                               parameters["inertia_floor"]));
}

}  // namespace swarmlab
