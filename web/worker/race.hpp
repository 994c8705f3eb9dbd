#pragma once

#include "engine/core/idleness.hpp"
#include "web/worker/address.hpp"
#include "web/worker/player.hpp"

namespace swarmlab::web {

/// Several runs on one instance and seed. They take turns, and are only ever shown level.
class Race {
 public:
  /// Without lanes, the study's own algorithm meets the baseline and one more. Bad lanes are InputErrors.
  Race(const Study& study, const RaceEntry& entry, Clock clock);

  void play(bool playing);
  void step();

  /// Works for a few milliseconds. Returns how many may pass before it has more to do, up to infinity.
  double work();

  bool level() const { return reached_ == wanted_; }
  bool playing() const { return playing_; }
  std::uint64_t revision() const { return revision_; }

  RaceEntry entry() const;
  RaceView view() const;

 private:
  struct Lane {
    Study study;
    Run run;
    double milliseconds = 0;
    std::vector<double> spent;
    std::vector<double> bests;
    Idleness idleness;

    bool finished() const { return run.concluded() || idleness.lasts(run); }
  };

  double spent_by(const Lane& lane) const;
  double next_level() const;
  void advance(Lane& lane);

  std::vector<Lane> lanes_;
  Clock clock_;
  bool by_time_;
  bool playing_ = false;
  double wanted_;
  double reached_ = 0;
  double pause_at_ = 0;
  double strode_at_ = -infinity;
  std::uint64_t revision_ = 0;
};

}  // namespace swarmlab::web
