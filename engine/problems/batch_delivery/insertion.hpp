#pragma once

#include "engine/core/progress.hpp"
#include "engine/problems/batch_delivery/draft.hpp"

namespace swarmlab::batch_delivery {

/// Puts an order into a partial plan at the cheapest place, with the vehicle that `reload` gives it there.
/// It can stop and go on after any place.
class Insertion {
 public:
  /// Only the last `reach` places are tried.
  void begin(Draft& draft, int order, int reach);
  bool under_way() const { return under_way_; }

  /// Returns false where the slice ended first.
  bool finish(const Shop& shop, Draft& draft, Progress& progress, Slice& slice);

  int order() const { return order_; }

  /// The cheapest so far.
  int place() const { return best_place_; }

  void digest(Digest& digest) const {
    digest.add_all(under_way_, order_, next_place_, first_place_, best_place_, best_cost_);
  }

 private:
  bool under_way_ = false;
  int order_ = 0;
  int next_place_ = 0;
  int first_place_ = 0;
  int best_place_ = 0;
  double best_cost_ = infinity;
};

/// Of the orders in `waiting`, the index of the one with the least weighted modified due date: the time left
/// until it is due, but at least its own mean time, over its weight.
int most_pressing(const Shop& shop, const Draft& draft, const std::vector<int>& waiting);

}  // namespace swarmlab::batch_delivery
