#include "engine/problems/flexible_job_shop/board.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/flexible_job_shop/decoder.hpp"
#include "engine/problems/flexible_job_shop/schedule.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// Orders operations so that each comes after the one before it in its job and on its machine.
class WaitingOrder {
 public:
  WaitingOrder(const Shop& shop, const std::vector<std::vector<int>>& machines)
      : waits_for_(shop.count(), {none, none}), marks_(shop.count(), Mark::fresh) {
    for (int operation = 0; operation < shop.count(); ++operation) {
      if (shop.operations()[operation].step > 0) waits_for_[operation][0] = operation - 1;
    }
    for (const std::vector<int>& lane : machines) {
      for (std::size_t place = 1; place < lane.size(); ++place) waits_for_[lane[place]][1] = lane[place - 1];
    }
  }

  /// Adds an operation to the order, after all that it waits for. Returns the circle, if it meets one:
  /// operations of which each waits for the next, and the last for the first.
  std::vector<int> add(int operation) {
    std::vector<int> path;
    if (marks_[operation] == Mark::fresh) path.push_back(operation);
    while (!path.empty()) {
      marks_[path.back()] = Mark::open;
      const auto [in_job, on_machine] = waits_for_[path.back()];
      const int next = is_pending(in_job) ? in_job : on_machine;
      if (!is_pending(next)) {
        marks_[path.back()] = Mark::placed;
        order_.push_back(path.back());
        path.pop_back();
      } else if (marks_[next] == Mark::open) {
        return {std::find(path.begin(), path.end(), next), path.end()};
      } else {
        path.push_back(next);
      }
    }
    return {};
  }

  const std::vector<int>& order() const { return order_; }

 private:
  enum class Mark : std::uint8_t { fresh, open, placed };
  static constexpr int none = -1;

  bool is_pending(int operation) const { return operation != none && marks_[operation] != Mark::placed; }

  std::vector<std::array<int, 2>> waits_for_;
  std::vector<Mark> marks_;
  std::vector<int> order_;
};

class MachinePlanner final : public Planner {
 public:
  using Planner::Planner;

  /// Each operation on its fastest machine, and all first operations first.
  Plan start() const override {
    Plan plan;
    for (const Operation& operation : shop().operations()) plan.push_back(operation.first_option);
    const auto step = [&](int option) {
      return shop().operations()[shop().options()[option].operation].step;
    };
    std::stable_sort(plan.begin(), plan.end(), [&](int a, int b) { return step(a) < step(b); });
    return plan;
  }

 private:
  static constexpr std::size_t most_named = 10;

  const Shop& shop() const { return instance_as<Shop>(); }

  /// "machine 3 (takes 4) or 1 (6)".
  std::string choices_text(int operation) const {
    std::vector<std::string> choices;
    for (const Option& option : shop().options_of(operation)) {
      if (choices.size() == most_named) {
        choices.emplace_back("a slower one");
        break;
      }
      choices.push_back(fmt::format("{} ({}{})", option.machine + 1, choices.empty() ? "takes " : "",
                                    readable(option.time)));
    }
    return "machine " + listed(choices, "or");
  }

  Board board(const Plan& plan) const override {
    const Timetable table = timetable_of(shop(), plan);
    Board made{
        "Put each operation on a machine, in the order in which that machine runs them. It starts as soon "
        "as its job and its machine are free."};
    for (int machine = 0; machine < shop().machines(); ++machine) {
      made.lanes.push_back(
          {fmt::format("Machine {}", machine + 1), "Workload " + readable(table.loads[machine])});
    }
    for (const Slot& slot : table.slots) {
      const Option& option = shop().options()[slot.option];
      const std::string label = shop().label(option.operation);
      Board::Card card{option.operation, option.job, label,
                       fmt::format("Operation {} runs from {} to {}\nIt can use {}", label,
                                   readable(slot.start), readable(slot.end), choices_text(option.operation)),
                       item_ink(option.job)};
      for (const Option& other : shop().options_of(option.operation)) card.lanes.push_back(other.machine);
      made.lanes[option.machine].cards.push_back(std::move(card));
    }
    return made;
  }

  /// Only the moved operation can have closed a circle, so the sentence starts and ends with it.
  std::string circle_text(std::vector<int> circle, int moved) const {
    std::rotate(circle.begin(), std::find(circle.begin(), circle.end(), moved), circle.end());
    const std::string label = shop().label(moved);
    std::string chain = shop().label(circle[1]);
    if (circle.size() > 5) {
      chain += fmt::format(", which waits through {} others for {}", circle.size() - 3,
                           shop().label(circle.back()));
    } else {
      for (std::size_t at = 2; at < circle.size(); ++at)
        chain += ", which waits for " + shop().label(circle[at]);
    }
    return fmt::format("{0} could never start there: it would wait for {1}, which waits for {0}.", label,
                       chain);
  }

  Outcome arrange(const Arrangement& lanes, const Plan& before, Board::Move move) const override {
    std::vector<int> chosen(shop().count());
    for (const int option : before) chosen[shop().options()[option].operation] = option;
    const std::span<const Option> options = shop().options_of(move.card);
    const auto found = std::find_if(options.begin(), options.end(),
                                    [&](const Option& option) { return option.machine == move.lane; });
    if (found == options.end()) {
      return {before, fmt::format("Machine {} cannot do {}, which needs {}.", move.lane + 1,
                                  shop().label(move.card), choices_text(move.card))};
    }
    chosen[move.card] =
        shop().operations()[move.card].first_option + static_cast<int>(found - options.begin());

    // Going through the old order keeps the new one close to it.
    WaitingOrder waiting(shop(), lanes);
    for (const int option : before) {
      const std::vector<int> circle = waiting.add(shop().options()[option].operation);
      if (!circle.empty()) return {before, circle_text(circle, move.card)};
    }
    Plan plan;
    for (const int operation : waiting.order()) plan.push_back(chosen[operation]);
    return {plan};
  }

  std::vector<double> keys(const Plan& plan) const override { return keys_of_plan(shop(), plan); }
};

}  // namespace

std::shared_ptr<const Planner> planner_of(const Instance& instance) {
  return std::make_shared<const MachinePlanner>(instance);
}

}  // namespace swarmlab::flexible_job_shop
