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
       at_start({"velocity_range",
                 "Starting speed ±",
                 "Starting velocities are drawn between minus and plus this.",
                 1,
                 {0, 1000},
                 {0, 10},
                 0.1})});
}

Program<SwarmState> swarm_program(const Instance& instance, const Parameters& parameters) {
  const auto habitat = std::make_shared<const Habitat>(instance, parameters, "particle");
  const Flight flight{"v ← w·v + c₁·r₁·(p − x) + c₂·r₂·(g − x)",
                      {own_best(parameters["own_pull"]), global_best(parameters["swarm_pull"])}};
  Program<SwarmState> program;
  program.setup = {launch_phase(habitat, parameters["velocity_range"])};
  program.loop = {
      decaying_inertia_phase(parameters["inertia"], parameters["inertia_decay"], parameters["inertia_floor"]),
      velocity_phase(habitat, flight), move_phase(habitat, flight)};
  add_decoding<SwarmState>(program.loop, habitat, &SwarmState::members);
  program.loop.push_back(personal_best_phase(habitat));
  // A personal best that beats the global best is new, and so still its particle's position.
  program.loop.push_back(leader_phase(habitat, "global best"));
  program.inspect = [=](const AtSwarm& at) { return inspect_particle(at, flight); };
  return program;
}

}  // namespace swarmlab
