#pragma once

#include <functional>

#include "engine/core/timeline.hpp"
#include "web/protocol/messages.hpp"

namespace swarmlab::web {

/// Milliseconds since any fixed moment.
using Clock = std::function<double()>;

/// Play, pause, step and seek over one run's timeline. Commands only say where to go; work() goes there.
class Player {
 public:
  /// Playing pauses after every `stint` iterations.
  Player(Run run, std::int64_t stint, Clock clock);

  void play();

  /// Finishes a phase that is nearly over, and otherwise stops in its middle.
  void pause();

  /// With `evaluations`, on into the next phase until the run has made so many.
  void seek(std::int64_t step, std::int64_t evaluations = 0);

  void move(bool forward);
  void step(bool forward);
  void iterate(bool forward);

  /// Goes on under amendments that differ after `iteration`.
  void fork(std::int64_t iteration, const Amendments& amendments);

  /// The iteration on screen, or the one asked for.
  std::int64_t iteration() const { return listing().iteration_at(origin(false)); }

  /// Works for a few milliseconds. Returns how many may pass before it has more to do, up to infinity.
  double work(const Speed& speed);

  const Timeline& timeline() const { return timeline_; }
  bool playing() const { return playing_; }

  /// Whether it stands where it was last asked to, by the user or by playing.
  bool arrived() const { return arrived_; }

  /// Grows whenever the run may look different.
  std::uint64_t revision() const { return revision_; }

  double seconds() const { return milliseconds_worked_ / 1000; }
  Transport transport() const;

 private:
  const Listing& listing() const { return timeline_.run().listing(); }

  /// The finished step from which a move in this direction counts.
  std::int64_t origin(bool forward) const;

  std::int64_t next_end(std::int64_t step) const {
    return listing().step_after(listing().iteration_at(step + 1));
  }
  std::int64_t last_step() const;
  void aim(std::int64_t step, std::int64_t evaluations = 0);
  void approach();

  Timeline timeline_;
  std::int64_t stint_;
  std::int64_t limit_;
  Clock clock_;
  std::int64_t wanted_ = 0;
  std::int64_t wanted_evaluations_ = 0;
  bool arrived_ = false;
  bool playing_ = false;
  double aimed_at_ = 0;
  double strode_at_ = 0;
  double milliseconds_worked_ = 0;
  std::uint64_t revision_ = 0;
  std::vector<std::int64_t> improvements_;
  std::size_t rows_seen_ = 1;
};

}  // namespace swarmlab::web
