#pragma once

#include "engine/problems/flexible_job_shop/decoder.hpp"
#include "engine/problems/flexible_job_shop/schedule.hpp"
#include "engine/problems/flexible_job_shop/tabu_search.hpp"
#include "engine/problems/flexible_job_shop/with_front.hpp"
#include "engine/search/direct.hpp"

namespace swarmlab::flexible_job_shop {

/// What `best` and `exact` share: they hold schedules, and improve one by tabu search.
struct ScheduleState : WithFront<DirectState> {
  TabuSearch tabu;
  bool searching = false;
  int last_moves = 0;  ///< Of the latest finished search.

  /// Shows a plan as `member`, and offers it to the best and to the front.
  void keep(const Shop& shop, int member, const Plan& plan) {
    hold(member, keys_of_plan(shop, plan), plan, cost_of(shop, plan));
    front.offer(shop, plan);
  }

  /// Runs tabu search on `member` until `patience` moves in a row find nothing better, or the best costs no
  /// more than `bound`. Returns false where the slice ended first.
  bool improve(const Shop& shop, int member, int patience, double bound, Slice& slice);

  /// Whether no schedule can beat the best, given a lower bound.
  bool meets(double bound) const { return bound >= progress.best.cost.objective * (1 - rounding_share); }

  void digest(Digest& digest) const {
    WithFront::digest(digest);
    digest.add_all(tabu, last_moves);
  }

  /// Sums of fractions differ by about this share with the order in which they are added.
  static constexpr double rounding_share = 4e-15;
};

}  // namespace swarmlab::flexible_job_shop
