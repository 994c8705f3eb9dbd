#pragma once

#include <vector>

#include "engine/core/candidate.hpp"

namespace swarmlab {

struct Spot {
  double x = 0;
  double y = 0;
};

/// Flattens keys to a plane: each key pushes along its own spoke of a wheel. The map is linear, so that
/// velocity terms still add up as arrows, and fixed, so that only a moving particle moves on screen.
class Projection {
 public:
  explicit Projection(int dimensions);

  Spot operator()(Keys keys) const;
  std::vector<Spot> operator()(const Matrix& rows) const;

 private:
  std::vector<Spot> spokes_;
};

}  // namespace swarmlab
