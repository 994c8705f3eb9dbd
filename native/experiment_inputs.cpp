#include "native/experiment_inputs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/loading.hpp"
#include "native/files.hpp"
#include "native/inputs.hpp"

namespace swarmlab::native {
namespace {

namespace fs = std::filesystem;
using experiments::Budget;
using experiments::Design;
using experiments::Source;

/// "inertia=0.4,0.6,0.9".
experiments::Sweep sweep_of(const std::pair<std::string, std::string>& assignment) {
  experiments::Sweep sweep{assignment.first};
  for (const std::string_view word : comma_list(assignment.second)) {
    const auto value = parse_number(word);
    if (!value) throw InputError("--sweep takes KEY=A,B,C with numbers, not " + in_quotes(assignment.second));
    sweep.values.push_back(*value);
  }
  return sweep;
}

/// None where the design's own budgets stand.
std::optional<Budget> chosen_budget(const Arguments& arguments) {
  Budget budget = budget_of(arguments);
  if (!arguments.experiment.own_limits) return budget.own() ? std::nullopt : std::optional(budget);
  if (!budget.own()) throw InputError("--own-limits does not go with another limit");
  return budget;
}

/// Keeps what the design says of the algorithms that it already has.
void choose_entrants(Design& design, const std::string& names) {
  std::vector<experiments::Entrant> chosen;
  for (const std::string_view name : comma_list(names)) {
    if (name.empty()) throw InputError("--algorithms takes names between commas, not " + in_quotes(names));
    const std::size_t before = chosen.size();
    std::copy_if(design.entrants.begin(), design.entrants.end(), std::back_inserter(chosen),
                 [&](const experiments::Entrant& entrant) { return entrant.algorithm == name; });
    if (chosen.size() == before) chosen.push_back({std::string(name)});
  }
  design.entrants = std::move(chosen);
}

void choose_target(Design& design, const std::string& text) {
  design.target = stated_target(text);
  design.stop_at_known = !design.target;
  // An experiment's file holds no larger number, and --save must write one that can be read.
  if (design.target)
    design.target = std::clamp(*design.target, -largest_exact_integer, largest_exact_integer);
}

void apply_reading_options(Design& design, const Arguments& arguments) {
  const ReadOptions options = read_options_of(arguments);
  if (arguments.instance) experiments::numbers_in("--instance", *arguments.instance);
  for (Source& source : design.sources) {
    if (arguments.instance) source.numbers = *arguments.instance;
    if (source.kind == Source::Kind::generated) continue;
    if (!options.problem.empty()) source.reading.problem = options.problem;
    if (options.jobs) source.reading.jobs = options.jobs;
    if (options.customers) source.reading.customers = options.customers;
    source.reading.with.insert(source.reading.with.end(), options.with.begin(), options.with.end());
    for (const auto& [option, value] : options.answers) source.reading.answer(option, value);
  }
}

void apply_flags(Design& design, const Arguments& arguments) {
  const ExperimentArguments& flags = arguments.experiment;
  apply_reading_options(design, arguments);
  if (flags.algorithms) choose_entrants(design, *flags.algorithms);
  if (design.entrants.empty()) throw InputError("--algorithms is required, as in --algorithms pso,de");
  for (auto& setting : assignments_of(arguments.set, "--set")) design.settings.push_back(std::move(setting));
  if (!flags.sweeps.empty()) design.sweeps.clear();
  for (const auto& sweep : assignments_of(flags.sweeps, "--sweep")) design.sweeps.push_back(sweep_of(sweep));
  if (flags.seeds)
    design.seeds = static_cast<int>(parse_integer("--seeds", *flags.seeds, 1, experiments::most_trials));
  if (flags.first_seed) {
    design.first_seed =
        parse_integer("--first-seed", *flags.first_seed, 0, largest_seed - experiments::most_trials);
  }
  if (arguments.target) choose_target(design, *arguments.target);
  if (const auto budget = chosen_budget(arguments)) {
    design.budget = *budget;
    for (Source& source : design.sources) source.budget.reset();
    for (experiments::Entrant& entrant : design.entrants) entrant.budget.reset();
  }
}

}  // namespace

ExperimentInputs::ExperimentInputs(const Arguments& arguments) {
  const char* benchmarks = std::getenv("SWARMLAB_BENCHMARKS");
  data_ = arguments.experiment.data.value_or(benchmarks != nullptr ? benchmarks : "");
  if (arguments.experiment.words.empty()) throw InputError("name instances or an experiment; see --help");
  for (const std::string& word : arguments.experiment.words) add_word(word, arguments);
  apply_flags(design_, arguments);
}

void ExperimentInputs::add_word(const std::string& word, const Arguments& arguments) {
  if (built_in_instance(word)) return design_.sources.push_back({.name = word});
  std::optional<Design> whole = experiments::built_in_design(word);
  if (!whole) {
    if (word != "-" && !may_exist(word)) {
      throw InputError(
          printable(word),
          "no such file, built-in instance or built-in experiment; `swarmlab list` and `swarmlab "
          "experiment --list` show them");
    }
    const std::string& bytes = bytes_at(word);
    within(printable(display_name(word)), [&] {
      if (experiments::is_design(bytes)) whole = experiments::read_design(bytes);
    });
    if (!whole) return design_.sources.push_back({Source::Kind::file, word});
    folder_ = fs::path(word).parent_path().string();
  }
  if (arguments.experiment.words.size() > 1) {
    throw InputError(printable(word), "this is a whole experiment, and takes no other instances beside it");
  }
  design_ = std::move(*whole);
}

std::string ExperimentInputs::located(const std::string& name) const {
  if (name == "-") return name;
  const fs::path near = fs::path(folder_) / name;
  const fs::path far = fs::path(data_) / name;
  return (may_exist(near) || data_.empty() ? near : far).string();
}

const std::string& ExperimentInputs::bytes_at(const std::string& path) {
  if (files_.count(path) == 0) files_.emplace(path, read_file(path));
  return files_.at(path);
}

experiments::Experiment ExperimentInputs::load() {
  Design design = design_;
  for (Source& source : design.sources) {
    if (source.kind == Source::Kind::file && source.name == "-") source.name = display_name("-");
  }
  return experiments::Experiment(std::move(design), [&](const std::string& name) {
    return bytes_at(name == display_name("-") && files_.count("-") > 0 ? "-" : located(name));
  });
}

std::string ExperimentInputs::text_for(const std::string& path) const {
  Design design = design_;
  for (Source& source : design.sources) {
    if (source.kind != Source::Kind::file) continue;
    if (source.name == "-") throw InputError("--save needs the instance in a file, not on standard input");
    const fs::path near = fs::path(folder_) / source.name;
    // A public set's path stays as it is, to be found under --data on any machine.
    if (may_exist(near)) source.name = fs::proximate(near, fs::absolute(path).parent_path()).generic_string();
  }
  return design_text(design);
}

void ExperimentInputs::protect_in(Outputs& outputs) const {
  for (const auto& file : files_) outputs.protect(file.first, "an input");
}

}  // namespace swarmlab::native
