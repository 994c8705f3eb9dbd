#pragma once

#include <algorithm>

#include "engine/problems/flexible_job_shop/instance.hpp"

namespace swarmlab::flexible_job_shop {

/// A schedule as its disjunctive graph: each operation is linked to its neighbours in its job and on its
/// machine, and knows the longest paths to and from it. A move renews these only from where the order
/// changed.
class Graph {
 public:
  struct Node {
    Ticks end = 0;   ///< The longest path that ends with it.
    Ticks tail = 0;  ///< The longest path that starts with it.
    Ticks time = 0;  ///< Where it is 0, the operation is in no machine's queue.
    int job_before = 0;
    int job_after = 0;
    int before = 0;  ///< On its machine.
    int after = 0;
    int place = 0;  ///< In an order that all links follow.
    int option = 0;
    int machine = 0;
    int mark = 0;  ///< Scratch, 0 between calls.

    Ticks start() const { return end - time; }
  };

  void assign(const Shop& shop, const Plan& plan);
  void write(Plan& plan) const;

  /// The neighbour of an operation that has none: a node whose paths are of length 0.
  int none() const { return static_cast<int>(order_.size()); }
  const Node& operator[](int operation) const { return nodes_[operation]; }
  const std::vector<int>& queue(int machine) const { return queues_[machine]; }
  const std::vector<Ticks>& loads() const { return loads_; }
  const std::vector<int>& last_operations() const { return last_operations_; }
  Ticks makespan() const { return makespan_; }

  /// When the rest of its job lets an operation start, and how long the rest of its job takes after it.
  Ticks release(int operation) const { return nodes_[nodes_[operation].job_before].end; }
  Ticks delivery(int operation) const { return nodes_[nodes_[operation].job_after].tail; }

  /// False only where there is certainly no path from `from` to `to`, of which one may be none().
  bool may_reach(int from, int to) const {
    const Node& a = nodes_[from];
    const Node& b = nodes_[to];
    if (from == none() || to == none()) return false;
    return from == to || (a.end <= b.start() && a.tail - a.time >= b.tail && a.place < b.place);
  }

  /// Whether there is such a path.
  bool reaches(int from, int to);

  /// The longest path through `first` or the next on its machine, once the two have changed places. Where it
  /// passes the makespan it is the new makespan, and elsewhere the makespan does not grow.
  Ticks path_after_swap(int first) const {
    const Node& a = nodes_[first];
    const Node& b = nodes_[a.after];
    const Ticks b_end = std::max(nodes_[a.before].end, release(a.after)) + b.time;
    const Ticks a_end = std::max(b_end, release(first)) + a.time;
    return std::max(b_end + delivery(a.after), a_end + std::max(delivery(first), nodes_[b.after].tail));
  }

  /// Runs an operation by `option`, at `index` in that machine's queue as it is without the operation. This
  /// must not close a cycle.
  void move(const Shop& shop, int option, int index);

  void digest(Digest& digest) const;

 private:
  void leave_queue(int operation);
  void join_queue(int operation, int index);
  template <int step>
  void carry(int operation, int past);
  void renew_paths(int first, int last);

  std::vector<Node> nodes_;
  std::vector<int> order_;
  std::vector<std::vector<int>> queues_;
  std::vector<Ticks> loads_;
  std::vector<int> last_operations_;
  std::vector<int> carried_;  // Scratch.
  Ticks makespan_ = 0;
};

}  // namespace swarmlab::flexible_job_shop
