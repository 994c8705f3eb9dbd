#pragma once

#include "engine/problems/selective_sequencing/shop.hpp"

namespace swarmlab::selective_sequencing {

/// Held and Karp's table: for each set of jobs and each job in it, the shortest sequence of that set that
/// ends with that job. It grows by one size at a time, and keeps times only for the last two.
class SubsetTable {
 public:
  /// The jobs in a set of the latest size.
  int size() const { return static_cast<int>(predecessors_.size()); }

  /// Moves on to sets of one more job, and returns how many there are.
  int grow(const Shop& shop);

  struct Entry {
    Cost cost = Cost::worst();  ///< Stays worst where no order of the set keeps the upper limits.
    int last = 0;               ///< Where its shortest order ends, as a place in the set.
    std::uint32_t set = 0;      ///< A bit for each job.
  };

  /// Works out the next set of this size.
  Entry fill_next(const Shop& shop);

  /// The shortest order of a set of the latest size.
  Plan sequence_of(const Entry& entry) const;

  void digest(Digest& digest) const;

 private:
  Cost cost_of_set(const Shop& shop);

  std::vector<double> shorter_;  // By a set's rank and then its last job's place; infinite past a limit.
  std::vector<double> times_;
  std::vector<std::vector<std::uint8_t>>
      predecessors_;  // Likewise for each size: a place in the set without it.
  std::uint32_t set_ = 0;
  int rank_ = 0;
  Plan jobs_;                  // Scratch space.
  std::vector<double> loads_;  // Likewise.
};

}  // namespace swarmlab::selective_sequencing
