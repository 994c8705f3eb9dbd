#pragma once

#include <functional>
#include <string>

#include "engine/core/idleness.hpp"
#include "engine/experiment/record.hpp"

namespace swarmlab::experiments {

/// Seconds since any fixed moment.
using Clock = std::function<double()>;

/// A trial under way.
class TrialRun {
 public:
  TrialRun(const Experiment& experiment, int trial);

  /// Works for about `seconds`, and returns whether the run is over. Only time spent in here counts
  /// towards a time budget, and how the work is divided among calls does not change the record.
  bool advance(const Clock& clock, double seconds);

  Record record() const;

 private:
  bool over() const;
  void work_one_slice();
  void note_improvement();

  int trial_;
  Study study_;
  Limits limits_;
  double time_limit_;
  Run run_;
  double seconds_ = 0;
  Idleness idleness_;
  std::vector<Improvement> curve_;
  std::int64_t stretch_start_ = 0;  // The evaluations at which the curve's last point was first set.
};

/// "120 of 500 runs, about 3 min left", where `fresh` of the `done` runs took the last `seconds`.
std::string progress_text(int done, int total, int fresh, double seconds);

}  // namespace swarmlab::experiments
