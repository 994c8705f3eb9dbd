#pragma once

#include <string>
#include <vector>

#include "engine/core/projection.hpp"

namespace swarmlab::landscape {

/// A function of two variables whose least value is 0.
struct Function {
  std::string name;
  std::string title;
  std::string caption;
  std::string formula;
  double (*height)(double x, double y);
  std::vector<Spot> minima;
  double reach;                ///< A population starts within plus and minus this.
  std::vector<double> levels;  ///< Of the map's contours.
};

const std::vector<Function>& functions();

}  // namespace swarmlab::landscape
