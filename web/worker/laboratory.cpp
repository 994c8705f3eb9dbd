#include "web/worker/laboratory.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/experiment/exports.hpp"
#include "engine/experiment/trial_run.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab::web {
namespace {

using experiments::Design;
using experiments::Source;

PoolJob job_of(const Design& design, const Shelf& shelf) {
  PoolJob job{experiments::design_text(design)};
  for (const Shelf::File& file : shelf.files()) {
    if (std::none_of(design.sources.begin(), design.sources.end(), [&](const Source& source) {
          return source.kind == Source::Kind::file && file_named_by(source.name) == file->name;
        }))
      continue;
    job.file_names.push_back(file->name);
    job.file_texts.push_back(file->text);
  }
  return job;
}

experiments::Budget budget_of(const ExperimentForm& form) {
  using Unit = ExperimentForm::Unit;
  std::string digits = form.budget;
  if (form.unit != Unit::seconds) std::erase(digits, ',');
  if (form.unit == Unit::evaluations)
    return {.evaluations = parse_integer("The budget", digits, 1, largest_seed)};
  if (form.unit == Unit::iterations)
    return {.iterations = parse_integer("The budget", digits, 0, most_iterations)};
  const auto seconds = parse_number(digits);
  if (!seconds || *seconds <= 0)
    throw InputError("The budget must be a number of seconds above 0, not " + in_quotes(digits));
  return {.seconds = seconds};
}

experiments::Sweep sweep_of(const ExperimentForm::Sweep& typed) {
  experiments::Sweep sweep{typed.parameter};
  std::string spaced = typed.values;
  std::replace(spaced.begin(), spaced.end(), ',', ' ');
  for (const std::string_view word : split(spaced, ' ')) {
    const auto value = parse_number(word);
    if (value) sweep.values.push_back(*value);
    if (!value && !word.empty())
      throw InputError("The values of " + typed.parameter, in_quotes(word) + " is not a number");
  }
  if (sweep.values.empty())
    throw InputError(fmt::format("Give the values of {} to try, such as 0.4 0.6 0.8", typed.parameter));
  return sweep;
}

Design design_of(const ExperimentForm& form, const Selection& selection) {
  if (form.instances.empty() || form.algorithms.empty())
    throw InputError("Choose at least one instance and one algorithm");
  const Problem& problem = *selection.study().instance.problem;
  Design design{.title = problem.title,
                .seeds = static_cast<int>(parse_integer("Seeds", form.seeds, 1, 10'000)),
                .budget = budget_of(form),
                .stop_at_known = form.stop_at_known};
  for (const int option : form.instances) {
    // The user's own are written into the design, so that its file runs anywhere.
    const NamedInstance instance = selection.instance_at(option);
    design.sources.push_back(instance.built_in != nullptr
                                 ? Source{Source::Kind::built_in, instance.name}
                                 : Source{Source::Kind::written, instance.json().dump()});
  }
  for (const int option : form.algorithms) {
    if (option < std::ssize(problem.algorithms)) design.entrants.push_back({problem.algorithms[option].name});
  }
  for (const ExperimentForm::Sweep& sweep : form.sweeps) {
    if (!sweep.parameter.empty()) design.sweeps.push_back(sweep_of(sweep));
  }
  return design;
}

}  // namespace

void Laboratory::load_built_in(int place) {
  if (place >= 0)
    return load(experiments::built_in_design(experiments::built_in_design_names().at(place)).value());
  loaded_.reset();
  news_ = true;
}

void Laboratory::load(Design design) {
  loaded_ = std::move(design);
  experiment_.reset();
  records_.clear();
  cancel();
}

Delivery Laboratory::start(const ExperimentForm& form, const Selection& selection) {
  const Design design = loaded_ ? *loaded_ : design_of(form, selection);
  const PoolJob job = job_of(design, selection.shelf());
  experiment_ = experiments::Experiment(design, reader_of(job));
  records_.clear();
  running_ = news_ = true;
  started_at_ = clock_();
  quiet_until_ = 0;
  return {Delivery::Kind::pool_job, "", encoded(job), experiment_->trials()};
}

void Laboratory::record(const std::string& line) {
  if (!running_) return;
  add_record(*experiment_, records_, line);
  running_ = std::ssize(records_) < experiment_->trials();
  news_ = true;
}

void Laboratory::cancel() {
  running_ = false;
  news_ = true;
}

std::pair<Selection, Address> Laboratory::replay(int trial, const Selection& selection) const {
  const auto found = records_.find(trial);
  if (found == records_.end()) throw InputError(fmt::format("run {} has not been made", trial + 1));
  const experiments::Record& record = found->second;
  const Study study = experiment_->study(experiment_->trial(trial));
  Address place;
  place.stand_at(study.start().listing(), std::max<std::int64_t>(record.step, 1));
  if (!record.whole) place.evaluation = record.evaluations;
  return {selection.with_study(study), place};
}

Delivery Laboratory::deliver(Delivery::Kind kind) const {
  using Kind = Delivery::Kind;
  if (!experiment_) throw InputError("Run the experiment first");
  if (kind == Kind::runs_csv)
    return {kind, "experiment-runs.csv", experiments::runs_csv(*experiment_, records_)};
  if (kind == Kind::runs_json)
    return {kind, "experiment-results.json", experiments::results_json(*experiment_, records_)};
  if (kind == Kind::design) return {kind, "experiment.json", experiments::design_text(experiment_->design())};
  const experiments::Report report = experiments::report_of(*experiment_, records_);
  if (kind == Kind::markdown) return {kind, "experiment.md", experiments::report_markdown(report)};
  return {kind, "experiment.tex", experiments::report_latex(report)};
}

std::optional<ExperimentView> Laboratory::take_view() {
  const double start = clock_();
  if (!news_ || (running_ && start < quiet_until_)) return {};
  news_ = false;
  ExperimentView view{.loaded = loaded_.has_value(), .running = running_};
  for (const std::string& name : experiments::built_in_design_names())
    view.built_ins.push_back(experiments::built_in_design(name)->title);
  if (loaded_) view.report = {.title = loaded_->title, .about = loaded_->about, .setting = loaded_->needs};
  if (!experiment_) return view;
  const auto done = static_cast<int>(records_.size());
  const int total = experiment_->trials();
  view.share = static_cast<double>(done) / total;
  view.progress = running_ ? experiments::progress_text(done, total, done, (start - started_at_) / 1000)
                           : fmt::format("{} {} of {}", done < total ? "Cancelled after" : "Finished",
                                         readable(done), counted(total, "run"));
  view.report = experiments::report_of(*experiment_, records_);
  if (!running_) view.runs = experiments::runs_table(*experiment_, records_);
  // A large report must not take the pool's time.
  quiet_until_ = done == 0 ? 0 : clock_() + 200 + 10 * (clock_() - start);
  return view;
}

}  // namespace swarmlab::web
