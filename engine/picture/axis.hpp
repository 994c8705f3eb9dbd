#pragma once

#include <limits>
#include <string>
#include <vector>

#include "engine/picture/drawing.hpp"

namespace swarmlab {

/// Maps values from `low` to `high` onto pixels from `first` to `last`.
struct Scale {
  double low = 0;
  double high = 1;
  float first = 0;
  float last = 1;
  bool logarithmic = false;

  float operator()(double value) const;

  /// The same, held between `first` and `last`.
  float clamped(double value) const;
};

/// The least and the greatest of the values that a chart shows.
struct ValueRange {
  double low = std::numeric_limits<double>::infinity();
  double high = -std::numeric_limits<double>::infinity();

  void cover(double value);
  bool empty() const { return low > high; }

  /// Widened to multiples of a round step, of which it has up to about `steps`, and down to 0 where that is
  /// near. A single value gets `steps_if_flat` of them above it.
  ValueRange rounded(int steps, int steps_if_flat) const;
};

struct Tick {
  double value;
  std::string label;
};

/// The smallest of 1, 2, 5, 10, 20, 50, … (and their tenths) that is at least `value`.
double round_step(double value);

/// Round ticks at least `spacing` pixels apart, and never closer in value than `finest`.
std::vector<Tick> ticks_of(const Scale& scale, float spacing, double finest = 0);

/// The same along a horizontal axis, as close as their labels allow.
std::vector<Tick> close_ticks_of(const Scale& scale, const Pen& pen, Type type, double finest = 0);

}  // namespace swarmlab
