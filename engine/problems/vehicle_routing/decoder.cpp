#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/vehicle_routing/construction.hpp"
#include "engine/problems/vehicle_routing/instance.hpp"
#include "engine/problems/vehicle_routing/plan.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::vehicle_routing {
namespace {

std::vector<Decoder::Key> keys_of(const Deliveries& instance) {
  // Colour stands for a vehicle, so the customers' keys all take the palette's grey.
  const Ink grey = item_ink(11);
  std::vector<Decoder::Key> keys;
  for (int customer = 1; customer <= instance.customers(); ++customer) {
    keys.push_back(
        {instance.label(customer), instance.mention(customer), Deliveries::customer_item(customer), grey});
  }
  for (int vehicle = 0; vehicle < instance.references(); ++vehicle) {
    for (const char axis : {'x', 'y'}) {
      keys.push_back({fmt::format("{}{}", axis, vehicle + 1),
                      fmt::format("vehicle {}'s {}", vehicle + 1, axis), instance.vehicle_item(vehicle),
                      item_ink(vehicle)});
    }
  }
  return keys;
}

/// "2 are full and 1 would be late".
std::string refusals(const Construction::Placement& placement) {
  std::vector<std::string> parts;
  if (placement.full > 0)
    parts.push_back(fmt::format("{} {} too full", placement.full, placement.full == 1 ? "is" : "are"));
  if (placement.late > 0) parts.push_back(fmt::format("{} would miss a window", placement.late));
  return listed(parts, "and");
}

std::string tell_placement(const Deliveries& instance, Keys keys, const Construction::Placement& placement,
                           const Plan& plan) {
  const std::string turn = fmt::format("{} (key {})", capitalised(instance.mention(placement.customer)),
                                       signed_text(keys[placement.customer - 1]));
  if (placement.vehicle < 0)
    return fmt::format("{} stays unserved: of the vehicles, {}.", turn, refusals(placement));
  const auto at = std::find(plan.begin(), plan.end(), placement.customer);
  const int before = at == plan.begin() ? depot : at[-1];
  const std::string why =
      placement.vehicle >= instance.references() ? ", a spare: of those before it, " + refusals(placement)
      : placement.full + placement.late > 0      ? ": of the nearer ones, " + refusals(placement)
                                                 : ", whose reference point is nearest";
  const std::string where = before != depot  ? "The cheapest place, after " + instance.mention(before) + ","
                            : at[1] != depot ? "The cheapest place, before " + instance.mention(at[1]) + ","
                                             : "The trip there and back";
  return fmt::format("{} goes to vehicle {}{}. {} adds {}.", turn, placement.vehicle + 1, why, where,
                     readable(placement.insertion.detour));
}

std::vector<Decoder::Decision> explain_keys(const Deliveries& instance, Keys keys) {
  std::vector<Decoder::Decision> decisions;
  Construction construction(instance.network());
  Plan plan;
  construction.insert(keys, plan, [&](const Construction::Placement& placement, const Plan& so_far) {
    decisions.push_back({tell_placement(instance, keys, placement, so_far), so_far, placement.customer - 1});
  });
  construction.improve(plan, [&](const Construction::Reversal& reversal, const Plan& so_far) {
    decisions.push_back(
        {fmt::format("2-opt: vehicle {} drives the stretch from {} to {} the other way round. That "
                     "keeps every window and saves {}.",
                     reversal.vehicle + 1, instance.mention(reversal.first), instance.mention(reversal.last),
                     readable(reversal.saving)),
         so_far});
  });
  return decisions;
}

std::string narrate_insertion(const Deliveries& instance, const std::string& who, Keys keys,
                              const Plan& plan) {
  const auto first =
      static_cast<int>(std::min_element(keys.begin(), keys.begin() + instance.customers()) - keys.begin());
  const std::size_t stranded = stranded_in(plan).size();
  return fmt::format(
      "Smallest key first, each customer joins the vehicle with the nearest reference point that can take "
      "it. {} starts with {}, uses {} and {}.",
      who, instance.mention(first + 1), counted(vehicles_used(plan), "vehicle"),
      stranded == 0 ? "serves everyone" : fmt::format("leaves {} unserved", readable(stranded)));
}

std::string narrate_improvement(const Deliveries& instance, const std::string& who, Keys keys) {
  Construction construction(instance.network());
  Plan plan;
  construction.insert(keys, plan);
  const std::string before = readable(cost_of(instance.network(), plan).objective);
  int reversals = 0;
  construction.improve(plan, [&](const Construction::Reversal&, const Plan&) { ++reversals; });
  const char* rule = "2-opt turns a stretch of a route round where that is shorter and keeps every window.";
  if (reversals == 0) return fmt::format("{} {} has no such stretch, and stays at {}.", rule, who, before);
  return fmt::format("{} {} goes from {} to {} by {}.", rule, who, before,
                     readable(cost_of(instance.network(), plan).objective), counted(reversals, "reversal"));
}

}  // namespace

Decoder Deliveries::decoder() const {
  const auto self = shared_as<Deliveries>();
  // Scratch memory, so a decoder serves one thread at a time.
  const auto construction = std::make_shared<Construction>(network_);
  Decoder decoder;
  decoder.keys = keys_of(*this);
  decoder.stages = {
      {"Insert the customers",
       "In order of their keys, customers try the vehicles from the nearest reference point on, and take the "
       "cheapest place that breaks no window or capacity.",
       [self, construction](Keys keys, Plan& plan) { construction->insert(keys, plan); },
       [self](const std::string& who, Keys keys, const Plan& plan) {
         return narrate_insertion(*self, who, keys, plan);
       }},
      {"Improve the routes by 2-opt",
       "Reverses stretches of each route for as long as that shortens it and keeps every window.",
       [self, construction](Keys, Plan& plan) { construction->improve(plan); },
       [self](const std::string& who, Keys keys, const Plan&) {
         return narrate_improvement(*self, who, keys);
       }}};
  decoder.cost = [self](const Plan& plan) { return cost_of(self->network(), plan); };
  decoder.rank = [count = customers()](Keys keys, std::vector<int>& order) {
    sort_keys(keys.first(count), order);
  };
  decoder.explain = [self](Keys keys) { return explain_keys(*self, keys); };
  decoder.plural = "plans";
  decoder.work = std::int64_t{customers()} * (60 + 4 * references_ + customers() / references_);
  return decoder;
}

}  // namespace swarmlab::vehicle_routing
