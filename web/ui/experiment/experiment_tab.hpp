#pragma once

#include "web/ui/kit/ui.hpp"
#include "web/ui/run_link.hpp"

namespace swarmlab::web {

void experiment_tab(Ui& ui, RunLink& run, Box area);

/// The fields of an experiment, cut off the top of `rest`. Returns them as they stand.
const ExperimentForm& experiment_form(Ui& ui, RunLink& run, Box& rest);

}  // namespace swarmlab::web
