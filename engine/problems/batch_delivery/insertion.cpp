#include "engine/problems/batch_delivery/insertion.hpp"

#include "engine/problems/batch_delivery/edits.hpp"

namespace swarmlab::batch_delivery {

void Insertion::begin(Draft& draft, int order, int reach) {
  under_way_ = true;
  order_ = order;
  next_place_ = best_place_ = draft.length();
  first_place_ = std::max(0, draft.length() + 1 - reach);
  best_cost_ = infinity;
  draft.append(order);
}

// The end comes first: it is the quickest to judge, and its cost then cuts the other judgements short.
bool Insertion::finish(const Shop& shop, Draft& draft, Progress& progress, Slice& slice) {
  for (; next_place_ >= first_place_; --next_place_) {
    if (slice.over(progress)) return false;
    draft.carry_to(next_place_);
    reload(shop, draft, order_);
    const double cost = draft.judge(shop, best_cost_);
    draft.undo();
    if (cost < best_cost_) {
      best_cost_ = cost;
      best_place_ = next_place_;
    }
    ++progress.evaluations;
    slice.work -= 40 + draft.take_work(shop);
  }
  draft.carry_to(best_place_);
  reload(shop, draft, order_);
  draft.keep(shop);
  slice.work -= draft.take_work(shop);
  under_way_ = false;
  return true;
}

int most_pressing(const Shop& shop, const Draft& draft, const std::vector<int>& waiting) {
  const double clock = draft.ready_at(draft.length() - 1);
  int chosen = 0;
  double least = infinity;
  for (int index = 0; index < std::ssize(waiting); ++index) {
    const Order& order = shop.orders[waiting[index]];
    if (order.weight == 0 || order.due - clock >= least * order.weight) continue;
    const double pressure =
        std::max(order.due - clock, shop.total_time(waiting[index]) / shop.machines) / order.weight;
    if (pressure >= least) continue;
    least = pressure;
    chosen = index;
  }
  return chosen;
}

}  // namespace swarmlab::batch_delivery
