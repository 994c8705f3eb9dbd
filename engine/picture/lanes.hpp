#pragma once

#include <utility>
#include <vector>

namespace swarmlab {

struct Lanes {
  std::vector<int> of;  ///< Each stretch's lane, from 0.
  int count = 0;
};

/// Spreads stretches (left, right) over the fewest lanes in which none overlap.
Lanes pack_lanes(const std::vector<std::pair<float, float>>& stretches);

}  // namespace swarmlab
