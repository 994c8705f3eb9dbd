#pragma once

#include <numeric>

#include "engine/problems/batch_delivery/instance.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::batch_delivery {

using namespace testing;

inline const Factory& factory_of(const NamedInstance& instance) {
  return static_cast<const Factory&>(*instance.data);
}

/// Shops of every character: with zeros and ties, cheap and dear vehicles, and for odd seeds mixed sizes.
/// A `unit` of 0.1 makes every number a fraction that binary cannot hold.
inline NamedInstance odd_shop(int orders, std::uint64_t seed, double unit = 1) {
  Random random(seed);
  Shop shop{random.integer(1, 4)};
  const int capacity = random.integer(1, 5);
  const int longest = random.below(2) == 0 ? 3 : 20;
  shop.capacity = capacity * unit;
  shop.delivery_cost = random.integer(0, 15 * longest) * unit;
  shop.customers = {2, 5, 9};
  const int customers = random.integer(1, 3);
  for (int order = 0; order < orders; ++order) {
    for (int machine = 0; machine < shop.machines; ++machine) {
      shop.times.push_back(random.integer(0, longest) * unit);
    }
    // Braces evaluate from left to right.
    shop.orders.push_back({random.integer(0, 9) * unit, random.integer(0, orders * longest * 2 / 3) * unit,
                           (seed % 2 == 0 ? 1 : random.integer(0, capacity)) * unit,
                           random.below(customers)});
  }
  const std::string fields = fields_of(shop).dump();
  return instance_from("batch-delivery", fields.substr(1, fields.size() - 2));
}

inline Plan shuffled_orders(int count, Random& random) {
  Plan sequence(count);
  std::iota(sequence.begin(), sequence.end(), 0);
  for (int place = count - 1; place > 0; --place)
    std::swap(sequence[place], sequence[random.below(place + 1)]);
  return sequence;
}

inline Plan filled(const Shop& shop, Rule rule, Plan sequence) {
  send_alone(sequence);
  fill_vehicles(shop, rule, sequence);
  return sequence;
}

/// What the plain evaluator makes of a plan, which must be feasible.
inline double checked_cost(const NamedInstance& instance, const Plan& plan) {
  const Verdict verdict = instance.data->check(Field(instance.data->solution(plan)));
  CAPTURE(verdict.violations);
  REQUIRE(verdict.feasible());
  return verdict.objective.value();
}

/// The cheapest of all ways to load a plan's sequence from `place` backwards.
inline double cheapest_loading(const Shop& shop, Plan& plan, const std::vector<double>& ready,
                               std::vector<double>& loads, int place) {
  if (place < 0) return bill_of(shop, plan, ready).total();
  const Order& order = shop.orders[plan[place]];
  double cheapest = infinity;
  for (int closer = place; closer < shop.count(); ++closer) {
    const bool shares =
        closer_of(plan, closer) == closer && shop.orders[plan[closer]].customer == order.customer;
    if ((closer > place && !shares) || !shop.holds(loads[closer] + order.size)) continue;
    const double load = loads[closer];
    plan[shop.count() + place] = closer;
    loads[closer] += order.size;
    cheapest = std::min(cheapest, cheapest_loading(shop, plan, ready, loads, place - 1));
    loads[closer] = load;
  }
  return cheapest;
}

/// The optimum, from every sequence with every loading.
inline double enumerated_optimum(const Shop& shop) {
  Plan sequence(shop.count());
  std::iota(sequence.begin(), sequence.end(), 0);
  std::vector<double> ready;
  std::vector<double> loads(shop.count());
  double optimum = infinity;
  do {
    Plan plan = sequence;
    send_alone(plan);
    find_ready_times(shop, sequence, ready);
    optimum = std::min(optimum, cheapest_loading(shop, plan, ready, loads, shop.count() - 1));
  } while (std::next_permutation(sequence.begin(), sequence.end()));
  return optimum;
}

}  // namespace swarmlab::batch_delivery
