#include "web/worker/own_plan.hpp"

#include <fmt/core.h>

#include "engine/search/population.hpp"

namespace swarmlab::web {

OwnPlan::OwnPlan(const NamedInstance& instance) : planner_(instance.problem->planner(*instance.data)) {}

void OwnPlan::take(Plan plan) {
  remark_.clear();
  if (!empty() && plan == this->plan()) return;
  if (!empty()) plans_.resize(++current_);
  plans_.push_back(std::move(plan));
}

void OwnPlan::move(Board::Move move) {
  Planner::Outcome outcome = planner_->move(plan(), move);
  take(std::move(outcome.plan));
  remark_ = std::move(outcome.refusal);
}

void OwnPlan::undo(bool redo) {
  remark_.clear();
  if (redo && current_ + 1 < plans_.size()) ++current_;
  if (!redo && current_ > 0) --current_;
}

std::vector<double> OwnPlan::keys_for(const std::string& who) {
  const Planner::Particle particle = planner_->particle(plan());
  remark_ = particle.same
                ? fmt::format("{} now holds your plan. Play on to see what the swarm makes of it.", who)
                : fmt::format("No keys decode to your very plan. {} now holds the nearest, which costs {}.",
                              who, cost_text(particle.decoded.cost));
  return particle.decoded.keys;
}

BoardView OwnPlan::view(Cost best, bool can_hand_over) const {
  return {planner_->describe(plan()),   best,         remark_, current_ > 0,
          current_ + 1 < plans_.size(), can_hand_over};
}

}  // namespace swarmlab::web
