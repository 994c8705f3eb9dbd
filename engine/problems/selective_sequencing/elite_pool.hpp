#pragma once

#include "engine/problems/selective_sequencing/shop.hpp"

namespace swarmlab::selective_sequencing {

/// A solution with what ranks it among equally costly ones: the shorter has more time to fill.
struct Elite {
  Candidate solution;
  double makespan = 0;
  std::uint64_t selection = 0;  ///< A hash of its jobs, whatever their order.
  int joined = 0;               ///< The iteration in which it entered the pool.

  bool before(Cost cost, double other_makespan) const {
    return solution.cost != cost ? solution.cost < cost : !exceeds(makespan, other_makespan);
  }
  void digest(Digest& digest) const { digest.add_all(solution, makespan, joined); }
};

/// The best solutions found so far, best first. No two select the same jobs, or reorderings of one selection
/// would soon crowd out all others.
class ElitePool {
 public:
  /// Takes the solution in where it is among the best `size`. Returns its place, or -1.
  int offer(const Shop& shop, int size, Keys keys, const Plan& plan, Cost cost, int iteration);

  const std::vector<Elite>& members() const { return members_; }
  void digest(Digest& digest) const { digest.add(members_); }

 private:
  std::vector<Elite> members_;
};

/// See Elite::selection.
std::uint64_t selection_of(const Plan& sequence);

}  // namespace swarmlab::selective_sequencing
