#pragma once

#include "engine/formats/numbers.hpp"
#include "engine/search/population.hpp"

namespace swarmlab {

/// "from 12 to 10", or "by 0.003, to 1.17" where the two would read alike.
inline std::string fall_text(const Cost& before, const Cost& now) {
  const std::string from = cost_text(before);
  const std::string to = cost_text(now);
  if (from != to || !before.feasible()) return "from " + from + " to " + to;
  return "by " + readable(before.objective - now.objective, 4) + ", to " + to;
}

}  // namespace swarmlab
