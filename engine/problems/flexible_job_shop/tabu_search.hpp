#pragma once

#include <array>

#include "engine/core/random.hpp"
#include "engine/problems/flexible_job_shop/graph.hpp"

namespace swarmlab::flexible_job_shop {

/// Tabu search on one critical path at a time. It shifts operations to and from the ends of the path's blocks
/// (the neighbourhood N7) or inserts them on other machines, and ranks these moves by estimates from heads
/// and tails. Costs here are weighted sums of ticks.
class TabuSearch {
 public:
  /// An operation's new option, and its index in that machine's queue without it.
  struct Insertion {
    int option = -1;
    int index = 0;
  };

  void begin(const Shop& shop, const Plan& plan, Random random);

  /// Makes the best move that is allowed, and returns whether it led to the best schedule since begin().
  bool step(const Shop& shop);

  /// Whether the last step found nothing to move.
  bool stuck() const { return stuck_; }
  int moves() const { return moves_; }
  int moves_since_best() const { return moves_ - best_move_; }
  const Graph& graph() const { return graph_; }
  const Plan& best() const { return best_; }
  double cost() const { return cost_; }

  /// Of the last step, for Slice.
  int work() const { return 200 + 3 * graph_.none() + 40 * static_cast<int>(path_.size()); }

  std::string narrate(const Shop& shop) const;
  void digest(Digest& digest) const;

 private:
  /// The best of the moves offered so far, with ties settled by lot.
  struct Pick {
    Insertion move;
    double value = infinity;
    int ties = 0;
  };

  void weigh_schedule(const Shop& shop);
  void trace_critical_path();
  void offer_shifts(int first, int last);
  template <bool mirrored>
  void offer_inward_shifts(int machine, int first, int last);
  template <bool mirrored>
  void offer_outward_shifts(int machine, int first, int last);
  void offer_shift(int machine, int from, int to, Ticks estimate);
  void offer_machines(const Shop& shop, int operation, bool critical);
  void offer(Insertion move, double value, bool tabu);
  double workload_cost_after(const Graph::Node& node, const Option& option) const;
  int& arc_tabu(int before, int after);
  void make(const Shop& shop, Insertion move);

  Graph graph_;
  Random random_;
  Objectives weights_;
  std::vector<int> option_tabu_;  // The move until which each option may not be taken again.
  std::vector<int> arc_tabu_;     // Likewise for one operation running before another, by a hash of the two.
  int moves_ = 0;
  int best_move_ = 0;
  bool stuck_ = false;
  Plan best_;
  double best_cost_ = 0;

  // Of the current schedule.
  double cost_ = 0;
  double workload_cost_ = 0;
  Ticks total_ = 0;
  std::array<int, 3> fullest_{};  // Machines, the fullest first; -1 where there are fewer.

  // Of the current step.
  std::vector<int> path_;
  Pick allowed_;
  Pick forbidden_;
  double cost_before_ = 0;
  int moved_from_ = 0;
  Insertion made_;
};

}  // namespace swarmlab::flexible_job_shop
