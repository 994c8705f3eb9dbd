#pragma once

#include "engine/problems/flexible_job_shop/instance.hpp"

namespace swarmlab::flexible_job_shop {

/// Marks an operation whose machine is still open, in a list of options by operation.
inline constexpr int undecided = -1;

/// Depth-first search over the active schedules of one assignment (Giffler and Thompson 1960). An operation
/// whose machine is open takes its shortest time and waits for no machine, so the makespans are then lower
/// bounds.
class SequencingTree {
 public:
  void begin(const Shop& shop, const std::vector<int>& options);
  bool exhausted() const { return open_.empty(); }

  /// Visits the next node. Returns whether it is a whole schedule with a makespan below `cutoff`.
  bool visit(const Shop& shop, double cutoff);

  /// The operations of that schedule, in order.
  const std::vector<int>& order() const { return order_; }

  void digest(Digest& digest) const { digest.add_all(open_, path_); }

 private:
  struct Task {
    int machine = -1;  ///< Counts only those in use. Below 0 where the operation needs no room on one.
    double time = 0;
    double delivery = 0;
    double release = 0;  ///< At the current node; below 0 once it is placed.
  };

  struct Branch {
    int depth = 0;
    int operation = -1;

    void digest(Digest& digest) const { digest.add_all(depth, operation); }
  };

  void replay(const Shop& shop);
  double bound(const Shop& shop);
  void branch(const Shop& shop);

  std::vector<Task> tasks_;
  std::vector<std::vector<int>> by_delivery_;  // Each machine's operations, the longest delivery first.
  std::vector<Branch> open_;
  std::vector<int> path_;

  // Of the current node.
  std::vector<int> order_;
  std::vector<int> next_;
  std::vector<double> job_free_;
  std::vector<double> machine_free_;
};

}  // namespace swarmlab::flexible_job_shop
