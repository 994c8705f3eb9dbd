#include "web/worker/player.hpp"

#include <algorithm>
#include <cmath>

#include "web/worker/address.hpp"

namespace swarmlab::web {
namespace {

constexpr std::int64_t slice_work = 500'000;

/// With the browser's own needs, this keeps the page's process under 300 MB at 1,000 particles of 100 keys.
constexpr std::size_t timeline_bytes = std::size_t{48} << 20;

// In milliseconds. A turn ends at the first arrival after the short time, or else at the long one.
constexpr double short_turn = 6;
constexpr double long_turn = 14;
constexpr double patience = 500;

}  // namespace

Player::Player(Run run, std::int64_t stint, Clock clock)
    : timeline_(std::move(run), timeline_bytes),
      stint_(std::max<std::int64_t>(stint, 1)),
      limit_(stint_),
      clock_(std::move(clock)) {
  aim(listing().step_after(0));
}

std::int64_t Player::last_step() const {
  return std::min(timeline_.last_step(), listing().step_after(most_iterations));
}

void Player::aim(std::int64_t step, std::int64_t evaluations) {
  wanted_evaluations_ = evaluations;
  wanted_ = std::clamp<std::int64_t>(step, 1, last_step());
  arrived_ = false;
  aimed_at_ = clock_();
  const std::int64_t stints = (listing().iteration_at(wanted_) + stint_ - 1) / stint_;
  limit_ = std::max(limit_, stints * stint_);
}

void Player::play() {
  if (!playing_ && arrived_ && wanted_ >= listing().step_after(limit_)) limit_ += stint_;
  playing_ = true;
  strode_at_ = -infinity;
}

void Player::pause() {
  playing_ = false;
  const Run& run = timeline_.run();
  if (arrived_) return;
  // There is nothing to show before the first phase is finished.
  aim(run.step() + (run.mid_phase() ? 1 : 0));
  for (const double start = clock_(); !arrived_ && clock_() - start < long_turn;) approach();
  if (run.step() == 0) return;
  wanted_ = run.step();
  arrived_ = true;
}

void Player::seek(std::int64_t step, std::int64_t evaluations) {
  playing_ = false;
  aim(step, evaluations);
}

void Player::move(bool forward) {
  const Run& run = timeline_.run();
  const bool on_its_way = !arrived_ && wanted_evaluations_ > 0;
  const std::int64_t made = on_its_way ? wanted_evaluations_ : run.progress().evaluations;
  const bool leaving_phase = !forward && !run.mid_phase();
  seek(on_its_way ? wanted_ : run.step() - (leaving_phase ? 1 : 0), made + (forward ? 1 : -1));
}

void Player::fork(std::int64_t iteration, const Amendments& amendments) {
  const std::int64_t step = origin(false);
  timeline_.fork(iteration, amendments);
  std::erase_if(improvements_, [&](std::int64_t improvement) { return improvement >= iteration; });
  rows_seen_ = std::max<std::size_t>(timeline_.trace().size(), 1);
  aim(step);
}

std::int64_t Player::origin(bool forward) const {
  const Run& run = timeline_.run();
  if (!playing_ && !arrived_) return wanted_;
  return run.step() + (run.mid_phase() && !forward ? 1 : 0);
}

void Player::step(bool forward) {
  seek(origin(forward) + (forward ? 1 : -1));
}

void Player::iterate(bool forward) {
  const std::int64_t from = origin(forward);
  const std::int64_t earlier = std::max<std::int64_t>(listing().iteration_at(from) - 1, 0);
  seek(forward ? next_end(from) : std::min(from, listing().step_after(earlier)));
}

void Player::approach() {
  const bool new_ground = timeline_.run().step() == timeline_.furthest_step();
  const double start = clock_();
  arrived_ = wanted_evaluations_ > 0 ? timeline_.approach_move(wanted_, wanted_evaluations_, slice_work)
                                     : timeline_.approach(wanted_, slice_work);
  if (new_ground) milliseconds_worked_ += clock_() - start;
  if (arrived_) wanted_ = timeline_.run().step();
  ++revision_;
  for (const auto& trace = timeline_.trace(); rows_seen_ < trace.size(); ++rows_seen_) {
    const double before = trace[rows_seen_ - 1].best;
    const double best = trace[rows_seen_].best;
    if (best < before || (std::isnan(before) && !std::isnan(best)))
      improvements_.push_back(trace[rows_seen_].iteration);
  }
}

double Player::work(const Speed& speed) {
  const double start = clock_();
  for (double now = start; now - start < (arrived_ ? short_turn : long_turn); now = clock_()) {
    if (!arrived_) {
      approach();
      continue;
    }
    if (wanted_ >= std::min(listing().step_after(limit_), last_step())) playing_ = false;
    if (!playing_) return infinity;
    const double due = strode_at_ + speed.pause;
    if (now < due) return due - now;
    // A timer that is a little late does not slow the pace, and a long phase is not made up for.
    strode_at_ = now - due < speed.pause ? due : now;
    aim(speed.whole_iterations ? next_end(wanted_) : wanted_ + 1);
  }
  return 0;
}

Transport Player::transport() const {
  const bool concluded = timeline_.last_step() != unlimited;
  return {.playing = playing_,
          .settled = arrived_ && !playing_,
          .laborious = !arrived_ && clock_() - aimed_at_ > patience,
          .wanted_step = playing_ ? timeline_.run().step() : wanted_,
          .furthest_step = timeline_.furthest_step(),
          .limit = concluded ? listing().iteration_at(timeline_.last_step()) : limit_,
          .concluded = concluded,
          .improvements = improvements_};
}

}  // namespace swarmlab::web
