#include "engine/problems/selective_sequencing/board.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/core/permutation.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/selective_sequencing/instance.hpp"
#include "engine/problems/selective_sequencing/selection.hpp"
#include "engine/search/direct.hpp"

namespace swarmlab::selective_sequencing {
namespace {

class SelectionPlanner final : public Planner {
 public:
  using Planner::Planner;

  Plan start() const override { return {}; }

 private:
  const Shop& shop() const { return instance_as<Plant>().shop(); }

  /// The selected jobs, and then the others by number.
  Plan all_jobs(const Plan& plan) const { return selected_first(plan, indices_below(shop().count())); }

  Board::Card card_of(int index) const {
    const Job& job = shop().jobs[index];
    return {index, index, shop().label(index),
            fmt::format("Job {} for {}\nTakes {}, weighs {}", shop().label(index),
                        shop().line_label(job.line), readable(job.time), readable(job.weight)),
            item_ink(job.line)};
  }

  Board board(const Plan& plan) const override {
    const Usage usage = usage_of(shop(), plan);
    Board::Lane selected{
        "Selected",
        fmt::format("Time {} of {}, weight {} of {}", readable(usage.makespan), readable(shop().horizon),
                    readable(usage.weight), readable(shop().capacity)),
        exceeds(usage.makespan, shop().horizon) || exceeds(usage.weight, shop().capacity)};
    double clock = 0;
    int last = shop().idle();
    for (const int job : plan) {
      const double setup = shop().setup(std::exchange(last, job), job);
      clock += setup + shop().jobs[job].time;
      Board::Card& card = selected.cards.emplace_back(card_of(job));
      card.faulty = exceeds(clock, shop().horizon);
      card.tooltip += fmt::format("\nAfter a setup of {} it ends at {}{}", readable(setup), readable(clock),
                                  card.faulty ? ", past the horizon" : "");
    }
    Board::Lane left_out{"Left out", counted(shop().count() - std::ssize(plan), "job"), false, false};
    const Plan all = all_jobs(plan);
    for (std::size_t place = plan.size(); place < all.size(); ++place)
      left_out.cards.push_back(card_of(all[place]));
    return {
        "Select as much weight as fits, in an order with short setups. Each line must get between its demand "
        "and its storage.",
        {std::move(selected), std::move(left_out)}};
  }

  Outcome arrange(const Arrangement& lanes, const Plan&, Board::Move) const override { return {lanes[0]}; }

  /// The decoder takes jobs until one does not fit, so such a job must come right after the selected ones.
  /// Where every job would fit, it takes more than the plan has.
  std::vector<double> keys(const Plan& plan) const override {
    Plan order = all_jobs(plan);
    const auto stops = [&](int job) {
      Plan longer = plan;
      longer.push_back(job);
      select_jobs(shop(), longer);
      return longer.size() <= plan.size();
    };
    const auto rest = order.begin() + std::ssize(plan);
    const auto stopper = std::find_if(rest, order.end(), stops);
    if (stopper != order.end()) std::iter_swap(rest, stopper);
    return keys_of_order(order);
  }
};

}  // namespace

std::shared_ptr<const Planner> planner_of(const Instance& instance) {
  return std::make_shared<const SelectionPlanner>(instance);
}

}  // namespace swarmlab::selective_sequencing
