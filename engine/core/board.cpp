#include "engine/core/board.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

namespace swarmlab {

Json Planner::solution(const Plan& plan) const {
  return instance_->solution(plan);
}

HandPlan Planner::describe(const Plan& plan) const {
  HandPlan hand{plan, board(plan), instance_->decoder().cost(plan)};
  const Json stated = solution(plan);
  hand.violations = instance_->check(Field(stated)).violations;
  // A decoder's cost need not look for faults that its own plans never have.
  if (hand.cost.feasible()) hand.cost.shortfall = static_cast<double>(hand.violations.size());
  return hand;
}

Planner::Outcome Planner::move(const Plan& plan, Board::Move move) const {
  const Board before = board(plan);
  if (move.lane < 0 || move.lane >= std::ssize(before.lanes)) return {plan, "There is no such lane."};
  Arrangement lanes;
  const Board::Lane* source = nullptr;
  for (const Board::Lane& lane : before.lanes) {
    lanes.emplace_back();
    for (const Board::Card& card : lane.cards) {
      if (card.identity == move.card) {
        source = &lane;
      } else {
        lanes.back().push_back(card.identity);
      }
    }
  }
  if (source == nullptr) return {plan, "There is no such card."};
  if (source->group != before.lanes[move.lane].group) {
    return {plan, fmt::format("A card cannot go from “{}” to “{}”, because they are separate decisions.",
                              source->title, before.lanes[move.lane].title)};
  }
  std::vector<int>& target = lanes[move.lane];
  move.place = std::clamp(move.place, 0, static_cast<int>(target.size()));
  target.insert(target.begin() + move.place, move.card);
  return arrange(lanes, plan, move);
}

Planner::Particle Planner::particle(const Plan& plan) const {
  Candidate decoded{keys(plan)};
  decoded.cost = instance_->decoder().evaluate(decoded.keys, decoded.plan);
  const bool same = instance_->solution(decoded.plan) == instance_->solution(plan);
  return {std::move(decoded), same};
}

}  // namespace swarmlab
