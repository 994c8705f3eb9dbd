#include "engine/problems/vehicle_routing/board.hpp"

#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/vehicle_routing/imitation.hpp"
#include "engine/problems/vehicle_routing/plan.hpp"

namespace swarmlab::vehicle_routing {
namespace {

/// Up to the last one that has a customer. Those before it keep their numbers, and so their colours.
Routes without_idle_tail(Routes routes) {
  while (!routes.empty() && routes.back().empty()) routes.pop_back();
  return routes;
}

/// A card's identity is its customer.
class RoutePlanner final : public Planner {
 public:
  using Planner::Planner;

  Plan start() const override {
    Plan plan;
    for (int customer = 1; customer <= network().customers(); ++customer) plan.push_back(-customer);
    return plan;
  }

 private:
  const Network& network() const { return instance_as<Deliveries>().network(); }

  Board::Card card_of(int customer, Ink ink) const {
    const auto& instance = instance_as<Deliveries>();
    const Site& site = network().sites[customer];
    const std::string closing = std::isfinite(site.due) ? " to " + readable(site.due) : " on";
    return {customer, Deliveries::customer_item(customer), instance.label(customer),
            fmt::format("{}: demand {}\nOpen from {}{}", capitalised(instance.mention(customer)),
                        readable(site.demand), readable(site.ready), closing),
            ink};
  }

  Board::Lane lane_of(const std::vector<int>& route, int vehicle) const {
    const Journey journey = drive(network(), route);
    Board::Lane lane{fmt::format("Route {}", vehicle + 1),
                     fmt::format("Load {} of {}, distance {}", readable(journey.load),
                                 readable(network().capacity), readable(journey.distance, 1)),
                     journey.overloaded};
    for (const Journey::Visit& visit : journey.visits) {
      lane.faulty = lane.faulty || visit.lateness > 0;
      if (visit.site == depot) break;
      Board::Card& card = lane.cards.emplace_back(card_of(visit.site, item_ink(vehicle)));
      card.faulty = visit.lateness > 0;
      card.tooltip += "\nReached at " + readable(visit.arrival);
      if (card.faulty) card.tooltip += ", late by " + readable(visit.lateness);
    }
    return lane;
  }

  Board board(const Plan& plan) const override {
    Routes routes = without_idle_tail(routes_of(plan));
    if (std::ssize(routes) < network().usable_vehicles()) routes.emplace_back();
    std::vector<int> stranded = stranded_in(plan);
    std::sort(stranded.begin(), stranded.end());
    Board made{
        "Put every customer on a route, in the order of the visits. A vehicle must not be overloaded, or "
        "arrive after a window has closed.",
        {{"Unserved", counted(stranded.size(), "customer"), !stranded.empty(), false}}};
    // Colour stands for a vehicle, so these take the palette's grey.
    for (const int customer : stranded) made.lanes[0].cards.push_back(card_of(customer, item_ink(11)));
    for (int vehicle = 0; vehicle < std::ssize(routes); ++vehicle)
      made.lanes.push_back(lane_of(routes[vehicle], vehicle));
    return made;
  }

  Outcome arrange(const Arrangement& lanes, const Plan&, Board::Move) const override {
    Plan plan = plan_of(without_idle_tail({lanes.begin() + 1, lanes.end()}));
    for (const int customer : lanes[0]) plan.push_back(-customer);
    return {plan};
  }

  std::vector<double> keys(const Plan& plan) const override {
    return keys_imitating(instance_as<Deliveries>(), plan);
  }

  /// Unlike a result, this keeps the empty routes, so that a violation names a route as its lane does.
  Json solution(const Plan& plan) const override { return {{"routes", Json(routes_of(plan))}}; }
};

}  // namespace

std::shared_ptr<const Planner> planner_of(const Instance& instance) {
  return std::make_shared<const RoutePlanner>(instance);
}

}  // namespace swarmlab::vehicle_routing
