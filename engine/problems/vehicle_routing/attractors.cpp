#include "engine/problems/vehicle_routing/attractors.hpp"

#include <algorithm>
#include <cstring>

#include "engine/search/vector_code.hpp"

namespace swarmlab::vehicle_routing {
namespace {

/// At once, so that their divisions overlap.
constexpr std::size_t near_best_vectors = 3;

/// Fills in so many vectors of the near best, from the key `first` on.
template <class Lanes, std::size_t Count>
void choose_near_keys(const SwarmState& swarm, int particle, double penalty, std::size_t first,
                      std::span<double> near_best) {
  // NOLINTNEXTLINE(bugprone-sizeof-expression): a double is a vector of one.
  constexpr std::size_t width = sizeof(Lanes) / sizeof(double);
  const Cost cost = swarm.members.costs[particle];
  Lanes own[Count];
  Lanes chosen[Count];
  Lanes largest[Count];
  for (std::size_t at = 0; at < Count; ++at) {
    std::memcpy(&own[at], &swarm.members.keys[particle][first + at * width], sizeof(Lanes));
    chosen[at] = own[at];
    largest[at] = Lanes{} - infinity;
  }
  for (int other = 0; other < swarm.members.size(); ++other) {
    if (other == particle) continue;
    const Cost& theirs = swarm.personal_best_costs[other];
    const double gain = cost.objective - theirs.objective + penalty * (cost.shortfall - theirs.shortfall);
    const double* offered = &swarm.personal_bests[other][first];
    for (std::size_t at = 0; at < Count; ++at) {
      Lanes value;
      std::memcpy(&value, offered + at * width, sizeof value);
      const Lanes offset = own[at] - value;
      const Lanes ratio = gain / (offset < -offset ? -offset : offset);
      // A distance of 0 makes this NaN, which beats no record.
      const Lanes guarded = ratio + 0 * ratio;
      chosen[at] = largest[at] < guarded ? value : chosen[at];
      largest[at] = largest[at] < guarded ? guarded : largest[at];
    }
  }
  for (std::size_t at = 0; at < Count; ++at)
    std::memcpy(&near_best[first + at * width], &chosen[at], sizeof(Lanes));
}

}  // namespace

int ring_best(const std::vector<Cost>& personal_best_costs, int particle, int size) {
  const auto count = static_cast<int>(personal_best_costs.size());
  int best = particle;
  for (int offset = -(size - 1) / 2; offset <= size / 2; ++offset) {
    const int neighbour = (particle + offset + count) % count;
    if (personal_best_costs[neighbour] < personal_best_costs[best]) best = neighbour;
  }
  return best;
}

void find_near_best(const SwarmState& swarm, int particle, double penalty, std::span<double> near_best) {
  vectorised([&](auto vectors) {
    using Lanes = typename decltype(vectors)::Doubles;
    constexpr std::size_t block = near_best_vectors * sizeof(Lanes) / sizeof(double);
    const std::size_t keys = near_best.size();
    if (code_in_use() == Code::plain || keys < block) {
      for (std::size_t key = 0; key < keys; ++key)
        choose_near_keys<double, 1>(swarm, particle, penalty, key, near_best);
      return;
    }
    // The last block overlaps the one before, in place of reading past the end.
    for (std::size_t first = 0; first < keys; first += block) {
      choose_near_keys<Lanes, near_best_vectors>(swarm, particle, penalty, std::min(first, keys - block),
                                                 near_best);
    }
  });
}

}  // namespace swarmlab::vehicle_routing
