#pragma once

#include "engine/problems/flexible_job_shop/sequencing_tree.hpp"

namespace swarmlab::flexible_job_shop {

/// Depth-first search over the machines of the operations. A branch goes on only while its SequencingTree
/// finds an order that could beat the best schedule known.
class AssignmentTree {
 public:
  void begin(const Shop& shop);
  bool exhausted() const { return open_.empty() && !sequencing_; }

  /// Visits one node of either tree. Returns whether it is a schedule that costs less than `cutoff`.
  bool visit(const Shop& shop, double cutoff);

  /// That schedule.
  Plan plan() const;

  /// What no schedule in the unvisited branches can get below.
  double bound() const;

  double assignments() const { return assignments_; }
  int open_branches() const { return static_cast<int>(open_.size()); }

  void digest(Digest& digest) const { digest.add_all(open_, path_, orders_, bound_, assignments_); }

 private:
  struct Branch {
    int depth = 0;
    int option = undecided;
    double bound = 0;

    void digest(Digest& digest) const { digest.add_all(depth, option, bound); }
  };

  void enter(const Shop& shop, const Branch& node);
  double bound_with(const Shop& shop, const Option& option) const;
  bool has_idle_twin(int machine) const;
  void branch(const Shop& shop, double cutoff);

  std::vector<int> twins_;  // For each machine, the nearest earlier one with the very same times, or -1.
  std::vector<Branch> open_;
  std::vector<int> path_;
  SequencingTree orders_;
  bool sequencing_ = false;
  double assignments_ = 0;

  // Of the current node, with open operations at their shortest times.
  double bound_ = 0;
  Objectives least_;
  std::vector<int> options_;
  std::vector<double> loads_;
  std::vector<double> lengths_;
};

}  // namespace swarmlab::flexible_job_shop
