#pragma once

#include <vector>

#include "engine/problems/weighted_tardiness/job.hpp"
#include "engine/search/moves.hpp"

namespace swarmlab::weighted_tardiness {

/// A sequence with running totals, so that a move is judged by the stretch that it touches alone.
class Schedule {
 public:
  void assign(const std::vector<Job>& jobs, const Plan& sequence) {
    sequence_ = sequence;
    totals_.assign(sequence.size() + 1, {});
    total_from(jobs, 0, count() - 1);
    double total_weight = 0;
    for (const Job& job : jobs) total_weight += job.weight;
    rounding_ = 1e-10 * totals_.back().clock * total_weight;
  }

  const Plan& sequence() const { return sequence_; }
  int count() const { return static_cast<int>(sequence_.size()); }

  /// Bit for bit what total_cost gives.
  double cost() const { return totals_.back().cost; }

  /// Whether a bound in constant time shows that the move raises the cost. A job's cost is convex in its end,
  /// so jobs that shift change by at least the shift times the weight of those that are late.
  bool surely_worse(const std::vector<Job>& jobs, const Move& move) const {
    return (move.kind == Move::Kind::insert ? least_insertion(jobs, move) : least_interchange(jobs, move)) >
           rounding_;
  }

  /// Bit for bit what total_cost would give after the move, or infinity where that is clearly more than now.
  double cost_after(const std::vector<Job>& jobs, const Move& move) const {
    const int first = move.first();
    const int last = move.last();
    double clock = totals_[first].clock;
    double cost = totals_[first].cost;
    const auto run = [&](int place) {
      const Job& job = jobs[sequence_[place]];
      clock += job.time;
      cost += job.cost(clock);
    };
    const bool swaps = move.kind == Move::Kind::interchange;
    const bool last_goes_first = swaps || move.from > move.to;
    const bool first_goes_last = swaps || move.from < move.to;
    if (last_goes_first) run(last);
    const int end = last_goes_first ? last : last + 1;
    for (int place = first_goes_last ? first + 1 : first; place < end; ++place) run(place);
    if (first_goes_last) run(first);
    const Totals& old = totals_[last + 1];
    if (cost - old.cost > rounding_) return infinity;
    if (cost == old.cost && clock == old.clock) return this->cost();
    for (int place = last + 1; place < count(); ++place) run(place);
    return cost;
  }

  void apply(const std::vector<Job>& jobs, const Move& move) {
    move.apply(sequence_);
    total_from(jobs, move.first(), move.last());
  }

  void digest(Digest& digest) const {
    std::vector<double> clocks;
    std::vector<double> costs;
    for (const Totals& totals : totals_) {
      clocks.push_back(totals.clock);
      costs.push_back(totals.cost);
    }
    digest.add_all(sequence_, clocks, costs);
  }

 private:
  /// Of the jobs before a place.
  struct Totals {
    double clock = 0;
    double cost = 0;
    double late_weight = 0;

    bool operator==(const Totals&) const = default;
  };

  double cost_at(int place) const { return totals_[place + 1].cost - totals_[place].cost; }

  // The direction is a coin toss, so it is worked into the arithmetic and never branched on.
  double least_insertion(const std::vector<Job>& jobs, const Move& move) const {
    const Job& job = jobs[sequence_[move.from]];
    const int later = move.from < move.to ? 1 : 0;
    const Totals& there = totals_[move.to + later];
    return job.cost(there.clock + job.time * (1 - later)) - cost_at(move.from) +
           job.time * (totals_[move.from + later].late_weight - there.late_weight);
  }

  double least_interchange(const std::vector<Job>& jobs, const Move& move) const {
    const int first = (move.from + move.to - std::abs(move.from - move.to)) >> 1;
    const int last = move.from + move.to - first;
    const Job& early = jobs[sequence_[first]];
    const Job& late = jobs[sequence_[last]];
    return late.cost(totals_[first].clock + late.time) + early.cost(totals_[last + 1].clock) -
           (cost_at(first) + cost_at(last)) +
           (late.time - early.time) * (totals_[last].late_weight - totals_[first + 1].late_weight);
  }

  /// The places from `first` to `last` have changed. Those after them count only if the totals then differ.
  void total_from(const std::vector<Job>& jobs, int first, int last) {
    Totals totals = totals_[first];
    const auto add = [&](int from, int to) {
      for (int place = from; place < to; ++place) {
        const Job& job = jobs[sequence_[place]];
        totals.clock += job.time;
        totals.cost += job.cost(totals.clock);
        totals.late_weight += job.weight * static_cast<int>(totals.clock > job.due);
        totals_[place + 1] = totals;
      }
    };
    const Totals old = totals_[last + 1];
    add(first, last + 1);
    if (totals != old) add(last + 1, count());
  }

  Plan sequence_;
  std::vector<Totals> totals_;  // Before each place, and then after the last.
  double rounding_ = 0;         // Far more than rounding can put into a difference of costs.
};

}  // namespace swarmlab::weighted_tardiness
