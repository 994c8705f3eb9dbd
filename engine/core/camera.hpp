#pragma once

#include <vector>

#include "engine/core/projection.hpp"

namespace swarmlab {

/// The square of the projected plane that the swarm's panel shows.
struct Camera {
  Spot centre;
  double radius = 0;

  /// Frames the leader and the bulk of the members, whom a few far-flung ones must not squeeze into a dot.
  /// It holds still for as long as they are in sight and fill a fair part of the view.
  void follow(const std::vector<Spot>& members, Spot leader);
};

}  // namespace swarmlab
