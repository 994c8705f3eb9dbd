#include "engine/experiment/trial_run.hpp"

#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/formats/numbers.hpp"

namespace swarmlab::experiments {
namespace {

/// About a millisecond between looks at the clock.
constexpr std::int64_t trial_slice = 1'000'000;

double to_microseconds(double seconds) {
  return std::round(seconds * 1e6) / 1e6;
}

std::string duration_text(double seconds) {
  if (seconds < 90) return fmt::format("{:.0f} s", std::ceil(seconds));
  if (seconds < 90 * 60) return fmt::format("{:.0f} min", seconds / 60);
  return readable(seconds / 3600, 1) + " h";
}

}  // namespace

TrialRun::TrialRun(const Experiment& experiment, int trial)
    : trial_(trial),
      study_(experiment.study(experiment.trial(trial))),
      limits_(experiment.limits(experiment.trial(trial), study_)),
      time_limit_(experiment.budget(experiment.trial(trial)).seconds.value_or(infinity)),
      run_(study_.start()) {}

bool TrialRun::advance(const Clock& clock, double seconds) {
  const double start = clock();
  const double earlier = seconds_;
  while (!over()) {
    work_one_slice();
    const double spent = clock() - start;
    seconds_ = earlier + spent;
    note_improvement();
    if (spent >= seconds) break;
  }
  return over();
}

bool TrialRun::over() const {
  if (run_.reached(limits_) || (seconds_ >= time_limit_ && run_.progress().evaluations > 0)) return true;
  return limits_.iterations == unlimited && idleness_.lasts(run_);
}

void TrialRun::work_one_slice() {
  // A target just below the best so far ends the slice at the very evaluation that improves on it.
  Limits until_better = limits_;
  const Cost& best = run_.progress().best.cost;
  until_better.target = std::nextafter(best.feasible() ? best.objective : infinity, -infinity);
  run_.advance(trial_slice, until_better);
  idleness_.watch(run_);
}

void TrialRun::note_improvement() {
  const Progress& progress = run_.progress();
  const Cost& best = progress.best.cost;
  if (!best.feasible() || (!curve_.empty() && best.objective >= curve_.back().objective)) return;
  const Improvement point{progress.evaluations, progress.iteration, to_microseconds(seconds_),
                          best.objective};
  if (curve_.size() > 1 && progress.evaluations - stretch_start_ <= stretch_start_ / 34) {
    curve_.back() = point;
  } else {
    curve_.push_back(point);
    stretch_start_ = progress.evaluations;
  }
}

Record TrialRun::record() const {
  const Json result = study_.result(run_, seconds_);
  const Progress& progress = run_.progress();
  Record record{.trial = trial_,
                .feasible = result["feasible"].get<bool>(),
                .proved = progress.proved,
                .iterations = progress.iteration,
                .evaluations = progress.evaluations,
                .step = run_.step(),
                .whole = run_.between_iterations(),
                .seconds = to_microseconds(seconds_),
                .state = result["state"].get<std::string>(),
                .solution = result["solution"].dump(),
                .curve = curve_};
  if (result["objective"].is_number()) record.objective = result["objective"].get<double>();
  for (const Figure& figure : study_.instance.data->picture(progress.best.plan, {}).figures) {
    record.figures += fmt::format("{}{} {}", record.figures.empty() ? "" : "; ", figure.label, figure.value);
  }
  return record;
}

std::string progress_text(int done, int total, int fresh, double seconds) {
  std::string text = fmt::format("{} of {}", readable(done), counted(total, "run"));
  if (fresh == 0 || done == total) return text;
  return fmt::format("{}, about {} left", text, duration_text(seconds / fresh * (total - done)));
}

}  // namespace swarmlab::experiments
