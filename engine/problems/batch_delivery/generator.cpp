#include "engine/problems/batch_delivery/generator.hpp"

#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <numeric>

#include "engine/formats/input_error.hpp"
#include "engine/problems/batch_delivery/instance.hpp"

namespace swarmlab::batch_delivery {
namespace {

void require_no_more(const Parameters& parameters, const char* lesser, const char* greater) {
  if (parameters[lesser] <= parameters[greater]) return;
  throw InputError(fmt::format("parameter {} ({}) must not be above {} ({})", lesser, parameters[lesser],
                               greater, parameters[greater]));
}

}  // namespace

Parameters generator_parameters() {
  return {
      {"jobs", "Orders", "The number of orders.", 15, {1, most_orders}, {2, 100}, 1},
      {"machines", "Machines", "The number of machines in the line.", 5, {1, most_machines}, {1, 20}, 1},
      {"customers", "Customers", "Each order goes to one of so many, at random.", 2, {1, 1000}, {1, 6}, 1},
      {"capacity", "Vehicle capacity", "The total size that a vehicle holds.", 5, {1, 10'000}, {1, 12}, 1},
      {"largest_size",
       "Largest order size",
       "Sizes are drawn from 1 to this. At 1, the rules H1 and H2 coincide.",
       1,
       {1, 10'000},
       {1, 5},
       1},
      {"due_low",
       "Earliest due date",
       "L: as a multiple of the time that a customer's orders take on one machine.",
       0.8,
       {0, 100},
       {0, 2},
       0.1},
      {"due_high", "Latest due date", "H: as a multiple of the same time.", 1.9, {0, 100}, {0.5, 4}, 0.1}};
}

void draw_terms(Shop& shop, const Parameters& parameters, Random& random) {
  shop.capacity = parameters["capacity"];
  shop.delivery_cost = random.integer(5, 10);
  shop.customers.resize(parameters.whole("customers"));
  std::iota(shop.customers.begin(), shop.customers.end(), 1);
  shop.orders.resize(shop.times.size() / shop.machines);
  std::vector<int> ordered(shop.customers.size());
  for (Order& order : shop.orders) {
    order.weight = random.integer(3, 9);
    order.size = random.integer(1, parameters.whole("largest_size"));
    order.customer = random.below(shop.customer_count());
    ++ordered[order.customer];
  }
  const double mean = shop.mean_time();
  for (Order& order : shop.orders) {
    // The slack keeps a product that should be whole from rounding past it.
    const double duration = std::ceil(ordered[order.customer] * mean - 1e-9);
    const double low = std::floor(parameters["due_low"] * duration + 1e-9);
    const double high = std::round(parameters["due_high"] * duration);
    order.due = low + std::floor(random.unit() * (high - low + 1));
  }
}

Json generate(const Parameters& parameters, Random random) {
  require_no_more(parameters, "largest_size", "capacity");
  require_no_more(parameters, "due_low", "due_high");
  Shop shop{parameters.whole("machines")};
  shop.times.resize(static_cast<std::size_t>(parameters.whole("jobs")) * shop.machines);
  for (double& time : shop.times) time = random.integer(1, 3);
  draw_terms(shop, parameters, random);
  return fields_of(shop);
}

}  // namespace swarmlab::batch_delivery
