#include "engine/core/run.hpp"

namespace swarmlab {

Run::Run(std::unique_ptr<Search> search, std::uint64_t seed) : search_(std::move(search)) {
  search_->progress().seed = seed;
}

Run::Run(const Run& other)
    : search_(other.search_->clone()),
      step_(other.step_),
      phase_work_(other.phase_work_),
      mid_phase_(other.mid_phase_) {}

Run& Run::operator=(const Run& other) {
  if (this == &other) return *this;
  // One listing means one program, whose states can be copied in place.
  if (search_ && &listing() == &other.listing()) {
    search_->assign(*other.search_);
  } else {
    search_ = other.search_->clone();
  }
  step_ = other.step_;
  phase_work_ = other.phase_work_;
  mid_phase_ = other.mid_phase_;
  return *this;
}

bool Run::advance(std::int64_t work, const Limits& limits) {
  if (!mid_phase_) phase_work_ = 0;
  search_->progress().iteration = listing().iteration_at(step_ + 1);
  Slice slice{work, limits.evaluations, limits.target};
  mid_phase_ = !search_->work(listing().line_at(step_ + 1), slice);
  phase_work_ += work - slice.work;
  if (mid_phase_) return false;
  search_->progress().cursor = 0;
  ++step_;
  return true;
}

void Run::take(const Shortcut& shortcut) {
  shortcut.apply(*search_);
  phase_work_ = 0;
  ++step_;
}

void Run::finish(const Limits& limits) {
  while (!reached(limits)) advance(unlimited, limits);
}

bool Run::reached(const Limits& limits) const {
  if (progress().evaluations == 0) return false;
  return Slice{1, limits.evaluations, limits.target}.limit_reached(progress()) || concluded() ||
         (between_iterations() && progress().iteration >= limits.iterations);
}

bool Run::between_iterations() const {
  return !mid_phase_ && step_ == listing().step_after(progress().iteration);
}

}  // namespace swarmlab
