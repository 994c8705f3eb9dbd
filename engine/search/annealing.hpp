#pragma once

#include <cstdint>

#include "engine/core/maths.hpp"
#include "engine/core/progress.hpp"

namespace swarmlab {

/// The largest rise in cost that the Metropolis rule lets through this time.
inline double draw_allowance(double temperature, Random& random) {
  return -temperature * portable::log(1 - random.unit());
}

/// Where an iteration stands among coolings that follow each other. Each takes twice as long as the one
/// before, so that a run is good whenever it is stopped.
struct CoolingStep {
  CoolingStep(std::int64_t iteration, std::int64_t first_length, std::int64_t longest = unlimited)
      : step(iteration - 1), length(first_length) {
    for (; length < longest && step >= length; length *= 2) step -= length;
    step %= length;
  }

  /// From 0 in a cooling's first iteration to 1 in its last.
  double share() const { return static_cast<double>(step) / static_cast<double>(length - 1); }

  std::int64_t step;  ///< From 0.
  std::int64_t length;
};

}  // namespace swarmlab
