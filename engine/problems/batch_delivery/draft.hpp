#pragma once

#include <cstdint>
#include <utility>

#include "engine/problems/batch_delivery/plan.hpp"

namespace swarmlab::batch_delivery {

/// A plan under revision, with any grouping into vehicles. Edits are judged together, then kept or undone.
///
/// Judging reruns the machines over the edited places, and seldom much further. What the later places cost is
/// a convex function of the front that they start from, so its tangent at the old front bounds it from below,
/// and most bad edits are known to be bad after a few places.
class Draft {
 public:
  /// The plan may be partial.
  void assign(const Shop& shop, const Plan& plan);
  void write(Plan& plan) const;

  int length() const { return static_cast<int>(sequence_.size()); }
  int order_at(int place) const { return sequence_[place]; }
  int place_of(int order) const { return places_[order]; }

  /// The next order in the ring of those that share a vehicle.
  int mate_of(int order) const { return mates_[order]; }
  int departure_place(int order) const;
  double load_of(const Shop& shop, int order) const;

  /// These two are as of the last `keep`.
  double cost() const { return costs_[kept_length_]; }
  double ready_at(int place) const { return fronts_[std::min(place + 1, kept_length_)].back(); }

  /// Lets the places from `middle` up to `end` overtake those from `first` up to `middle`.
  void rotate(int first, int middle, int end);
  void swap_places(int one, int other);
  void unload(const Shop& shop, int order);

  /// `order` must be alone.
  void join(const Shop& shop, int order, int mate);

  /// Puts an order that a partial plan lacks at its end, alone. It stays there through `undo`.
  void append(int order);

  /// Moves the appended order to `place`, where it stays through `undo`.
  void carry_to(int place);

  /// The cost with the edits. An answer above `limit` is only a lower bound.
  double judge(const Shop& shop, double limit);

  /// By how much the edits raise the sum of the vehicles' squared loads, which is largest where some are
  /// full and others nearly empty.
  double packing_gain() const { return packing_gain_; }

  void keep(const Shop& shop);
  void undo();

  /// In rough nanoseconds, since the last call.
  std::int64_t take_work(const Shop& shop) { return std::exchange(rows_, 0) * (12 + shop.machines); }

  void digest(Digest& digest) const { digest.add_all(sequence_, mates_, fronts_, slopes_, costs_); }

 private:
  void touch(int place);
  void set_mate(int order, int mate);
  void put(int order, int place);
  void start_afresh();
  bool is_closer(int order) const;
  double vehicle_cost(const Shop& shop, int order, double departure) const;
  double judge_rest(const Shop& shop, double* front, double cost, double limit);
  int run_forward(const Shop& shop);
  void find_slopes(const Shop& shop, int last);

  Plan sequence_;
  std::vector<int> places_;
  std::vector<int> mates_;

  // As of the last `keep`. Row t is about the moment before place t.
  Plan kept_sequence_;
  int kept_length_ = 0;
  Matrix fronts_;
  Matrix slopes_;              // How the cost from place t on grows with each machine's time in the front.
  std::vector<double> costs_;  // Of the vehicles that have left.
  std::vector<int> closes_;    // Whether a vehicle leaves with the order at place t.

  // The edits. No vehicle that leaves outside these places has changed, or changed its closer.
  int first_ = 0;
  int last_ = -1;
  int carried_to_ = -1;
  std::vector<std::pair<int, int>> old_mates_;
  double packing_gain_ = 0;
  std::int64_t rows_ = 0;
};

}  // namespace swarmlab::batch_delivery
