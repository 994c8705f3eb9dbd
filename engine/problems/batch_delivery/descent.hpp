#pragma once

#include <string>

#include "engine/core/progress.hpp"
#include "engine/problems/batch_delivery/instance.hpp"
#include "engine/search/moves.hpp"

namespace swarmlab::batch_delivery {

/// A plan whose vehicles follow a rule, with the front before each place, so that judging a move reruns the
/// machines only from its first place until they are back in step.
class RuledPlan {
 public:
  void assign(const Shop& shop, const Plan& plan);

  /// The cost after a move, bit for bit as decoding gives it. The moved plan is then `trial()`.
  double try_move(const Shop& shop, Rule rule, const Move& move);

  const Plan& plan() const { return plan_; }
  const Plan& trial() const { return trial_; }
  void digest(Digest& digest) const { digest.add_all(plan_, fronts_); }

 private:
  Plan plan_;
  Matrix fronts_;
  std::vector<double> ready_;
  Plan trial_;
  std::vector<double> trial_ready_;
};

/// The local search: goes round all insertions and swaps, keeps each that saves, and ends when a whole
/// round has saved nothing. It can stop and go on after any move.
class Descent {
 public:
  /// Improves `leader`, unless it is what the last call left, and repairs its keys. Tries at most `budget`
  /// moves. Returns false where the slice ended first.
  bool improve(const Shop& shop, Rule rule, int budget, Candidate& leader, Progress& progress, Slice& slice);

  /// Whether the latest call changed the leader.
  bool improved() const { return kept_ > 0; }

  std::string narrate_move(const Factory& factory) const;
  std::string narrate_end(const Candidate& leader, int particle) const;
  void digest(Digest& digest) const;

 private:
  void try_next(const Shop& shop, Rule rule, Candidate& leader, Progress& progress);
  void step_to_next_move(int length);

  RuledPlan current_;
  bool searching_ = false;
  bool exhausted_ = false;  // No move improves the result.
  double start_cost_ = infinity;
  double end_cost_ = infinity;
  int tried_ = 0;
  int kept_ = 0;
  int failures_ = 0;  // Since the last move that was kept.

  // The last move tried.
  Move move_{Move::Kind::insert, 0, 0};
  int moved_ = 0;
  int displaced_ = 0;
  double cost_before_ = 0;
  double cost_after_ = 0;
};

}  // namespace swarmlab::batch_delivery
