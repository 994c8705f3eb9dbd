#include "bare_bones.hpp"

#include <fmt/core.h>

#include <cmath>

#include "engine/core/maths.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/search/swarm.hpp"

namespace swarmlab {
namespace {

/// Box and Muller's transform. The C library's log and cos would round differently on the page.
double bell_curve(Random& random) {
  const double radius = std::sqrt(-2 * portable::log(1 - random.unit()));
  return radius * portable::cos_turns(random.unit());
}

void jump(SwarmState& state, int particle, double spread) {
  // The bound keeps a wide spread from growing the keys to infinity.
  constexpr double bound = 1e9;
  Random random = state.progress.random(purpose::first_free, particle);
  const std::span<double> keys = state.members.keys[particle];
  for (std::size_t key = 0; key < keys.size(); ++key) {
    const double own = state.personal_bests[particle][key];
    const double global = state.leader.keys[key];
    const double offset = spread * std::abs(own - global) * bell_curve(random);
    keys[key] = std::clamp((own + global) / 2 + offset, -bound, bound);
  }
}

Phase<SwarmState> jump_phase(const SharedHabitat& habitat, double spread) {
  const auto work = [=](SwarmState& state, Slice& slice) {
    return for_each_member(state.progress, slice, habitat->size,
                           std::int64_t{50} * habitat->decoder.dimensions(),
                           [&](int particle) { jump(state, particle, spread); });
  };
  const auto narrate = [=](const AtSwarm& at) {
    return fmt::format("Each particle lands near the middle of its two bests. {}'s key for {} is now {}.",
                       habitat->who(at.member), habitat->decoder.keys[0].name,
                       signed_text(at.now.members.keys[at.member][0]));
  };
  return {"jump", "Jump between the bests", "The further apart they are, the wider it lands.", work, narrate};
}

Inspection inspect_jump(const AtSwarm& at) {
  const auto term = [](const char* label, const char* help, Role role, Keys keys) {
    return Term{label, help, role, Term::Part::plain, copy_of(keys)};
  };
  return {"x ← (p + g) / 2 + s·|p − g|·N(0, 1)",
          {term("Position x", "Where it stands.", Role::text, at.now.members.keys[at.member]),
           term("Own best p", "Its best position so far.", Role::own, at.now.personal_bests[at.member]),
           term("Global best g", "The swarm's best position.", Role::best, at.now.leader.keys)}};
}

Parameters bare_bones_parameters(const Instance& instance) {
  return population_parameters(instance, "Particles", 1,
                               {{"spread",
                                 "Spread s",
                                 "How widely a particle lands, as a share of the gap.",
                                 1,
                                 {0, 10},
                                 {0, 2},
                                 0.05}});
}

std::unique_ptr<Search> start_bare_bones(const Instance& instance, const Parameters& parameters) {
  const auto habitat = std::make_shared<const Habitat>(instance, parameters, "particle");
  Program<SwarmState> program{
      {launch_phase(habitat, 0)}, {jump_phase(habitat, parameters["spread"])}, inspect_jump};
  add_decoding<SwarmState>(program.loop, habitat, &SwarmState::members);
  program.loop.push_back(personal_best_phase(habitat));
  program.loop.push_back(leader_phase(habitat, "global best"));
  return make_search(std::move(program));
}

}  // namespace

Algorithm bare_bones() {
  return {.name = "bare-bones",
          .title = "Bare-bones PSO",
          .summary = "A swarm without velocities",
          .iterations = 200,
          .parameters = bare_bones_parameters,
          .start = start_bare_bones};
}

}  // namespace swarmlab
