#include <fmt/core.h>

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "engine/core/idleness.hpp"
#include "engine/core/trace.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/picture/svg.hpp"
#include "engine/search/population.hpp"
#include "engine/search/vector_code.hpp"
#include "native/inputs.hpp"
#include "native/outputs.hpp"
#include "native/terminal.hpp"

namespace swarmlab::native {
namespace {

/// About a millisecond between looks at the clock and at Ctrl-C.
constexpr std::int64_t slice_work = 1'000'000;

double target_of(const std::string& text, const NamedInstance& instance) {
  if (const auto value = stated_target(text)) return *value;
  if (instance.known) return instance.known->value;
  throw InputError(
      fmt::format("--target best-known: no value is known for {}; give a number", in_quotes(instance.name)));
}

Limits limits_of(const experiments::Budget& budget, const FlagValue& target, const Study& study) {
  // A target may be out of reach, so on its own it leaves the default limit in place.
  Limits limits = budget.limits(study.default_iterations());
  if (target) limits.target = target_of(*target, study.instance);
  return limits;
}

void choose_code() {
  const char* name = std::getenv("SWARMLAB_CODE");
  if (name != nullptr && *name != '\0') use_code(within("SWARMLAB_CODE", [&] { return code_named(name); }));
}

std::string standing_text(const Progress& progress, double seconds) {
  return fmt::format("iteration {}  best {}  {} evaluations  {:.1f} s", readable(progress.iteration),
                     cost_text(progress.best.cost), readable(progress.evaluations), seconds);
}

struct Drive {
  double seconds = 0;
  bool idle = false;
};

Drive drive(Run& run, const Limits& limits, double time_limit, OutputFile* trace) {
  const double start = steady_seconds();
  ProgressLine line;
  Idleness idleness;
  double seconds = 0;
  double shown_at = 0;
  bool idle = false;
  if (trace != nullptr) trace->write(trace_header);
  for (bool stop = false; !stop;) {
    run.advance(slice_work, limits);
    seconds = steady_seconds() - start;
    idleness.watch(run);
    idle = limits.iterations == unlimited && idleness.lasts(run);
    stop = idle || run.reached(limits) ||
           (run.progress().evaluations > 0 && (seconds >= time_limit || interrupted()));
    if (trace != nullptr && (stop || run.between_iterations())) trace->write(csv_line(measure(run.search())));
    if (seconds < shown_at + 0.1) continue;
    shown_at = seconds;
    line.show(standing_text(run.progress(), seconds));
  }
  return {seconds, idle};
}

std::string stop_reason(const Run& run, const Limits& limits) {
  if (run.progress().proved)
    return run.progress().best.cost.feasible() ? "proved optimal" : "proved infeasible";
  if (!run.reached(limits)) return interrupted() ? "interrupted" : "time limit";
  if (Slice{.target = limits.target}.limit_reached(run.progress())) return "target reached";
  if (run.concluded()) return "the algorithm's own stop rule";
  return run.progress().evaluations >= limits.evaluations ? "evaluation limit" : "iteration limit";
}

void print_report(const Study& study, const Run& run, const Json& result, const std::string& reason) {
  const NamedInstance& instance = study.instance;
  const auto row = [](std::string_view label, const std::string& value) {
    fmt::print("{:<19} {}\n", label, value);
  };
  std::string method = fmt::format("{}, seed {}", study.algorithm->name, study.seed);
  for (const auto& [key, value] : study.parameters.changed()) method += fmt::format(", {}={}", key, value);
  const double objective = run.progress().best.cost.objective;
  const Picture picture = instance.data->picture(run.progress().best.plan, {});

  row("Instance", fmt::format("{} ({})", printable(instance.name), instance.data->size()));
  row("Algorithm", method);
  row("Stopped",
      fmt::format("{}, after {}, {} and {:.2f} s", reason, counted(run.progress().iteration, "iteration"),
                  counted(run.progress().evaluations, "evaluation"), result["seconds"].get<double>()));
  row(instance.problem->objective, exact_text(objective) + (result["feasible"] ? "" : " (not feasible)"));
  if (instance.known) {
    row(instance.known->label(),
        fmt::format("{} (gap {})", exact_text(instance.known->value), instance.known->gap(objective)));
  }
  for (const Figure& figure : picture.figures) row(figure.label, figure.value);
  fmt::print("\n{}\n", picture.words);
}

}  // namespace

ExitStatus solve(const Arguments& arguments) {
  const Study study(instance_of(arguments), arguments.algorithm.value_or(""),
                    assignments_of(arguments.set, "--set"), seed_of(arguments));
  const experiments::Budget budget = budget_of(arguments);
  const Limits limits = limits_of(budget, arguments.target, study);
  const Problem& problem = *study.instance.problem;
  if (arguments.sol && !problem.write_solution) {
    throw InputError(fmt::format("--sol: {} has no .sol format; --json prints its solution", problem.name));
  }
  choose_code();
  Run run = study.start();
  catch_interrupts();
  Outputs outputs;
  if (study.instance.built_in == nullptr) outputs.protect(arguments.source, "the instance");
  OutputFile* trace = outputs.open(arguments.trace, "--trace");
  OutputFile* svg = outputs.open(arguments.svg, "--svg");
  OutputFile* sol = outputs.open(arguments.sol, "--sol");

  const Drive driven = drive(run, limits, budget.seconds.value_or(infinity), trace);
  const Json result = study.result(run, driven.seconds);
  if (arguments.json) {
    fmt::print("{}", json_text(result));
  } else {
    print_report(study, run, result, driven.idle ? "nothing left to try" : stop_reason(run, limits));
  }
  if (trace != nullptr) trace->finish();
  if (sol != nullptr) sol->finish(problem.write_solution(result));
  if (svg != nullptr) {
    const Candidate& best = run.progress().best;
    const std::string caption = caption_of(study.instance.name, problem.objective, best.cost.objective);
    svg->finish(svg_of(study.instance.data->picture(best.plan, best.keys), caption));
  }
  return result["feasible"] ? success : violation;
}

}  // namespace swarmlab::native
