#pragma once

#include "web/ui/kit/ui.hpp"
#include "web/ui/run_link.hpp"

namespace swarmlab::web {

/// In the order of Panel.
inline constexpr std::array<std::string_view, 9> panel_titles{
    "Algorithm",  "Parameters", "Solution", "Swarm", "Convergence", "Inside the algorithm",
    "Arithmetic", "Header",     "Transport"};

inline std::string title_of(Panel panel) {
  return std::string(panel_titles[static_cast<std::size_t>(panel)]);
}

/// The cards and the transport of one run. A lesson may point at one of them.
void explore(Ui& ui, RunLink& run, Box area);

}  // namespace swarmlab::web
