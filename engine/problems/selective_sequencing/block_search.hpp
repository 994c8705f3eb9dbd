#pragma once

#include <string>

#include "engine/core/progress.hpp"
#include "engine/problems/selective_sequencing/neighbourhoods.hpp"
#include "engine/problems/selective_sequencing/shop.hpp"

namespace swarmlab::selective_sequencing {

/// A sequence that keeps its makespan up to date as jobs come and go.
struct TimedSequence {
  Plan jobs;
  double makespan = 0;

  void insert(const Shop& shop, int place, int job);
  void remove(const Shop& shop, int place);
  void digest(Digest& digest) const { digest.add_all(jobs, makespan); }
};

/// The paper's Algorithm 1, which shortens a sequence without changing its jobs. A round shakes the shortest
/// sequence so far, and then tries to mend it by reinserting blocks. It can stop and go on after any move.
class BlockSearch {
 public:
  struct Effort {
    int rounds;  ///< l_max.
    int tries;   ///< r_max.
  };

  void begin(const Shop& shop, const Plan& sequence, Effort effort, Random random);

  /// Returns false where the slice ended first.
  bool proceed(const Shop& shop, Neighbourhoods& neighbourhoods, Progress& progress, Slice& slice);

  const TimedSequence& start() const { return start_; }
  const TimedSequence& shortest() const { return shortest_; }

  /// What the latest move made, whether or not it was kept.
  const TimedSequence& trial() const { return trial_; }

  std::string narrate_move(const Shop& shop) const;
  std::string narrate_result() const;
  void digest(Digest& digest) const;

 private:
  void shake(const Shop& shop);
  void reinsert(const Shop& shop);

  /// Takes a random block out of `trial_`, and returns where it stood.
  int lift_block(const Shop& shop);

  void close_round(Neighbourhoods& neighbourhoods);

  Effort effort_{};
  Random random_;
  TimedSequence start_;
  TimedSequence shortest_;
  TimedSequence current_;  // Of this round.
  TimedSequence trial_;
  Plan block_;
  int block_size_ = 0;
  int rounds_ = 0;  // Those finished.
  int successes_ = 0;
  int moves_ = 0;  // In this round, the shake included.
  double before_move_ = 0;
  double before_round_ = 0;
};

}  // namespace swarmlab::selective_sequencing
