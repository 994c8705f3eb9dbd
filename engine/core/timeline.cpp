#include "engine/core/timeline.hpp"

#include <algorithm>

namespace swarmlab {
namespace {

constexpr std::size_t trail_length = 5;
constexpr std::size_t most_checkpoints = 256;
constexpr std::int64_t work_worth_a_shortcut = 200'000;

}  // namespace

Timeline::Timeline(Run run, std::size_t budget_bytes)
    : now_{std::move(run)}, before_(now_), budget_bytes_(budget_bytes) {
  checkpoints_.emplace(0, Checkpoint{now_, 0});
}

bool Timeline::approach(std::int64_t step, std::int64_t work) {
  const auto arrived = [&] { return run().step() == std::min(step, last_step_) && !run().mid_phase(); };
  if (arrived()) return true;
  jump_towards(std::min(step, last_step_));
  advance(work);
  return arrived();
}

bool Timeline::approach_move(std::int64_t step, std::int64_t evaluations, std::int64_t work) {
  const auto made = [&] { return run().progress().evaluations; };
  if (run().step() != step || made() > evaluations)
    return approach(step, work) && (made() >= evaluations || step >= last_step_);
  if (made() < evaluations && step < last_step_) advance(work, evaluations);
  return made() >= evaluations || run().step() > step || step >= last_step_;
}

void Timeline::fork(std::int64_t iteration, const Amendments& amendments) {
  const std::int64_t step = run().listing().step_after(iteration);
  std::erase_if(checkpoints_, [&](const auto& entry) { return entry.first >= step; });
  std::erase_if(shortcuts_, [&](const auto& entry) { return entry.first > step; });
  checkpoint_bytes_ = shortcut_bytes_ = 0;
  for (auto& [at, checkpoint] : checkpoints_) {
    checkpoint.snapshot.run.amend(amendments);
    checkpoint_bytes_ += checkpoint.bytes;
  }
  for (const auto& [at, shortcut] : shortcuts_) shortcut_bytes_ += shortcut.bytes;
  trace_.resize(std::min(trace_.size(), static_cast<std::size_t>(iteration)));
  furthest_step_ = std::min(furthest_step_, step);
  last_step_ = unlimited;
  before_ = now_ = checkpoints_.rbegin()->second.snapshot;
}

// Always lands before `step`, so that the replay passes the start of its iteration and renews before_.
void Timeline::jump_towards(std::int64_t step) {
  const Snapshot* nearest = &std::prev(checkpoints_.lower_bound(step))->second.snapshot;
  if (before().step() < step && before().step() > nearest->run.step()) nearest = &before_;
  if (run().step() < step && run().step() >= nearest->run.step()) return;
  now_ = *nearest;
  if (run().step() == 0) before_ = now_;
}

void Timeline::advance(std::int64_t work, std::int64_t evaluations) {
  if (run().between_iterations() && before().step() != run().step()) before_ = now_;
  const auto shortcut = shortcuts_.find(run().step() + 1);
  if (shortcut != shortcuts_.end() && !run().mid_phase() && evaluations == unlimited) {
    now_.run.take(shortcut->second);
  } else if (now_.run.advance(work, {.evaluations = evaluations})) {
    keep_shortcut();
  }
  furthest_step_ = std::max(furthest_step_, run().step());
  if (run().concluded()) last_step_ = run().step();
  if (run().between_iterations()) close_iteration();
}

void Timeline::keep_shortcut() {
  if (run().phase_work() < work_worth_a_shortcut || shortcut_bytes_ >= budget_bytes_ / 4) return;
  // A replay would admit the newcomer twice.
  if (run().just_admitted()) return;
  Shortcut shortcut = run().search().shortcut(run().line());
  const std::size_t size = shortcut.bytes;
  if (shortcut.apply && shortcuts_.emplace(run().step(), std::move(shortcut)).second) shortcut_bytes_ += size;
}

void Timeline::close_iteration() {
  const Crowd crowd = run().search().crowd();
  const Projection project(crowd.keys->columns());
  std::vector<Spot> members = project(*crowd.keys);
  now_.camera.follow(members, project(crowd.leader->keys));
  if (crowd.travels) {
    if (now_.trails.size() == trail_length) now_.trails.pop_front();
    now_.trails.push_back(std::move(members));
  }
  if (run().progress().iteration < static_cast<std::int64_t>(trace_.size())) return;
  trace_.push_back(measure(run().search()));
  if (run().progress().iteration % stride_ == 0) keep_checkpoint();
}

void Timeline::keep_checkpoint() {
  std::size_t size = run().search().digest().bytes();
  for (const auto& spots : now_.trails) size += spots.size() * sizeof(Spot);
  const std::size_t room = budget_bytes_ - budget_bytes_ / 4;
  if (size > room / 2) return;
  // Thinning comes first, so that memory never passes the budget.
  while (checkpoint_bytes_ + size > room || checkpoints_.size() >= most_checkpoints) {
    stride_ *= 2;
    std::erase_if(checkpoints_, [&](const auto& entry) {
      const std::int64_t iteration = entry.second.snapshot.run.progress().iteration;
      if (iteration % stride_ == 0) return false;
      checkpoint_bytes_ -= entry.second.bytes;
      return true;
    });
    if (run().progress().iteration % stride_ != 0) return;
  }
  checkpoints_.emplace(run().step(), Checkpoint{now_, size});
  checkpoint_bytes_ += size;
}

}  // namespace swarmlab
