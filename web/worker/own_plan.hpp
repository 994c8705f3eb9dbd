#pragma once

#include "web/protocol/messages.hpp"

namespace swarmlab::web {

/// A plan built by hand, with every earlier state for undo.
class OwnPlan {
 public:
  explicit OwnPlan(const NamedInstance& instance);

  void take(Plan plan);
  void take_artless() { take(planner_->start()); }
  void move(Board::Move move);
  void undo(bool redo);

  /// The keys for a particle called `who`, and a remark on how well they hold the plan.
  std::vector<double> keys_for(const std::string& who);

  bool empty() const { return plans_.empty(); }
  const Plan& plan() const { return plans_[current_]; }
  BoardView view(Cost best, bool can_hand_over) const;

 private:
  std::shared_ptr<const Planner> planner_;
  std::vector<Plan> plans_;
  std::size_t current_ = 0;
  std::string remark_;
};

}  // namespace swarmlab::web
