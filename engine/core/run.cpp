#include "engine/core/run.hpp"

#include <algorithm>

namespace swarmlab {

Run::Run(std::unique_ptr<Search> search, std::uint64_t seed) : search_(std::move(search)) {
  search_->progress().seed = seed;
}

Run::Run(const Run& other)
    : search_(other.search_->clone()),
      amendments_(other.amendments_),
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
  amendments_ = other.amendments_;
  step_ = other.step_;
  phase_work_ = other.phase_work_;
  mid_phase_ = other.mid_phase_;
  return *this;
}

std::span<const Amendment> Run::due() const {
  if (!amendments_ || !between_iterations()) return {};
  const auto now = [&](const Amendment& amendment) { return amendment.iteration == progress().iteration; };
  const Amendment* end = amendments_->data() + amendments_->size();
  const Amendment* first = std::find_if(amendments_->data(), end, now);
  return {first, static_cast<std::size_t>(std::find_if_not(first, end, now) - first)};
}

bool Run::just_admitted() const {
  const auto amendments = due();
  return std::any_of(amendments.begin(), amendments.end(), [](const Amendment& one) { return !one.program; });
}

void Run::open_phase() {
  for (const Amendment& amendment : due()) {
    if (amendment.program) search_->reprogram(*amendment.program);
  }
  phase_work_ = 0;
  search_->progress().iteration = listing().iteration_at(step_ + 1);
}

void Run::close_phase() {
  search_->progress().cursor = 0;
  ++step_;
  for (const Amendment& amendment : due()) {
    if (!amendment.program) search_->admit(amendment.member, amendment.newcomer);
  }
}

bool Run::advance(std::int64_t work, const Limits& limits) {
  if (!mid_phase_) open_phase();
  Slice slice{work, limits.evaluations, limits.target};
  mid_phase_ = !search_->work(listing().line_at(step_ + 1), slice);
  phase_work_ += work - slice.work;
  if (mid_phase_) return false;
  close_phase();
  return true;
}

void Run::take(const Shortcut& shortcut) {
  open_phase();
  shortcut.apply(*search_);
  close_phase();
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
