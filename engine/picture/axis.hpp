#pragma once

#include <string>
#include <vector>

namespace swarmlab {

/// Maps values from `low` to `high` onto pixels from `first` to `last`.
struct Scale {
  double low = 0;
  double high = 1;
  float first = 0;
  float last = 1;
  bool logarithmic = false;

  float operator()(double value) const;
};

struct Tick {
  double value;
  std::string label;
};

/// The smallest of 1, 2, 5, 10, 20, 50, … (and their tenths) that is at least `value`.
double round_step(double value);

/// Round ticks at least `spacing` pixels apart, and never closer in value than `finest`.
std::vector<Tick> ticks_of(const Scale& scale, float spacing, double finest = 0);

}  // namespace swarmlab
