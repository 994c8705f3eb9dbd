#pragma once

#include "web/ui/kit/ui.hpp"
#include "web/ui/run_link.hpp"

namespace swarmlab::web {

enum class Panel : std::uint8_t { algorithm, parameters, picture, swarm, convergence, exhibit, member };

/// Which cards the user wants to see.
struct Arrangement {
  std::optional<Panel> enlarged;
  bool member_in_front = false;  ///< Where a tall picture leaves room for it or for the plots, not both.
};

/// The cards and the transport of one run.
void explore(Ui& ui, RunLink& run, Arrangement& arrangement, Box area);

}  // namespace swarmlab::web
