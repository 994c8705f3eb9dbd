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
    clock_.assign(sequence.size() + 1, 0);
    cost_.assign(sequence.size() + 1, 0);
    total_from(jobs, 0);
  }

  const Plan& sequence() const { return sequence_; }

  /// Bit for bit what total_cost gives.
  double cost() const { return cost_.back(); }

  /// The change in cost that a move would make. It is exact for whole numbers.
  double change(const std::vector<Job>& jobs, const Move& move) const {
    const int first = move.first();
    const int last = move.last();
    double clock = clock_[first];
    double cost = 0;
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
    return cost - (cost_[last + 1] - cost_[first]);
  }

  void apply(const std::vector<Job>& jobs, const Move& move) {
    move.apply(sequence_);
    total_from(jobs, move.first());
  }

  void digest(Digest& digest) const { digest.add_all(sequence_, clock_, cost_); }

 private:
  void total_from(const std::vector<Job>& jobs, std::size_t first) {
    double clock = clock_[first];
    double cost = cost_[first];
    for (std::size_t place = first; place < sequence_.size(); ++place) {
      const Job& job = jobs[sequence_[place]];
      clock_[place + 1] = clock += job.time;
      cost_[place + 1] = cost += job.cost(clock);
    }
  }

  Plan sequence_;
  std::vector<double> clock_;  // When each place starts, and then when the last ends.
  std::vector<double> cost_;   // Of all before each place, and then of all.
};

}  // namespace swarmlab::weighted_tardiness
