#pragma once

namespace swarmlab {

/// What an Instance also derives from where it has a lower bound that takes no search.
class Bounded {
 public:
  virtual ~Bounded() = default;

  /// No feasible solution costs less. It is infinite where none can exist.
  virtual double lower_bound() const = 0;
};

}  // namespace swarmlab
