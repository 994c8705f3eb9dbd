#include "engine/experiment/record.hpp"

#include <fmt/core.h>

#include "engine/formats/input_error.hpp"

namespace swarmlab::experiments {

void keep(const Experiment& experiment, Records& records, Record record) {
  const int trial = record.trial;
  const auto earlier = records.find(trial);
  if (earlier == records.end()) {
    records.emplace(trial, std::move(record));
  } else if (!experiment.budget(experiment.trial(trial)).seconds &&
             (earlier->second.state != record.state || earlier->second.objective != record.objective)) {
    throw InputError(fmt::format(
        "run {} has two different results; they were edited, or made by different versions of Swarmlab",
        trial + 1));
  }
}

}  // namespace swarmlab::experiments
