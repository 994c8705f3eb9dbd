#pragma once

#include <functional>
#include <vector>

#include "engine/experiment/record.hpp"

namespace swarmlab::native {

/// The processors that this process may use, which under a batch scheduler are fewer than the machine has.
int usable_processors();

/// Runs the trials on a pool of threads until all are done or interrupted() is set, with progress on standard
/// error. `finished` is called for one record at a time. `earlier` runs count as done before these.
void run_trials(const experiments::Experiment& experiment, const std::vector<int>& trials, int earlier,
                int threads, const std::function<void(experiments::Record)>& finished);

}  // namespace swarmlab::native
