#pragma once

#include "engine/problems/selective_sequencing/block_search.hpp"
#include "engine/problems/selective_sequencing/elite_pool.hpp"
#include "engine/search/swarm.hpp"

namespace swarmlab::selective_sequencing {

/// The local search of one iteration, and what it has learnt in earlier ones.
struct Polish {
  Candidate subject;     ///< The solution that it works on, and after the refill what became of that.
  int source = -1;       ///< The subject's place in the elite pool; -1 for the global best.
  int destination = -1;  ///< Its place there after the refill; -1 where it has none.
  BlockSearch search;
  Neighbourhoods neighbourhoods;

  void digest(Digest& digest) const { digest.add_all(subject, source, destination, search, neighbourhoods); }
};

/// The state of the paper's four algorithms.
struct HybridState : SwarmState {
  Plan neh_order;  ///< Only while the NEH particle is being built.
  ElitePool pool;
  Polish polish;

  void digest(Digest& digest) const {
    SwarmState::digest(digest);
    digest.add_all(neh_order, pool, polish);
  }
};

using AtHybrid = Moment<HybridState>;

/// What the phases of one run share, and never change.
struct Hybrid {
  SharedShop shop;
  SharedHabitat habitat;
  int pool_size;  ///< 0 where there is no pool.
  BlockSearch::Effort effort;
  Neighbourhoods untried;
};

/// Replaces the first particle by one that the NEH heuristic has ordered.
Phase<HybridState> neh_phase(const Hybrid& hybrid);

/// The neighbourhoods' shares over time, the elite pool, and the sequences of the local search.
Exhibit exhibit_hybrid(const Hybrid& hybrid, const AtHybrid& at);

}  // namespace swarmlab::selective_sequencing
