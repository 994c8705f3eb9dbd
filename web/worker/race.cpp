#include "web/worker/race.hpp"

#include <fmt/core.h>

#include <cmath>

#include "engine/formats/input_error.hpp"

namespace swarmlab::web {
namespace {

constexpr std::int64_t race_slice = 100'000;
constexpr double race_turn = 10;
constexpr double race_pace = 60;

std::vector<Entrant> default_lanes(const Study& study) {
  const std::string& own = study.algorithm->name;
  std::vector<Entrant> lanes{{own, study.parameters.changed()}, {own == "de" ? "pso" : "de"}};
  if (own != "random") lanes.push_back({"random"});
  return lanes;
}

}  // namespace

Race::Race(const Study& study, const RaceEntry& entry, Clock clock)
    : clock_(std::move(clock)), by_time_(entry.by_time), wanted_(entry.level) {
  const std::vector<Entrant> entrants = entry.lanes.empty() ? default_lanes(study) : entry.lanes;
  if (std::ssize(entrants) < fewest_lanes || std::ssize(entrants) > most_lanes) {
    throw InputError(
        fmt::format("a race takes {} to {} lanes, not {}", fewest_lanes, most_lanes, entrants.size()));
  }
  for (const Entrant& entrant : entrants) {
    within(fmt::format("Lane {}", lanes_.size() + 1), [&] {
      const Study entered(study.instance, entrant.algorithm, entrant.settings, study.seed);
      lanes_.push_back({entered, entered.start()});
    });
  }
}

double Race::spent_by(const Lane& lane) const {
  return by_time_ ? lane.milliseconds : static_cast<double>(lane.run.progress().evaluations);
}

/// Strides grow with the level, so that both the first particles and a million evaluations can be watched.
double Race::next_level() const {
  return std::ceil(wanted_ + std::max(by_time_ ? 1 : 10.0, wanted_ * 0.04));
}

void Race::play(bool playing) {
  playing_ = playing;
  pause_at_ = by_time_ ? 2000 : 200'000;
  while (pause_at_ <= wanted_) pause_at_ *= 5;
  // Pause answers at once: the lanes behind only catch up with the one ahead.
  if (!playing && !level()) {
    double ahead = reached_;
    for (const Lane& lane : lanes_) ahead = std::max(ahead, std::ceil(spent_by(lane)));
    wanted_ = std::min(wanted_, ahead);
  }
  ++revision_;
}

void Race::step() {
  playing_ = false;
  wanted_ = std::max(by_time_ ? 1 : 100.0, 2 * wanted_);
}

void Race::advance(Lane& lane) {
  const double start = clock_();
  // Short stretches, so that an improvement is plotted within 1% of where it happened.
  const std::int64_t made = lane.run.progress().evaluations;
  lane.run.advance(race_slice, {.evaluations = by_time_ ? unlimited
                                                        : std::min(made + made / 100 + 1,
                                                                   static_cast<std::int64_t>(wanted_))});
  lane.milliseconds += clock_() - start;
  lane.idleness.watch(lane.run);
  const Cost best = lane.run.progress().best.cost;
  if (!best.feasible() || (!lane.bests.empty() && lane.bests.back() <= best.objective)) return;
  lane.spent.push_back(std::min(spent_by(lane), wanted_));
  lane.bests.push_back(best.objective);
}

double Race::work() {
  for (const double start = clock_(); !level();) {
    Lane* last = nullptr;
    for (Lane& lane : lanes_) {
      if (!lane.finished() && spent_by(lane) < (last == nullptr ? wanted_ : spent_by(*last))) last = &lane;
    }
    if (last == nullptr) {
      reached_ = wanted_;
      ++revision_;
      const bool all_done =
          std::all_of(lanes_.begin(), lanes_.end(), [](const Lane& lane) { return lane.finished(); });
      if (reached_ >= pause_at_ || all_done) playing_ = false;
      return playing_ ? 0 : infinity;
    }
    advance(*last);
    if (clock_() - start >= race_turn) return 0;
  }
  if (!playing_) return infinity;
  if (clock_() < strode_at_ + race_pace) return std::max(1.0, strode_at_ + race_pace - clock_());
  strode_at_ = clock_();
  wanted_ = std::min(next_level(), pause_at_);
  return 0;
}

RaceEntry Race::entry() const {
  RaceEntry entry{{}, by_time_, reached_};
  for (const Lane& lane : lanes_)
    entry.lanes.push_back({lane.study.algorithm->name, lane.study.parameters.changed()});
  return entry;
}

RaceView Race::view() const {
  RaceView view{{}, by_time_, playing_, reached_};
  for (const Lane& lane : lanes_) {
    const Progress& progress = lane.run.progress();
    const NamedInstance& instance = lane.study.instance;
    view.lanes.push_back({static_cast<int>(lane.study.algorithm - instance.problem->algorithms.data()),
                          settings_text(lane.study.parameters.changed(), ' '),
                          progress.best.cost,
                          progress.iteration,
                          progress.evaluations,
                          lane.milliseconds,
                          lane.finished(),
                          {},
                          lane.spent,
                          lane.bests});
    if (progress.best.cost < Cost::worst())
      view.lanes.back().picture = instance.data->picture(progress.best.plan, progress.best.keys);
  }
  return view;
}

}  // namespace swarmlab::web
