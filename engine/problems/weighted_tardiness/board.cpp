#include "engine/problems/weighted_tardiness/board.hpp"

#include <fmt/core.h>

#include "engine/core/permutation.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/weighted_tardiness/instance.hpp"
#include "engine/search/direct.hpp"

namespace swarmlab::weighted_tardiness {
namespace {

class SequencePlanner final : public Planner {
 public:
  using Planner::Planner;

  Plan start() const override { return indices_below(instance_as<Machine>().count()); }

 private:
  Board board(const Plan& plan) const override {
    const auto& machine = instance_as<Machine>();
    Board::Lane lane{"Sequence"};
    double clock = 0;
    int late = 0;
    for (const int index : plan) {
      const Job& job = machine.jobs()[index];
      clock += job.time;
      const bool is_late = job.tardiness(clock) > 0;
      late += is_late ? 1 : 0;
      lane.cards.push_back(
          {index, index, machine.label(index),
           fmt::format("Job {}: takes {}, weight {}\nEnds at {}, due at {}\n{}", machine.label(index),
                       readable(job.time), readable(job.weight), readable(clock), readable(job.due),
                       is_late ? "Late, at a cost of " + readable(job.cost(clock)) : "On time"),
           item_ink(index), is_late});
    }
    lane.note = readable(late) + " late";
    return {"Put the jobs in the order in which the machine runs them.", {std::move(lane)}};
  }

  Outcome arrange(const Arrangement& lanes, const Plan&, Board::Move) const override { return {lanes[0]}; }

  std::vector<double> keys(const Plan& plan) const override { return keys_of_order(plan); }
};

}  // namespace

std::shared_ptr<const Planner> planner_of(const Instance& instance) {
  return std::make_shared<const SequencePlanner>(instance);
}

}  // namespace swarmlab::weighted_tardiness
