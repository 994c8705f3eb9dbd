#pragma once

#include <vector>

#include "engine/problems/weighted_tardiness/job.hpp"
#include "engine/search/moves.hpp"

namespace swarmlab::weighted_tardiness {

/// Dynasearch (Congram, Potts, van de Velde 2002) with interchanges and both insertions (Grosso, Della Croce,
/// Tadei 2004). Moves whose stretches do not overlap do not affect each other, so one step finds the best set
/// of them by dynamic programming, and makes them all.
class Dynasearch {
 public:
  /// Only moves that touch the places from `first` to `last` are tried at first: the caller knows that no
  /// other improves.
  void start(const std::vector<Job>& jobs, const Plan& sequence, int first, int last);

  /// Works on one step until it is made (true) or `work` is used up. The result does not depend on `work`.
  bool step(const std::vector<Job>& jobs, std::int64_t& work);

  /// Whether no move improves the sequence.
  bool settled() const { return first_ > last_ || cost_ == 0; }

  const Plan& sequence() const { return sequence_; }

  /// Bit for bit what total_cost gives.
  double cost() const { return cost_; }

  /// Those of the latest step, from the back of the sequence to the front.
  const std::vector<Move>& moves() const { return moves_; }

  void digest(Digest& digest) const;

 private:
  int count() const { return static_cast<int>(sequence_.size()); }
  double cost_at(int place, double end) const { return weight_[place] * positive_part(end - due_[place]); }

  void load(const std::vector<Job>& jobs);
  template <class Vectors>
  bool bound_moves(int last, int places, Vectors);
  std::int64_t try_moves(int last, int places);
  void make_moves(const std::vector<Job>& jobs);

  Plan sequence_;
  double cost_ = 0;
  int first_ = 0;  // The places that have changed since the last step began.
  int last_ = -1;
  int cursor_ = 0;          // The step has dealt with the moves that end before this place.
  double best_change_ = 0;  // From those moves.
  std::vector<Move> moves_;

  // By place, padded to whole vectors.
  std::vector<double> time_;
  std::vector<double> weight_;
  std::vector<double> due_;
  std::vector<double> start_;
  std::vector<double> own_cost_;
  std::vector<double> late_weight_;  // Of the late jobs before the place.
  std::vector<double> change_;       // The best from moves before the place; infinity past the cursor.
  std::vector<double> relief_;  // What the jobs from here to the cursor save if this one goes behind them.
  std::vector<double> hope_;    // A lower bound on the change with a move from here to the cursor.
  std::vector<Move> choice_;    // The move that ends here in that best set; none where from = to.
};

}  // namespace swarmlab::weighted_tardiness
