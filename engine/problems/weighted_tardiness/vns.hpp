#pragma once

#include <string>

#include "engine/core/parameters.hpp"
#include "engine/core/progress.hpp"
#include "engine/problems/weighted_tardiness/schedule.hpp"

namespace swarmlab::weighted_tardiness {

struct VnsSettings {
  /// `search_rate`, `passes` and `neutral_moves`.
  static Parameters parameters(int jobs);
  explicit VnsSettings(const Parameters& values);

  int rounds;
  std::int64_t passes;
  int neutral_moves;
};

/// The insert and interchange search of the paper's Figure 3, which can stop and go on after any move.
class Vns {
 public:
  /// Improves `leader` and repairs its keys. Returns false where the slice ended first.
  bool improve(const std::vector<Job>& jobs, const VnsSettings& settings, Candidate& leader,
               Progress& progress, Slice& slice);

  /// The cost at which each finished round of the latest call ended.
  const std::vector<Cost>& outcomes() const { return outcomes_; }

  std::string narrate(const VnsSettings& settings, const Candidate& leader, const Progress& progress) const;
  void digest(Digest& digest) const;

 private:
  struct Round {
    Schedule schedule;
    Random random;
    std::int64_t pass = 0;
    int neutral_moves = 0;
    Move::Kind next = Move::Kind::insert;
  };

  void shake(const std::vector<Job>& jobs, Progress& progress);
  void try_move(const std::vector<Job>& jobs, const VnsSettings& settings, Slice& slice);
  void count_evaluation(const Candidate& leader, Progress& progress) const;
  void close_round(Candidate& leader, Progress& progress);

  Plan start_;
  Cost start_cost_;
  std::int64_t start_evaluations_ = 0;
  std::vector<Cost> outcomes_;
  Round round_;
  bool in_round_ = false;
  bool searching_ = false;
};

}  // namespace swarmlab::weighted_tardiness
