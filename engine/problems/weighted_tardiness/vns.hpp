#pragma once

#include <string>

#include "engine/core/parameters.hpp"
#include "engine/core/progress.hpp"
#include "engine/problems/weighted_tardiness/instance.hpp"
#include "engine/problems/weighted_tardiness/schedule.hpp"

namespace swarmlab::weighted_tardiness {

struct VnsSettings {
  /// `search_rate`, `passes`, `neutral_moves` and `follow_best`.
  static Parameters parameters(int jobs);
  explicit VnsSettings(const Parameters& values);

  int rounds;
  std::int64_t passes;
  int neutral_moves;
  bool follow_best;
};

/// The insert and interchange search of the paper's Figure 3, which can stop and go on after any move.
class Vns {
 public:
  /// Improves `leader` and repairs its keys. Returns false where the slice ended first.
  bool improve(const std::vector<Job>& jobs, const VnsSettings& settings, Candidate& leader,
               Progress& progress, Slice& slice);

  /// The cost at which each finished round of the latest call ended.
  const std::vector<Cost>& outcomes() const { return outcomes_; }

  /// Tells the whole search once it has ended, and until then its latest move.
  std::string narrate(const Machine& machine, const VnsSettings& settings, const Candidate& leader,
                      const Progress& progress) const;
  void digest(Digest& digest) const;

 private:
  enum class Fate : std::uint8_t { shake, worse, neutral, better };

  struct Round {
    Schedule schedule;
    Random random;
    int number = 0;  ///< From 1.
    std::int64_t pass = 0;
    int neutral_moves = 0;
    Move::Kind next = Move::Kind::insert;
    Move move{};  ///< The latest, with its fate and the cost that it started from.
    Fate fate = Fate::shake;
    double cost_before = 0;
  };

  bool round_over(const VnsSettings& settings) const;
  void shake(const std::vector<Job>& jobs, Plan shaken, Progress& progress, Slice& slice);
  void try_moves(const std::vector<Job>& jobs, const VnsSettings& settings, const Candidate& leader,
                 Progress& progress, Slice& slice);
  bool draw_until_hopeful(const std::vector<Job>& jobs, const VnsSettings& settings, Progress& progress,
                          Slice& slice);
  Fate judge(const std::vector<Job>& jobs, Move move, bool plainly, Slice& slice);
  void keep_if_best(const Candidate& leader, Progress& progress) const;
  std::string narrate_move(const Machine& machine, const VnsSettings& settings) const;
  void close_round(Candidate& leader, Progress& progress);

  Plan start_;
  Plan trial_;  // Scratch for the plain code.
  Cost start_cost_;
  std::int64_t start_evaluations_ = 0;
  std::vector<Cost> outcomes_;
  Round round_;
  bool in_round_ = false;
  bool searching_ = false;
};

}  // namespace swarmlab::weighted_tardiness
