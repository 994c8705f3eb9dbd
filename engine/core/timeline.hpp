#pragma once

#include <deque>
#include <map>
#include <vector>

#include "engine/core/camera.hpp"
#include "engine/core/run.hpp"
#include "engine/core/trace.hpp"

namespace swarmlab {

/// A run that can also go back: it restores a checkpoint and replays from there. Checkpoints are thinned
/// to a memory budget, and a long phase is replayed by its shortcut.
class Timeline {
 public:
  /// Where every member stood after each of the last few iterations, oldest first.
  using Trails = std::deque<std::vector<Spot>>;

  explicit Timeline(Run run, std::size_t budget_bytes = std::size_t{128} << 20);

  /// Does about `work` towards standing at `step`, and returns whether it stands there, or at the
  /// earlier step where the algorithm stops itself.
  bool approach(std::int64_t step, std::int64_t work = unlimited);

  /// Likewise, to where the phase after `step` has made the run's `evaluations`-th, or else to its end.
  bool approach_move(std::int64_t step, std::int64_t evaluations, std::int64_t work = unlimited);

  /// Forgets the end of `iteration` and all after it, to go there again under new amendments.
  void fork(std::int64_t iteration, const Amendments& amendments);

  const Run& run() const { return now_.run; }
  const Trails& trails() const { return now_.trails; }

  /// As it stood after the last finished iteration. It is kept here so that it depends on the step alone.
  const Camera& camera() const { return now_.camera; }

  /// The state at the start of the current iteration.
  const Run& before() const { return before_.run; }

  /// A row for every iteration ever finished, also those ahead of the current step.
  const std::vector<TraceRow>& trace() const { return trace_; }

  std::int64_t furthest_step() const { return furthest_step_; }

  /// Where the algorithm stops itself, once the run has been there.
  std::int64_t last_step() const { return last_step_; }

  /// What checkpoints and shortcuts hold.
  std::size_t bytes() const { return checkpoint_bytes_ + shortcut_bytes_; }

 private:
  struct Snapshot {
    Run run;
    Trails trails;
    Camera camera;
  };

  struct Checkpoint {
    Snapshot snapshot;
    std::size_t bytes;
  };

  void jump_towards(std::int64_t step);
  void advance(std::int64_t work, std::int64_t evaluations = unlimited);
  void keep_shortcut();
  void close_iteration();
  void keep_checkpoint();

  Snapshot now_;
  Snapshot before_;
  std::map<std::int64_t, Checkpoint> checkpoints_;  // By step; each stands at the start of an iteration.
  std::map<std::int64_t, Shortcut> shortcuts_;      // By the step that they reach.
  std::vector<TraceRow> trace_;
  std::size_t budget_bytes_;
  std::size_t checkpoint_bytes_ = 0;
  std::size_t shortcut_bytes_ = 0;
  std::int64_t stride_ = 1;
  std::int64_t furthest_step_ = 0;
  std::int64_t last_step_ = unlimited;
};

}  // namespace swarmlab
