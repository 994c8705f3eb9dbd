#include "engine/problems/batch_delivery/subset_bounds.hpp"

#include <array>

namespace swarmlab::batch_delivery {

void SubsetBounds::allocate(const Shop& shop) {
  const int sets = 1 << shop.count();
  loads_ = soonest_ = after_ = std::vector<double>(sets);
  fronts_ = Matrix(sets, shop.machines);
  customers_.resize(shop.customers.size());
  for (int order = 0; order < shop.count(); ++order) customers_[shop.orders[order].customer] |= 1 << order;
}

// Up through the sets for their times, and then down again for their costs.
bool SubsetBounds::tabulate(const Shop& shop, Progress& progress, Slice& slice) {
  if (loads_.empty()) allocate(shop);
  for (int& done = progress.cursor; done < 2 * all(); ++done) {
    if (slice.over(progress)) return false;
    if (done < all()) {
      find_soonest(shop, done + 1);
      slice.work -= 2 * std::ssize(shop.times);
    } else {
      slice.work -= find_after(shop, 2 * all() - 1 - done);
    }
  }
  fronts_ = {};
  return true;
}

void SubsetBounds::find_soonest(const Shop& shop, Orders orders) {
  loads_[orders] = loads_[orders & (orders - 1)] + shop.orders[lowest_of(orders)].size;
  const std::span<double> least = fronts_[orders];
  std::fill(least.begin(), least.end(), infinity);
  std::array<double, most_machines> front;
  for (Orders left = orders; left != 0; left &= left - 1) {
    const int last = lowest_of(left);
    shop.run(last, fronts_[orders ^ 1 << last].data(), front.data());
    for (int machine = 0; machine < shop.machines; ++machine) {
      least[machine] = std::min(least[machine], front[machine]);
    }
  }
  soonest_[orders] = least.back();
}

/// Tries every load for the next vehicle, and returns the work done.
std::int64_t SubsetBounds::find_after(const Shop& shop, Orders gone) {
  double least = infinity;
  std::int64_t work = 10;
  for (const Orders customer : customers_) {
    const Orders left = customer & ~gone;
    for (Orders next = left; next != 0; next = (next - 1) & left) {
      work += 5;
      if (!shop.holds(loads_[next]) || after_[gone | next] >= least) continue;
      least = std::min(least, after_[gone | next] + lateness_of(shop, next, soonest_[gone | next]));
    }
  }
  after_[gone] = least + shop.delivery_cost;
  return work;
}

}  // namespace swarmlab::batch_delivery
