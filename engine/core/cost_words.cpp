#include "engine/core/cost_words.hpp"

#include "engine/formats/numbers.hpp"

namespace swarmlab {

std::string cost_text(const Cost& cost) {
  return readable(cost.objective) + (cost.feasible() ? "" : " (infeasible)");
}

std::string fall_text(const Cost& before, const Cost& now) {
  const std::string from = cost_text(before);
  const std::string to = cost_text(now);
  if (from != to || !before.feasible()) return "from " + from + " to " + to;
  return "by " + readable(before.objective - now.objective, 4) + ", to " + to;
}

}  // namespace swarmlab
