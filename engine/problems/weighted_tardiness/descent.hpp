#pragma once

#include "engine/problems/weighted_tardiness/dynasearch.hpp"
#include "engine/problems/weighted_tardiness/instance.hpp"
#include "engine/search/direct.hpp"

namespace swarmlab::weighted_tardiness {

/// What `best` and `exact` share: a sequence under descent, as member 2, and the one it began as, as
/// member 1. A start and each dynasearch step count as one evaluation.
struct DescentState : DirectState {
  Dynasearch descent;
  double start_cost = 0;
  int steps = 0;

  /// As Dynasearch::start.
  void begin(const std::vector<Job>& jobs, const Plan& sequence, int first, int last);

  /// Returns false where the slice ended first.
  bool descend(const std::vector<Job>& jobs, Slice& slice);

  /// Shows the sequence under descent as `member`.
  void show(int member);

  void digest(Digest& digest) const;
};

Phase<DescentState> descent_phase(const SharedMachine& machine, std::string title);

}  // namespace swarmlab::weighted_tardiness
