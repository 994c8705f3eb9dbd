#pragma once

#include "engine/core/parameters.hpp"

// The parameters that the papers' swarms share, each with its paper's default.
namespace swarmlab {

inline Parameter starting_inertia_parameter(double standard) {
  return {"inertia",
          "Inertia w at start",
          "The share of its velocity that a particle keeps in the first iteration.",
          standard,
          {0, 10},
          {0, 1.2},
          0.01};
}

inline Parameter final_inertia_parameter(double standard) {
  return {"inertia_end",
          "Inertia w at end",
          "The inertia weight goes in a straight line to this.",
          standard,
          {0, 10},
          {0, 1.2},
          0.01};
}

inline Parameter inertia_span_parameter(double standard, Range usual) {
  return {"inertia_span",
          "Inertia span",
          "The iteration in which the inertia weight reaches its last value.",
          standard,
          {1, 1e9},
          usual,
          1};
}

inline Parameter starting_speed_parameter(double standard) {
  return at_start({"velocity_range",
                   "Starting speed ±",
                   "Starting velocities are drawn between minus and plus this.",
                   standard,
                   {0, 1000},
                   {0, 10},
                   0.1});
}

/// Its slider leaves room above the default.
inline Parameter pull_parameter(const char* key, const char* label, const std::string& target,
                                double standard) {
  return {key,      label,    "How hard a particle is pulled towards " + target + ".",
          standard, {0, 100}, {0, standard < 4 ? 4 : standard + 1},
          0.05};
}

inline Parameter own_pull_parameter(double standard) {
  return pull_parameter("own_pull", "Own pull c₁", "its personal best", standard);
}

inline Parameter swarm_pull_parameter(double standard) {
  return pull_parameter("swarm_pull", "Swarm pull c₂", "the global best", standard);
}

}  // namespace swarmlab
