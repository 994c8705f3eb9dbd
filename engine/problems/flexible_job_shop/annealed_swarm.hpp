#pragma once

#include "engine/problems/flexible_job_shop/annealing.hpp"
#include "engine/problems/flexible_job_shop/with_front.hpp"
#include "engine/search/swarm.hpp"

namespace swarmlab::flexible_job_shop {

/// How one particle's latest annealing went.
struct AnnealingLog {
  std::vector<double> costs;  ///< At the start, and then after every `stride` epochs.
  int stride = 1;
  int worse = 0;   ///< Swaps that would have cost more.
  int risked = 0;  ///< Those of them that were kept.

  void digest(Digest& digest) const { digest.add_all(costs, worse, risked); }
};

struct AnnealedSwarm : WithFront<SwarmState> {
  std::vector<AnnealingLog> logs;

  // The particle at progress.cursor, while it is being annealed.
  bool annealing_under_way = false;
  Annealing annealing;
  Plan shortest;
  Ticks shortest_makespan = 0;

  void digest(Digest& digest) const {
    WithFront::digest(digest);
    digest.add_all(logs, annealing, shortest);
  }
};

/// Anneals every particle's plan, and makes the best schedule on the way its fitness.
Phase<AnnealedSwarm> annealing_phase(const SharedShop& shop, const Cooling& cooling);

/// The front, and the temperature and cost of the particle being annealed or else of the chosen one.
Exhibit annealing_exhibit(const Shop& shop, const Cooling& cooling, const Moment<AnnealedSwarm>& at);

}  // namespace swarmlab::flexible_job_shop
