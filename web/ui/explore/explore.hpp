#pragma once

#include "web/ui/kit/ui.hpp"
#include "web/ui/run_link.hpp"

namespace swarmlab::web {

/// In the order of Panel.
inline constexpr std::array<std::string_view, 9> panel_titles{
    "Algorithm",  "Parameters", "Solution", "Swarm", "Convergence", "Inside the algorithm",
    "Arithmetic", "Header",     "Transport"};

/// The cards and the transport of one run. A lesson may point at one of them.
void explore(Ui& ui, RunLink& run, Box area, std::optional<Panel> pointed = {});

}  // namespace swarmlab::web
