#include "engine/search/flight.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/formats/numbers.hpp"
#include "engine/search/random_keys.hpp"
#include "engine/search/vector_code.hpp"

namespace swarmlab {
namespace {

/// Hands `use` every key of the inertia (term 0) and then of each pull. The plain code and the display both
/// call this, so the numbers on screen are the engine's.
template <class Use>
void velocity_terms(const Flight& flight, const SwarmState& state, double inertia, Random random,
                    int particle, Use&& use) {
  const Keys position = state.members.keys[particle];
  const Keys velocity = state.velocities[particle];
  const double kept = flight.constriction * inertia;
  for (std::size_t key = 0; key < position.size(); ++key) use(0, key, kept * velocity[key]);
  for (std::size_t index = 0; index < flight.attractors.size(); ++index) {
    const Keys target = flight.attractors[index].position(state, particle);
    const double pull = flight.constriction * flight.attractors[index].pull;
    for (std::size_t key = 0; key < position.size(); ++key) {
      use(index + 1, key, pull * random.unit() * (target[key] - position[key]));
    }
  }
}

void add_pull(std::span<double> velocity, Keys position, Keys target, double pull, Random& random) {
  vectorised([&](auto vectors) {
    Random local = random;
    const double strength = pull;
    SWARMLAB_SCALAR_IN_WASM
    for (std::size_t key = 0; key < velocity.size(); ++key) {
      velocity[key] += strength * vector_unit(local, vectors) * (target[key] - position[key]);
    }
    random = local;
  });
}

void update_velocity(const Flight& flight, SwarmState& state, int particle) {
  const std::span<double> velocity = state.velocities[particle];
  Random random = state.progress.random(purpose::velocity, particle);
  if (code_in_use() == Code::plain) {
    velocity_terms(flight, state, state.inertia, random, particle,
                   [&](std::size_t term, std::size_t key, double value) {
                     velocity[key] = term == 0 ? value : velocity[key] + value;
                   });
  } else {
    scale_keys(velocity, flight.constriction * state.inertia);
    for (const Attractor& attractor : flight.attractors) {
      add_pull(velocity, state.members.keys[particle], attractor.position(state, particle),
               flight.constriction * attractor.pull, random);
    }
  }
  if (flight.speed_limit == infinity) return;
  const double limit = flight.speed_limit;
  for (double& speed : velocity) speed = std::min(std::max(speed, -limit), limit);
}

void move_particle(std::span<double> position, std::span<double> velocity, Range bounds) {
  if (code_in_use() != Code::plain && bounds.low == -infinity && bounds.high == infinity) {
    vectorised([&](auto) {
      for (std::size_t key = 0; key < position.size(); ++key) position[key] += velocity[key];
    });
  } else {
    for (std::size_t key = 0; key < position.size(); ++key) {
      const double wanted = position[key] + velocity[key];
      const double speed = velocity[key];
      const double reached = std::min(std::max(wanted, bounds.low), bounds.high);
      position[key] = reached;
      velocity[key] = reached == wanted ? speed : 0;
    }
  }
  const double factor = overflow_guard(position);
  scale_keys(position, factor);
  scale_keys(velocity, factor);
}

int fastest_key(Keys velocity) {
  const auto slower = [](double a, double b) { return std::abs(a) < std::abs(b); };
  return static_cast<int>(std::max_element(velocity.begin(), velocity.end(), slower) - velocity.begin());
}

/// Puts before each addend the numbers that went into it.
void add_factors(std::vector<Term>& terms, const AtSwarm& at, const Flight& flight) {
  const bool known = at.after("velocity");
  const auto factor = [&](std::string label, std::string help, Role role, Keys values) {
    return Term{std::move(label), std::move(help), role, Term::Part::factor, copy_of(values)};
  };
  auto place =
      terms.insert(terms.begin() + 1, factor("last velocity", "Inertia is a share of this.", Role::inertia,
                                             known ? at.before.velocities[at.member] : Keys()));
  Random random = at.now.progress.random(purpose::velocity, at.member);
  for (const Attractor& attractor : flight.attractors) {
    std::vector<double> draws(known ? at.now.velocities.columns() : 0);
    for (double& draw : draws) draw = random.unit();
    const std::string help = fmt::format("The pull is {} × r × ({} − x).",
                                         readable(flight.constriction * attractor.pull, 4), attractor.name);
    place = 1 + terms.insert(place + 2, {factor(attractor.name, help, attractor.role,
                                                known ? attractor.position(at.before, at.member) : Keys()),
                                         factor("random r", help, attractor.role, draws)});
  }
}

std::string narrate_velocity(const Habitat& habitat, const Flight& flight, const AtSwarm& at) {
  Inspection inspection = inspect_particle(at, flight);
  std::erase_if(inspection.terms, [](const Term& term) { return term.part == Term::Part::factor; });
  const int key = inspection.notable_key;
  const double velocity = at.now.velocities[at.member][key];
  const auto inertia = inspection.terms.begin() + 1;
  const auto strongest = std::max_element(
      inertia, inertia + 1 + std::ssize(flight.attractors),
      [&](const Term& a, const Term& b) { return a.values[key] * velocity < b.values[key] * velocity; });
  std::vector<std::string> names;
  names.reserve(flight.attractors.size());
  for (const Attractor& attractor : flight.attractors) names.push_back(attractor.name);
  const std::string rule =
      fmt::format("Each particle keeps {}% of its velocity and is pulled to the {}.",
                  readable(100 * flight.constriction * at.now.inertia, 0), listed(names, "and"));
  if (velocity == 0) return fmt::format("{} {} has come to rest.", rule, habitat.who(at.member));
  return fmt::format("{} {} is fastest on {} ({}), mostly from {}.", rule, habitat.who(at.member),
                     habitat.decoder.keys[key].name, signed_text(velocity),
                     strongest == inertia ? "its inertia" : "the pull to the " + strongest->arrow);
}

}  // namespace

Attractor own_best(double pull) {
  return {"own best", "Towards the best position p that this particle has visited.", Role::own, pull,
          [](const SwarmState& state, int particle) { return state.personal_bests[particle]; }};
}

Attractor global_best(double pull) {
  return {"global best", "Towards the best position g that any particle has visited.", Role::best, pull,
          [](const SwarmState& state, int) { return Keys(state.leader.keys); }};
}

Flight standard_flight(const Parameters& parameters) {
  return {"v ← w·v + c₁·r₁·(p − x) + c₂·r₂·(g − x)",
          {own_best(parameters["own_pull"]), global_best(parameters["swarm_pull"])}};
}

Inspection inspect_particle(const AtSwarm& at, const Flight& flight) {
  const bool starting = at.now.progress.iteration == 0;
  Inspection inspection{flight.formula};
  std::vector<Term>& terms = inspection.terms;
  terms.push_back({"Position x", "The particle's keys at the start of this iteration.", Role::text,
                   Term::Part::origin, copy_of((starting ? at.now : at.before).members.keys[at.member])});
  const auto addend = [&](std::string label, std::string help, Role role, std::string arrow) {
    terms.push_back({std::move(label), std::move(help), role, Term::Part::addend, {}, {}, std::move(arrow)});
  };
  addend("Inertia", "The share of its last velocity that the particle keeps.", Role::inertia, "inertia");
  for (const Attractor& attractor : flight.attractors) {
    addend("+ pull to " + attractor.name, attractor.help, attractor.role, attractor.name);
  }
  const bool limited = flight.speed_limit < infinity;
  if (limited)
    addend("+ cut to speed limit", "What the limit on each key's speed takes off.", Role::fault,
           "speed limit");

  std::vector<double> velocity;
  if (starting) velocity = copy_of(at.now.velocities[at.member]);
  if (at.after("velocity")) {
    velocity.resize(terms[0].values.size());
    velocity_terms(flight, at.before, at.now.inertia, at.now.progress.random(purpose::velocity, at.member),
                   at.member, [&](std::size_t term, std::size_t key, double value) {
                     terms[term + 1].values.push_back(value);
                     velocity[key] += value;
                   });
    for (double& speed : velocity) {
      const double allowed = std::clamp(speed, -flight.speed_limit, flight.speed_limit);
      if (limited) terms.back().values.push_back(allowed - speed);
      speed = allowed;
    }
    inspection.notable_key = fastest_key(velocity);
  }
  terms.push_back({starting ? "Velocity v" : "= new velocity v", "What the next move adds to the position.",
                   Role::accent, Term::Part::total, std::move(velocity)});
  add_factors(terms, at, flight);
  return inspection;
}

Phase<SwarmState> velocity_phase(const SharedHabitat& habitat, const Flight& flight) {
  const auto work = [=](SwarmState& state, Slice& slice) {
    const std::int64_t effort = 2 * std::ssize(flight.attractors) * state.velocities.columns();
    return for_each_member(state.progress, slice, state.members.size(), effort,
                           [&](int particle) { update_velocity(flight, state, particle); });
  };
  return {"velocity", "Update velocities",
          "Adds inertia and the pulls. Each pull has a fresh random factor for every key.", work,
          [=](const AtSwarm& at) { return narrate_velocity(*habitat, flight, at); }};
}

Phase<SwarmState> move_phase(const SharedHabitat& habitat, const Flight& flight) {
  const auto work = [bounds = flight.bounds](SwarmState& state, Slice& slice) {
    return for_each_member(state.progress, slice, state.members.size(), state.velocities.columns(),
                           [&](int particle) {
                             move_particle(state.members.keys[particle], state.velocities[particle], bounds);
                           });
  };
  const auto narrate = [=](const AtSwarm& at) {
    const int key = inspect_particle(at, flight).notable_key;
    return fmt::format("Each particle adds its velocity to its position. {}'s key for {} goes from {} to {}.",
                       habitat->who(at.member), habitat->decoder.keys[key].name,
                       signed_text(at.before.members.keys[at.member][key]),
                       signed_text(at.now.members.keys[at.member][key]));
  };
  return {"move", "Move the particles", "x ← x + v", work, narrate};
}

Program<SwarmState> flight_program(const SharedHabitat& habitat, const Flight& flight, double velocity_range,
                                   Phase<SwarmState> inertia) {
  Program<SwarmState> program;
  program.setup = {launch_phase(habitat, velocity_range)};
  program.loop = {std::move(inertia), velocity_phase(habitat, flight), move_phase(habitat, flight)};
  add_decoding<SwarmState>(program.loop, habitat, &SwarmState::members);
  program.loop.push_back(personal_best_phase(habitat));
  // A personal best that beats the global best is new, and so still its particle's position.
  program.loop.push_back(leader_phase(habitat, "global best"));
  program.inspect = [=](const AtSwarm& at) { return inspect_particle(at, flight); };
  return program;
}

}  // namespace swarmlab
