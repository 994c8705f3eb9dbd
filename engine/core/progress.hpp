#pragma once

#include <cstdint>
#include <limits>

#include "engine/core/candidate.hpp"
#include "engine/core/random.hpp"

namespace swarmlab {

inline constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();

/// What every algorithm's state holds, as its member `progress`.
struct Progress {
  std::uint64_t seed = 0;
  std::int64_t iteration = 0;  ///< The one under way or just finished; the set-up is iteration 0.
  std::int64_t evaluations = 0;
  Candidate best;          ///< The best solution evaluated so far.
  int cursor = 0;          ///< How far an unfinished phase has come; 0 between phases.
  bool concluded = false;  ///< Set by an algorithm's own stop rule: the run ends with this iteration.
  bool proved = false;     ///< No solution is better than `best`. If that is infeasible, every one is.

  /// The random numbers of one purpose and member in this iteration. They depend on nothing else, so the
  /// display can draw them again, and the size of a slice cannot change them.
  Random random(std::uint64_t purpose, int member) const {
    return Random(seed).branch(iteration).branch(purpose << 32 | static_cast<std::uint32_t>(member));
  }

  void record(Keys keys, const Plan& plan, Cost cost) {
    ++evaluations;
    if (cost < best.cost) best.assign(keys, plan, cost);
  }

  void digest(Digest& digest) const {
    digest.add_all(static_cast<double>(iteration), static_cast<double>(evaluations), best, cursor);
  }
};

/// How much a phase may do before it must return. Work counts in rough nanoseconds, never by a clock.
struct Slice {
  std::int64_t work = unlimited;
  std::int64_t evaluation_limit = unlimited;
  double target = -infinity;

  bool limit_reached(const Progress& progress) const {
    return progress.evaluations >= evaluation_limit ||
           (progress.best.cost.objective <= target && progress.best.cost.feasible());
  }
  bool over(const Progress& progress) const { return work <= 0 || limit_reached(progress); }
};

/// Visits members 0..count-1, going on where the last slice ended. Returns whether all are done.
template <class Visit>
bool for_each_member(Progress& progress, Slice& slice, int count, std::int64_t work_each, Visit&& visit) {
  for (; progress.cursor < count; ++progress.cursor) {
    if (slice.over(progress)) return false;
    visit(progress.cursor);
    slice.work -= work_each;
  }
  return true;
}

}  // namespace swarmlab
