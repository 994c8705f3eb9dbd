#pragma once

#include "web/ui/run_link.hpp"

namespace swarmlab::web {

struct Placed {
  Panel panel;
  Box box;
  bool swaps = false;  ///< It shares its place with another, and offers the swap.
};

using Placement = std::vector<Placed>;

/// A tall picture leaves room for the plots or for the member's arithmetic, not both.
Placement in_columns(const RunLink& run, Box area, bool member_in_front);

/// From the top of `area` on, as far down as it takes.
Placement in_a_stack(const RunLink& run, Box area);

}  // namespace swarmlab::web
