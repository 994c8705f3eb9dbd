#include <fmt/core.h>

#include <algorithm>

#include "engine/experiment/exports.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "native/experiment_inputs.hpp"
#include "native/inputs.hpp"
#include "native/journal_file.hpp"
#include "native/terminal.hpp"
#include "native/trial_pool.hpp"

namespace swarmlab::native {
namespace {

using experiments::Experiment;
using experiments::Records;

void list_experiments() {
  experiments::ReportTable table{"Built-in experiments",
                                 "* Needs a public benchmark set; running it says how to get that.",
                                 {"Name", "Title"},
                                 {},
                                 2};
  for (const std::string& name : experiments::built_in_design_names()) {
    const experiments::Design design = experiments::built_in_design(name).value();
    table.rows.push_back({name, design.title + (design.needs.empty() ? "" : " *")});
  }
  fmt::print("{}", plain_table(table));
}

/// The trials that this process answers for.
std::vector<int> own_trials(const Experiment& experiment, const ExperimentArguments& flags) {
  const std::string text = flags.shard.value_or("1/1");
  const auto parts = split(text, '/');
  if (parts.size() != 2) throw InputError("--shard takes K/N, as in 2/8, not " + in_quotes(text));
  const auto shards =
      static_cast<int>(parse_integer("N in --shard K/N", parts[1], 1, experiments::most_trials));
  const auto shard = parse_integer("K in --shard K/N", parts[0], 1, shards) - 1;
  if (flags.shard && !flags.journal)
    throw InputError("--shard needs --journal FILE, for --merge to read later");
  std::vector<int> trials;
  for (int trial = 0; trial < experiment.trials(); ++trial) {
    if (experiments::shard_of(trial, shards) == shard) trials.push_back(trial);
  }
  return trials;
}

/// The files that the report goes to, where they are asked for.
struct Exports {
  OutputFile* csv;
  OutputFile* markdown;
  OutputFile* latex;
  OutputFile* svg;
};

void write_report(const Experiment& experiment, const Records& records, const Arguments& arguments,
                  const Exports& exports) {
  const auto times = arguments.experiment.no_times ? experiments::Times::left_out : experiments::Times::shown;
  const experiments::Report report = report_of(experiment, records, times);
  fmt::print("{}", arguments.json ? results_json(experiment, records, times) : report_text(report));
  if (exports.csv != nullptr) exports.csv->finish(runs_csv(experiment, records, times));
  if (exports.markdown != nullptr) exports.markdown->finish(report_markdown(report));
  if (exports.latex != nullptr) exports.latex->finish(report_latex(report));
  if (exports.svg != nullptr) exports.svg->finish(report_svg(report));
}

std::vector<int> missing_trials(std::vector<int> trials, const Records& records) {
  std::erase_if(trials, [&](int trial) { return records.count(trial) > 0; });
  return trials;
}

ExitStatus status_of(const std::vector<int>& trials, const Records& records,
                     const ExperimentArguments& flags) {
  if (const std::size_t missing = missing_trials(trials, records).size(); missing > 0) {
    fmt::print(stderr, "swarmlab: {} of {} missing; {}\n", readable(missing), counted(trials.size(), "run"),
               flags.journal         ? "the same command goes on from here"
               : flags.merge.empty() ? "with --journal FILE an experiment can be resumed"
                                     : "finish the shards, or add --journal FILE to make them now");
    return incomplete;
  }
  const auto feasible = [](const auto& entry) { return entry.second.feasible; };
  return flags.shard || std::any_of(records.begin(), records.end(), feasible) ? success : violation;
}

}  // namespace

ExitStatus experiment(const Arguments& arguments) {
  const ExperimentArguments& flags = arguments.experiment;
  if (flags.list) {
    list_experiments();
    return success;
  }
  ExperimentInputs inputs(arguments);
  const Experiment planned = inputs.load();
  for (const auto& subject : planned.subjects()) print_warnings(subject.instance, subject.instance.name);
  const std::vector<int> trials = own_trials(planned, flags);
  const int threads = flags.threads ? static_cast<int>(parse_integer("--threads", *flags.threads, 1, 1024))
                                    : usable_processors();
  Outputs outputs;
  inputs.protect_in(outputs);
  for (const std::string& path : flags.merge) outputs.protect(path, "--merge");
  if (flags.journal) outputs.claim(*flags.journal, "--journal");
  if (flags.save) {
    outputs.open(flags.save, "--save")->finish(inputs.text_for(*flags.save));
    fmt::print(stderr, "swarmlab: saved an experiment of {}\n", counted(planned.trials(), "run"));
    return success;
  }

  catch_interrupts();
  Records records;
  for (const std::string& path : flags.merge) read_journal(path, planned, records);
  const Exports exports{outputs.open(flags.csv, "--csv"), outputs.open(flags.markdown, "--markdown"),
                        outputs.open(flags.latex, "--latex"), outputs.open(arguments.svg, "--svg")};
  std::optional<JournalFile> journal;
  if (flags.journal) journal.emplace(*flags.journal, planned, records);
  if (flags.merge.empty() || journal) {
    const std::vector<int> missing = missing_trials(trials, records);
    const auto earlier = static_cast<int>(trials.size() - missing.size());
    if (earlier > 0)
      fmt::print(stderr, "swarmlab: {} of {} already done\n", readable(earlier),
                 counted(trials.size(), "run"));
    run_trials(planned, missing, earlier, threads, [&](experiments::Record record) {
      if (journal) journal->append(record);
      keep(planned, records, std::move(record));
    });
  }
  write_report(planned, records, arguments, exports);
  return status_of(trials, records, flags);
}

}  // namespace swarmlab::native
