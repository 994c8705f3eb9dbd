#pragma once

#include "web/ui/kit/ui.hpp"
#include "web/ui/run_link.hpp"

namespace swarmlab::web {

void race_tab(Ui& ui, RunLink& run, Box area);

/// Every lane's best against the budget. There must be a race.
Plot race_plot(const RunLink& run);

}  // namespace swarmlab::web
