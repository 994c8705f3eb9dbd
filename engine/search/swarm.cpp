#include "engine/search/swarm.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/core/cost_words.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab {
namespace {

/// `outlook` says what later iterations do to the weight.
Phase<SwarmState> inertia_phase(std::string help, const std::string& outlook,
                                const std::function<double(const SwarmState&)>& weight) {
  const auto work = [=](SwarmState& state, Slice&) {
    state.inertia = weight(state);
    return true;
  };
  const auto narrate = [=](const AtSwarm& at) {
    const std::string now = readable(at.now.inertia, 4);
    if (at.now.progress.iteration == 1)
      return fmt::format("The inertia weight starts at {}. {}", now, outlook);
    if (at.now.inertia == at.before.inertia) return fmt::format("The inertia weight stays at {}.", now);
    const std::string before = readable(at.before.inertia, 4);
    if (at.now.inertia > at.before.inertia)
      return fmt::format("The inertia weight rises from {} to {}.", before, now);
    return fmt::format(
        "The inertia weight falls from {} to {}. Particles keep less of their speed, so the swarm "
        "roams less and searches closer to its bests.",
        before, now);
  };
  return {"inertia", "Lower the inertia weight", std::move(help), work, narrate};
}

}  // namespace

Crowd SwarmState::crowd() const {
  Crowd crowd = crowd_of("particle");
  crowd.personal_bests = &personal_bests;
  return crowd;
}

void SwarmState::digest(Digest& digest) const {
  PopulationState::digest(digest);
  digest.add_all(velocities, personal_bests, personal_best_costs, inertia);
}

Phase<SwarmState> launch_phase(const SharedHabitat& habitat, double velocity_range) {
  Phase<SwarmState> phase = scatter_phase(habitat, "Initialise the swarm");
  phase.help =
      "Gives each particle random keys and a random velocity. Its first position is its personal best.";
  phase.work = [velocity_range, scatter = phase.work](SwarmState& state, Slice& slice) {
    if (!scatter(state, slice)) return false;
    state.personal_bests = state.members.keys;
    state.personal_best_costs = state.members.costs;
    state.velocities = Matrix(state.members.size(), state.members.keys.columns());
    for (int particle = 0; particle < state.members.size(); ++particle) {
      Random random = state.progress.random(purpose::velocity, particle);
      for (double& speed : state.velocities[particle])
        speed = random.between(-velocity_range, velocity_range);
    }
    return true;
  };
  return phase;
}

Phase<SwarmState> personal_best_phase(const SharedHabitat& habitat) {
  const auto work = [](SwarmState& state, Slice& slice) {
    return for_each_member(state.progress, slice, state.members.size(), 20, [&](int particle) {
      if (state.members.costs[particle] < state.personal_best_costs[particle])
        state.take_personal_best(particle);
    });
  };
  const auto narrate = [=](const AtSwarm& at) {
    const auto& before = at.before.personal_best_costs;
    const auto& now = at.now.personal_best_costs;
    int improved = 0;
    for (std::size_t particle = 0; particle < now.size(); ++particle) {
      if (now[particle] < before[particle]) ++improved;
    }
    const std::string own =
        now[at.member] < before[at.member]
            ? "improves " + fall_text(before[at.member], now[at.member])
            : fmt::format("costs {} here, so it keeps its old best of {}",
                          cost_text(at.now.members.costs[at.member]), cost_text(now[at.member]));
    return fmt::format("{} of {} did better than ever before. {} {}.", readable(improved),
                       counted(now.size(), "particle"), habitat->who(at.member), own);
  };
  return {"personal best", "Update personal bests",
          "Each particle remembers the best position it has visited.", work, narrate};
}

Phase<SwarmState> decaying_inertia_phase(double start, double decay, double floor) {
  floor = std::min(start, floor);
  return inertia_phase("w ← w·β, but never below the floor.",
                       fmt::format("Each later iteration multiplies it by {}, down to {}.",
                                   readable(decay, 4), readable(floor, 3)),
                       [=](const SwarmState& state) {
                         // From the start each time, so that a change in mid-run takes effect.
                         double weight = start;
                         for (auto left = state.progress.iteration - 1;
                              left > 0 && weight > floor && weight * decay < weight; --left) {
                           weight = std::max(floor, weight * decay);
                         }
                         return weight;
                       });
}

Phase<SwarmState> linear_inertia_phase(const Parameters& parameters) {
  const double start = parameters["inertia"];
  const double end = parameters["inertia_end"];
  const int span = parameters.whole("inertia_span");
  return inertia_phase("w goes in a straight line from its first value to its last.",
                       fmt::format("It reaches {} in iteration {}.", readable(end, 3), readable(span)),
                       [=](const SwarmState& state) {
                         if (state.progress.iteration >= span) return end;
                         return start + (end - start) * static_cast<double>(state.progress.iteration - 1) /
                                            (span - 1);
                       });
}

}  // namespace swarmlab
