#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/batch_delivery/instance.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::batch_delivery {
namespace {

void sort_orders(Keys keys, Plan& plan) {
  sort_keys(keys, plan);
  send_alone(plan);
}

std::string narrate_sorting(const Factory& factory, const std::string& who, Keys keys, const Plan& plan) {
  const int first = sequence_of(plan).front();
  const int last = sequence_of(plan).back();
  return fmt::format(
      "Orders run by their keys, smallest first. {} starts with order {} (key {}) and ends with order {} "
      "(key {}). So far each order has a vehicle to itself.",
      who, factory.label(first), signed_text(keys[first]), factory.label(last), signed_text(keys[last]));
}

std::string narrate_filling(const Shop& shop, Rule rule, const std::string& who, const Plan& plan) {
  const std::vector<Vehicle> vehicles = vehicles_of(shop, plan);
  const Bill bill = bill_of(shop, plan);
  return fmt::format("{} loads by {}: {}. It fills {}, for a cost of {} in delivery and {} in lateness.", who,
                     name_of(rule),
                     rule == Rule::next_fit ? "a vehicle leaves once its customer's next order does not fit"
                                            : "an order joins its customer's first vehicle with room",
                     counted(vehicles.size(), "vehicle"), readable(bill.delivery), readable(bill.lateness));
}

/// What the rule did with the last order of a partial plan.
std::string tell_loading(const Factory& factory, Rule rule, const Plan& plan) {
  const Shop& shop = factory.shop();
  const std::vector<Vehicle> vehicles = vehicles_of(shop, plan);
  const Vehicle& taken = vehicles.back();
  const int customer = shop.customers[taken.customer];
  const std::string load = fmt::format("{} of {}", readable(taken.load), readable(shop.capacity));
  if (taken.places.size() > 1) {
    return fmt::format("{} adds it to the vehicle with order {}, which waits for it and now holds {}.",
                       name_of(rule), factory.label(plan[taken.places.front()]), load);
  }
  const bool first = std::none_of(vehicles.begin(), vehicles.end() - 1,
                                  [&](const Vehicle& other) { return other.customer == taken.customer; });
  if (first) return fmt::format("It starts customer {}'s first vehicle, which holds {}.", customer, load);
  return fmt::format("It {} of customer {}, so {} starts another, which holds {}.",
                     rule == Rule::next_fit ? "does not fit the waiting vehicle" : "fits no vehicle",
                     customer, name_of(rule), load);
}

std::vector<Decoder::Decision> explain_keys(const Factory& factory, Rule rule, Keys keys) {
  Plan sequence;
  sort_keys(keys, sequence);
  std::vector<double> ready;
  find_ready_times(factory.shop(), sequence, ready);
  std::vector<Decoder::Decision> decisions;
  for (int place = 0; place < std::ssize(sequence); ++place) {
    if (!Decoder::tells(place, factory.shop().count())) continue;
    const int order = sequence[place];
    Plan plan(sequence.begin(), sequence.begin() + place + 1);
    send_alone(plan);
    fill_vehicles(factory.shop(), rule, plan);
    std::string words = fmt::format("Order {} has the smallest key{} ({}), and is ready at {}. {}",
                                    factory.label(order), place == 0 ? "" : " left", signed_text(keys[order]),
                                    readable(ready[place]), tell_loading(factory, rule, plan));
    decisions.push_back({std::move(words), std::move(plan), order});
  }
  return decisions;
}

}  // namespace

Decoder Factory::decoder(Rule rule) const {
  const auto self = shared_as<Factory>();
  Decoder decoder;
  for (int order = 0; order < shop_.count(); ++order) {
    decoder.keys.push_back({label(order), "order " + label(order), order});
  }
  decoder.stages = {
      {"Sort keys into sequences", "The smallest-position-value rule: the smallest key runs first.",
       sort_orders,
       [self](const std::string& who, Keys keys, const Plan& plan) {
         return narrate_sorting(*self, who, keys, plan);
       }},
      {"Fill the vehicles",
       "H1 sends a vehicle off when the next order does not fit. H2 lets later orders fill the gap. Neither "
       "looks at the due dates.",
       [self, rule](Keys, Plan& plan) { fill_vehicles(self->shop(), rule, plan); },
       [self, rule](const std::string& who, Keys, const Plan& plan) {
         return narrate_filling(self->shop(), rule, who, plan);
       }}};
  decoder.cost = [self](const Plan& plan) { return Cost{bill_of(self->shop(), plan).total()}; };
  decoder.rank = sort_keys;
  decoder.explain = [self, rule](Keys keys) { return explain_keys(*self, rule, keys); };
  decoder.plural = "plans";
  decoder.work = std::int64_t{shop_.count()} * (25 + shop_.machines);
  return decoder;
}

}  // namespace swarmlab::batch_delivery
