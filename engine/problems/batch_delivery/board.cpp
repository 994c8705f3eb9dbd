#include "engine/problems/batch_delivery/board.hpp"

#include <fmt/core.h>

#include "engine/core/permutation.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/batch_delivery/instance.hpp"
#include "engine/search/direct.hpp"

namespace swarmlab::batch_delivery {
namespace {

/// An order's card in the sequence has its index as identity, and that in a batch the number of orders more.
class BatchPlanner final : public Planner {
 public:
  using Planner::Planner;

  Plan start() const override {
    Plan plan = indices_below(shop().count());
    send_alone(plan);
    return plan;
  }

 private:
  const Shop& shop() const { return instance_as<Factory>().shop(); }

  Board::Card card_of(int index, double ready, double leaves) const {
    const Order& order = shop().orders[index];
    const std::string label = instance_as<Factory>().label(index);
    const bool late = order.tardiness(leaves) > 0;
    return {
        index,
        index,
        label,
        fmt::format("Order {} for customer {}: size {}, weight {}\nReady at {}, leaves at {}, due at {}\n{}",
                    label, shop().customers[order.customer], readable(order.size), readable(order.weight),
                    readable(ready), readable(leaves), readable(order.due),
                    late ? "Late, at a cost of " + readable(order.cost(leaves)) : "On time"),
        item_ink(index),
        late};
  }

  Board::Lane lane_of(const Vehicle& vehicle, std::size_t number, const Board::Lane& sequence) const {
    Board::Lane lane{.title = fmt::format("Batch {}", number), .ordered = false, .group = 1};
    bool mixed = false;
    for (const int place : vehicle.places) {
      Board::Card& card = lane.cards.emplace_back(sequence.cards[place]);
      mixed = mixed || shop().orders[card.identity].customer != vehicle.customer;
      card.identity += shop().count();
    }
    lane.note = fmt::format(
        "{}, load {} of {}",
        mixed ? "Mixed customers" : fmt::format("Customer {}", shop().customers[vehicle.customer]),
        readable(vehicle.load), readable(shop().capacity));
    lane.faulty = mixed || !shop().holds(vehicle.load);
    return lane;
  }

  Board board(const Plan& plan) const override {
    std::vector<double> ready;
    find_ready_times(shop(), sequence_of(plan), ready);
    Board::Lane sequence{"Sequence", "Lateness costs " + readable(bill_of(shop(), plan, ready).lateness)};
    for (int place = 0; place < length_of(plan); ++place) {
      sequence.cards.push_back(card_of(plan[place], ready[place], ready[closer_of(plan, place)]));
    }
    Board made{
        "Put the orders in sequence, and group them into batches. A batch is for one customer, and its "
        "vehicle leaves when its last order is ready.",
        {sequence}};
    for (const Vehicle& vehicle : vehicles_of(shop(), plan)) {
      made.lanes.push_back(lane_of(vehicle, made.lanes.size(), sequence));
    }
    made.lanes.push_back({"A new batch", "Costs " + readable(shop().delivery_cost), false, false, 1});
    return made;
  }

  Outcome arrange(const Arrangement& lanes, const Plan&, Board::Move) const override {
    const int count = shop().count();
    std::vector<int> places(count);
    for (int place = 0; place < count; ++place) places[lanes[0][place]] = place;
    Plan plan = lanes[0];
    send_alone(plan);
    for (auto batch = lanes.begin() + 1; batch != lanes.end(); ++batch) {
      int closer = 0;
      for (const int card : *batch) closer = std::max(closer, places[card - count]);
      for (const int card : *batch) plan[count + places[card - count]] = closer;
    }
    return {plan};
  }

  /// Keys hold only the sequence. The decoder fills the vehicles by its own rule.
  std::vector<double> keys(const Plan& plan) const override {
    return keys_of_order({plan.begin(), plan.begin() + length_of(plan)});
  }
};

}  // namespace

std::shared_ptr<const Planner> planner_of(const Instance& instance) {
  return std::make_shared<const BatchPlanner>(instance);
}

}  // namespace swarmlab::batch_delivery
