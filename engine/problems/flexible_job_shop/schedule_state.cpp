#include "engine/problems/flexible_job_shop/schedule_state.hpp"

namespace swarmlab::flexible_job_shop {

bool ScheduleState::improve(const Shop& shop, int member, int patience, double bound, Slice& slice) {
  if (!searching) tabu.begin(shop, members.plans[member], progress.random(purpose::first_free + 1, member));
  searching = true;
  while (!tabu.stuck() && tabu.moves_since_best() < patience && !meets(bound)) {
    if (slice.over(progress)) return false;
    ++progress.evaluations;
    if (tabu.step(shop)) {
      keep(shop, member, tabu.best());
      slice.work -= std::int64_t{20} * shop.count();
    }
    slice.work -= tabu.work();
  }
  last_moves = tabu.moves();
  // Checkpoints are taken between searches, and need none of its tables.
  tabu = {};
  searching = false;
  return true;
}

}  // namespace swarmlab::flexible_job_shop
