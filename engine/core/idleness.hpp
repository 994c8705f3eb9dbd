#pragma once

#include "engine/core/run.hpp"

namespace swarmlab {

/// Notices a search that has nothing left to try, and so would never use up a budget of evaluations.
class Idleness {
 public:
  /// Call it after every advance.
  void watch(const Run& run) {
    if (run.progress().evaluations == evaluations_) return;
    evaluations_ = run.progress().evaluations;
    busy_in_ = run.progress().iteration;
  }

  bool lasts(const Run& run) const {
    return run.between_iterations() && run.progress().iteration - busy_in_ > patience;
  }

 private:
  static constexpr std::int64_t patience = 2000;

  std::int64_t evaluations_ = 0;
  std::int64_t busy_in_ = 0;
};

}  // namespace swarmlab
