#pragma once

#include "web/ui/kit/ui.hpp"
#include "web/ui/run_link.hpp"

namespace swarmlab::web {

float transport_height(float width);

/// The buttons, the timeline and the speed, with their keys.
void transport_bar(Ui& ui, RunLink& run, Box area);

}  // namespace swarmlab::web
