#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "engine/experiment/experiment.hpp"

namespace swarmlab::experiments {

/// The moment at which a run found a better feasible solution.
struct Improvement {
  std::int64_t evaluations = 0;
  std::int64_t iteration = 0;
  double seconds = 0;
  double objective = 0;
};

/// What a finished trial leaves. Without a time budget, all but the seconds follows from the trial.
struct Record {
  int trial = 0;
  std::optional<double> objective;  ///< By the plain evaluator. An infeasible solution may have none.
  bool feasible = false;
  bool proved = false;
  std::int64_t iterations = 0;
  std::int64_t evaluations = 0;
  std::int64_t step = 0;  ///< The phases that it finished.
  bool whole = false;     ///< Whether it stopped between two iterations.
  double seconds = 0;
  std::string state;     ///< As in the result JSON.
  std::string solution;  ///< Likewise, as JSON text.
  std::string figures;   ///< The picture's headline numbers: "Makespan 15; Total workload 75".

  /// Of improvements within 3% of one another in evaluations, only the last is kept.
  std::vector<Improvement> curve;

  /// Under these, the trial's Study ends on the same solution, whatever stopped it the first time.
  Limits replay_limits() const {
    return whole ? Limits{.iterations = iterations} : Limits{.evaluations = evaluations};
  }
};

/// Any subset of an experiment's records, by trial.
using Records = std::map<int, Record>;

/// Adds a record, unless its trial has one. Two that differ where no clock explains it are an InputError.
void keep(const Experiment& experiment, Records& records, Record record);

}  // namespace swarmlab::experiments
