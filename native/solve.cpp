#include <fmt/core.h>

#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <nlohmann/json.hpp>

#include "engine/core/idleness.hpp"
#include "engine/core/trace.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/picture/svg.hpp"
#include "engine/search/vector_code.hpp"
#include "native/files.hpp"
#include "native/inputs.hpp"
#include "native/terminal.hpp"

namespace swarmlab::native {
namespace {

/// About a millisecond between looks at the clock and at Ctrl-C.
constexpr std::int64_t slice_work = 1'000'000;

double target_of(const std::string& text, const NamedInstance& instance) {
  if (text == "best-known") {
    if (instance.known) return instance.known->value;
    throw InputError(fmt::format("--target best-known: no value is known for {}; give a number",
                                 in_quotes(instance.name)));
  }
  const auto value = parse_number(text);
  if (!value) throw InputError("--target must be a number or best-known, not " + in_quotes(text));
  return *value;
}

Limits limits_of(const Arguments& arguments, const Study& study) {
  Limits limits;
  // A target may be out of reach, so on its own it leaves the default limit in place.
  if (!arguments.evaluations && !arguments.time_limit) limits.iterations = study.default_iterations();
  const auto most = static_cast<std::int64_t>(largest_exact_integer);
  if (arguments.iterations) limits.iterations = parse_integer("--iterations", *arguments.iterations, 0, most);
  if (arguments.evaluations)
    limits.evaluations = parse_integer("--evaluations", *arguments.evaluations, 1, most);
  if (arguments.target) limits.target = target_of(*arguments.target, study.instance);
  return limits;
}

double time_limit_of(const Arguments& arguments) {
  if (!arguments.time_limit) return infinity;
  const auto seconds = parse_number(*arguments.time_limit);
  if (seconds && *seconds > 0) return *seconds;
  throw InputError("--time-limit must be a number of seconds above 0, not " +
                   in_quotes(*arguments.time_limit));
}

std::optional<OutputFile> output_of(const Arguments::Value& path, const Arguments& arguments) {
  if (!path) return {};
  std::error_code absent;
  if (std::filesystem::equivalent(*path, arguments.source, absent)) {
    throw InputError(printable(*path), "this is the instance's file, and would be overwritten");
  }
  return OutputFile(*path);
}

void require_different_outputs(const Arguments& arguments) {
  using Output = std::pair<const char*, const Arguments::Value&>;
  const Output outputs[] = {{"--trace", arguments.trace}, {"--svg", arguments.svg}, {"--sol", arguments.sol}};
  std::error_code absent;
  for (const Output* one = std::begin(outputs); one != std::end(outputs); ++one) {
    for (const Output* other = one + 1; other != std::end(outputs); ++other) {
      if (one->second && other->second && std::filesystem::is_regular_file(*other->second, absent) &&
          std::filesystem::equivalent(*one->second, *other->second, absent)) {
        throw InputError(printable(*other->second),
                         fmt::format("{} and {} cannot write to the same file", one->first, other->first));
      }
    }
  }
}

void choose_code() {
  const char* name = std::getenv("SWARMLAB_CODE");
  if (name != nullptr && *name != '\0') use_code(within("SWARMLAB_CODE", [&] { return code_named(name); }));
}

struct Drive {
  double seconds = 0;
  bool idle = false;
};

Drive drive(Run& run, const Limits& limits, double time_limit, std::optional<OutputFile>& trace) {
  const auto start = std::chrono::steady_clock::now();
  ProgressLine line;
  Idleness idleness;
  double seconds = 0;
  bool idle = false;
  if (trace) trace->write(trace_header);
  for (bool stop = false; !stop;) {
    run.advance(slice_work, limits);
    seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    idleness.watch(run);
    idle = limits.iterations == unlimited && idleness.lasts(run);
    stop = idle || run.reached(limits) ||
           (run.progress().evaluations > 0 && (seconds >= time_limit || interrupted()));
    if (trace && (stop || run.between_iterations())) trace->write(csv_line(measure(run.search())));
    line.update(run.progress(), seconds);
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
    fmt::print("{:<20}{}\n", label, value);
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
  const Limits limits = limits_of(arguments, study);
  const double time_limit = time_limit_of(arguments);
  const Problem& problem = *study.instance.problem;
  if (arguments.sol && !problem.write_solution) {
    throw InputError(fmt::format("--sol: {} has no .sol format; --json prints its solution", problem.name));
  }
  choose_code();
  // An algorithm may refuse the instance, and that must not cost the user an earlier output file.
  Run run = study.start();
  catch_interrupts();
  std::optional<OutputFile> trace = output_of(arguments.trace, arguments);
  std::optional<OutputFile> svg = output_of(arguments.svg, arguments);
  std::optional<OutputFile> sol = output_of(arguments.sol, arguments);
  require_different_outputs(arguments);

  const Drive driven = drive(run, limits, time_limit, trace);
  const Json result = study.result(run, driven.seconds);
  if (arguments.json) {
    fmt::print("{}", json_text(result));
  } else {
    print_report(study, run, result, driven.idle ? "nothing left to try" : stop_reason(run, limits));
  }
  if (trace) trace->finish();
  if (sol) {
    sol->write(problem.write_solution(result));
    sol->finish();
  }
  if (svg) {
    const Candidate& best = run.progress().best;
    const std::string caption =
        caption_of(study.instance.name, study.instance.problem->objective, best.cost.objective);
    svg->write(svg_of(study.instance.data->picture(best.plan, best.keys), caption));
    svg->finish();
  }
  return result["feasible"] ? success : violation;
}

}  // namespace swarmlab::native
