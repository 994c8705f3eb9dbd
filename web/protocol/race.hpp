#pragma once

#include "engine/core/candidate.hpp"
#include "engine/picture/picture.hpp"

namespace swarmlab::web {

inline constexpr int fewest_lanes = 2;
inline constexpr int most_lanes = 4;

struct RaceView {
  struct Lane {
    int algorithm = 0;     ///< Its place in the menu.
    std::string settings;  ///< "inertia=0.5 population=20".
    Cost best;
    std::int64_t iteration = 0;
    std::int64_t evaluations = 0;
    double milliseconds = 0;
    bool finished = false;  ///< It has stopped itself.
    std::optional<Picture> picture;
    std::vector<double> spent;  ///< The budget used at each new feasible best, …
    std::vector<double> bests;  ///< … and its cost.
  };

  std::vector<Lane> lanes;
  bool by_time = false;
  bool playing = false;
  double level = 0;  ///< The evaluations or milliseconds that each lane has had.
};

}  // namespace swarmlab::web
