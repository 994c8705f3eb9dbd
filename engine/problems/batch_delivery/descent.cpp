#include "engine/problems/batch_delivery/descent.hpp"

#include <fmt/core.h>

#include <array>

#include "engine/formats/numbers.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::batch_delivery {
namespace {

/// Insertions and swaps that give different sequences.
int neighbours_of(int length) {
  return (length - 1) * (length - 1) + (length - 1) * (length - 2) / 2;
}

}  // namespace

void RuledPlan::assign(const Shop& shop, const Plan& plan) {
  plan_ = plan;
  if (fronts_.rows() == 0) fronts_ = Matrix(shop.count() + 1, shop.machines);
  ready_.resize(shop.count());
  for (int place = 0; place < shop.count(); ++place) {
    ready_[place] = shop.run(plan_[place], fronts_[place].data(), fronts_[place + 1].data());
  }
}

double RuledPlan::try_move(const Shop& shop, Rule rule, const Move& move) {
  trial_ = plan_;
  trial_ready_ = ready_;
  move.apply(trial_);
  std::array<double, most_machines> front;
  std::copy_n(fronts_[move.first()].begin(), shop.machines, front.begin());
  for (int place = move.first(); place < shop.count(); ++place) {
    trial_ready_[place] = shop.run(trial_[place], front.data(), front.data());
    if (place < move.last() || trial_ready_[place] != ready_[place]) continue;
    if (std::equal(front.begin(), front.begin() + shop.machines, fronts_[place + 1].begin())) break;
  }
  fill_vehicles(shop, rule, trial_);
  return bill_of(shop, trial_, trial_ready_).total();
}

bool Descent::improve(const Shop& shop, Rule rule, int budget, Candidate& leader, Progress& progress,
                      Slice& slice) {
  if (!searching_) {
    const bool known = leader.cost.objective == end_cost_;
    *this = {};
    end_cost_ = leader.cost.objective;
    if (known) return true;
    start_cost_ = leader.cost.objective;
    current_.assign(shop, leader.plan);
    searching_ = true;
  }
  const int neighbours = neighbours_of(shop.count());
  while (failures_ < neighbours && tried_ < budget) {
    if (slice.over(progress)) return false;
    try_next(shop, rule, leader, progress);
    slice.work -= std::int64_t{shop.count()} * (8 + shop.machines);
  }
  exhausted_ = failures_ == neighbours;
  end_cost_ = leader.cost.objective;
  current_ = {};
  searching_ = false;
  return true;
}

void Descent::try_next(const Shop& shop, Rule rule, Candidate& leader, Progress& progress) {
  step_to_next_move(shop.count());
  moved_ = current_.plan()[move_.from];
  displaced_ = current_.plan()[move_.to];
  cost_before_ = leader.cost.objective;
  cost_after_ = current_.try_move(shop, rule, move_);
  ++tried_;
  ++failures_;
  if (cost_after_ < cost_before_) {
    ++kept_;
    failures_ = 0;
    leader.plan = current_.trial();
    leader.cost = {cost_after_};
    repair_keys(leader.keys, {leader.plan.begin(), leader.plan.begin() + shop.count()});
    current_.assign(shop, leader.plan);
  }
  progress.record(leader.keys, leader.plan, leader.cost);
}

// Two neighbours can change places in three ways, of which only the forward insertion is tried.
void Descent::step_to_next_move(int length) {
  if (move_.kind == Move::Kind::insert && move_.to > move_.from + 1) {
    move_.kind = Move::Kind::interchange;
    return;
  }
  move_.kind = Move::Kind::insert;
  do {
    move_.to = (move_.to + 1) % length;
    if (move_.to == 0) move_.from = (move_.from + 1) % length;
  } while (move_.to == move_.from || move_.to == move_.from - 1);
}

std::string Descent::narrate_move(const Factory& factory) const {
  if (tried_ == 0) {
    return fmt::format("The global best is new, so the local search starts from its cost of {}.",
                       readable(start_cost_));
  }
  const std::string what =
      move_.kind == Move::Kind::insert
          ? fmt::format("takes order {} from place {} to place {}", factory.label(moved_), move_.from + 1,
                        move_.to + 1)
          : fmt::format("swaps orders {} and {}", factory.label(moved_), factory.label(displaced_));
  const std::string verdict =
      cost_after_ == cost_before_
          ? fmt::format("stays at {}, and only a saving counts, so it is undone", readable(cost_after_))
      : cost_after_ < cost_before_ ? fmt::format("falls by {} to {}, so it is kept",
                                                 readable(cost_before_ - cost_after_), readable(cost_after_))
                                   : fmt::format("rises by {} to {}, so it is undone",
                                                 readable(cost_after_ - cost_before_), readable(cost_after_));
  return fmt::format("Move {} {}, and refills the vehicles. The cost {}.", readable(tried_), what, verdict);
}

std::string Descent::narrate_end(const Candidate& leader, int particle) const {
  if (start_cost_ == infinity) return "The global best has not changed, so the local search does not run.";
  const std::string effort = fmt::format("The local search tried {}{}", counted(tried_, "move"),
                                         exhausted_ ? "" : ", all that it may,");
  if (!improved()) {
    return fmt::format("{} and none beat the new global best's cost of {}.", effort, readable(start_cost_));
  }
  return fmt::format(
      "{} and kept {}. The cost falls from {} to {}. The keys are repaired to match, and particle {}, which "
      "found the global best, moves there.",
      effort, readable(kept_), readable(start_cost_), readable(leader.cost.objective), particle + 1);
}

void Descent::digest(Digest& digest) const {
  digest.add_all(current_, searching_, exhausted_, start_cost_, end_cost_, tried_, kept_, failures_);
  digest.add_all(static_cast<int>(move_.kind), move_.from, move_.to, moved_, displaced_, cost_before_,
                 cost_after_);
}

}  // namespace swarmlab::batch_delivery
