#pragma once

#include "engine/experiment/trial_run.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::testing {

using namespace experiments;

/// A design from its JSON fields, written without the two that every file starts with.
inline Design design_from(const std::string& fields) {
  return read_design(R"({"format": "swarmlab-experiment", "version": 1, )" + fields + "}");
}

inline Experiment experiment_from(const std::string& fields) {
  return Experiment(design_from(fields));
}

inline Record record_of(const Experiment& experiment, int trial) {
  TrialRun run(experiment, trial);
  REQUIRE(run.advance([] { return 0.0; }, 1));
  return run.record();
}

inline Records all_records(const Experiment& experiment) {
  Records records;
  for (int trial = 0; trial < experiment.trials(); ++trial) records[trial] = record_of(experiment, trial);
  return records;
}

}  // namespace swarmlab::testing
