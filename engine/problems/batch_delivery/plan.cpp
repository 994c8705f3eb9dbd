#include "engine/problems/batch_delivery/plan.hpp"

#include <array>
#include <numeric>

#include "engine/search/random_keys.hpp"

namespace swarmlab::batch_delivery {
namespace {

template <class Measure>
Plan least_first(const Shop& shop, Measure measure) {
  std::vector<double> keys(shop.count());
  for (int order = 0; order < shop.count(); ++order) keys[order] = measure(order);
  Plan sequence;
  sort_keys(keys, sequence);
  return sequence;
}

}  // namespace

void send_alone(Plan& sequence) {
  const auto length = std::ssize(sequence);
  sequence.resize(2 * sequence.size());
  std::iota(sequence.begin() + length, sequence.end(), 0);
}

void find_ready_times(const Shop& shop, std::span<const int> sequence, std::vector<double>& ready) {
  std::array<double, most_machines> front;
  std::fill_n(front.begin(), shop.machines, 0.0);
  ready.resize(sequence.size());
  for (std::size_t place = 0; place < sequence.size(); ++place) {
    ready[place] = shop.run(sequence[place], front.data(), front.data());
  }
}

Bill bill_of(const Shop& shop, const Plan& plan, const std::vector<double>& ready) {
  double lateness = 0;
  int vehicles = 0;
  for (int place = 0; place < length_of(plan); ++place) {
    const int closer = closer_of(plan, place);
    lateness += shop.orders[plan[place]].cost(ready[closer]);
    vehicles += closer == place ? 1 : 0;
  }
  return {lateness, shop.delivery_cost * vehicles};
}

Bill bill_of(const Shop& shop, const Plan& plan) {
  thread_local std::vector<double> ready;
  find_ready_times(shop, sequence_of(plan), ready);
  return bill_of(shop, plan, ready);
}

std::vector<Vehicle> vehicles_of(const Shop& shop, const Plan& plan) {
  std::vector<Vehicle> vehicles(length_of(plan));
  for (int place = 0; place < length_of(plan); ++place) {
    Vehicle& vehicle = vehicles[closer_of(plan, place)];
    vehicle.places.push_back(place);
    vehicle.customer = shop.orders[plan[place]].customer;
    vehicle.load += shop.orders[plan[place]].size;
  }
  std::erase_if(vehicles, [](const Vehicle& vehicle) { return vehicle.places.empty(); });
  return vehicles;
}

Plan without_places(const Plan& plan, const std::vector<int>& places) {
  const int length = length_of(plan) - static_cast<int>(places.size());
  Plan rest(plan.size() - 2 * places.size());
  std::vector<int> new_closers(length_of(plan), -1);
  for (int place = length_of(plan) - 1, new_place = length - 1; place >= 0; --place) {
    if (std::find(places.begin(), places.end(), place) != places.end()) continue;
    int& closer = new_closers[closer_of(plan, place)];
    if (closer < 0) closer = new_place;
    rest[new_place] = plan[place];
    rest[length + new_place--] = closer;
  }
  return rest;
}

Plan shortest_first(const Shop& shop) {
  return least_first(shop, [&](int order) { return shop.total_time(order); });
}

Plan earliest_due_first(const Shop& shop) {
  return least_first(shop, [&](int order) { return shop.orders[order].due; });
}

Plan largest_first(const Shop& shop) {
  return least_first(shop, [&](int order) { return -shop.orders[order].size; });
}

}  // namespace swarmlab::batch_delivery
