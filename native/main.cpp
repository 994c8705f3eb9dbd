#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <cstdio>

#include "engine/formats/input_error.hpp"
#include "engine/formats/text.hpp"
#include "native/commands.hpp"

namespace swarmlab::native {
namespace {

void add_instance(CLI::App& command, Arguments& arguments) {
  command.add_option("INSTANCE", arguments.source, "A file, - for standard input, or a built-in's name")
      ->required()
      ->type_name("");
  const auto option = [&](const char* name, auto& value, const char* type, const char* help) {
    return command.add_option(name, value, help)->type_name(type)->group("Reading options");
  };
  option("--problem", arguments.problem, "P", "The problem, where the content leaves it open");
  option("--instance", arguments.instance, "K", "The K-th instance of a file that holds several (default 1)");
  option("--jobs", arguments.jobs, "N", "The size of an OR-Library file, where it cannot be told");
  option("--customers", arguments.customers, "N", "Keep only the first N customers");
  option("--distance", arguments.distance, "exact|truncate-1|round", "How the length of a leg is rounded");
  option("--weights", arguments.weights, "A,B,C",
         "The weights of makespan, total workload and largest workload");
  option("--with", arguments.with, "KEY=VALUE", "Set a top-level field of the instance JSON")
      ->allow_extra_args(false);
}

void add_settings(CLI::App& command, Arguments& arguments) {
  command.add_option("--seed", arguments.seed, "The random seed (default 1)")->type_name("N");
  command.add_option("--set", arguments.set, "Set a parameter; `swarmlab list` shows them")
      ->type_name("KEY=VALUE")
      ->allow_extra_args(false);
}

void add_solve_options(CLI::App& command, Arguments& arguments) {
  command.add_option("--algorithm", arguments.algorithm, "By default the problem's first")->type_name("A");
  add_settings(command, arguments);
  const auto limit = [&](const char* name, Arguments::Value& value, const char* type, const char* help) {
    command.add_option(name, value, help)
        ->type_name(type)
        ->group("Limits (the first one reached stops the run)");
  };
  limit("--iterations", arguments.iterations, "N", "Stop after N iterations");
  limit("--evaluations", arguments.evaluations, "N", "Stop after N solutions have been evaluated");
  limit("--time-limit", arguments.time_limit, "SECONDS", "Stop after this time");
  limit("--target", arguments.target, "VALUE|best-known", "Stop early at this objective or a better one");
  command.add_flag("--json", arguments.json, "Print the result as JSON");
  command.add_option("--trace", arguments.trace, "Write each iteration's statistics")->type_name("FILE.csv");
  command.add_option("--svg", arguments.svg, "Draw the best solution")->type_name("FILE.svg");
  command.footer("Ctrl-C stops the run and prints the best solution so far.");
}

int run(int count, char** words) {
  Arguments arguments;
  ExitStatus status = success;
  CLI::App app("Particle swarm optimisation on scheduling and routing problems.", "swarmlab");
  app.set_version_flag("--version", "swarmlab " SWARMLAB_VERSION);
  app.require_subcommand(0, 1);
  app.footer("Exit status: 0 success, 1 no feasible solution or a violation, 2 bad input or usage.");
  const auto command = [&](const char* name, const char* help,
                           ExitStatus (*action)(const Arguments&)) -> CLI::App& {
    return *app.add_subcommand(name, help)->callback([&, action] { status = action(arguments); });
  };

  command("list", "Show the problems, algorithms, parameters and built-in instances", list)
      .add_flag("--json", arguments.json, "Print JSON");

  CLI::App& solving = command("solve", "Run an algorithm on an instance", solve);
  add_instance(solving, arguments);
  add_solve_options(solving, arguments);

  CLI::App& checking = command("check", "Recompute a solution's feasibility and objective", check);
  add_instance(checking, arguments);
  checking.add_option("SOLUTION", arguments.solution, "A result of `solve --json`, or - for standard input")
      ->required()
      ->type_name("");
  checking.add_flag("--json", arguments.json, "Print JSON");

  CLI::App& converting = command("convert", "Print an instance in another format", convert);
  add_instance(converting, arguments);
  converting.add_option("--to", arguments.to, "The format")->required()->type_name("json|csv|lp");

  CLI::App& generating = command("generate", "Print a random instance as JSON", generate);
  generating.add_option("PROBLEM", arguments.problem, "The problem's name")->required()->type_name("");
  add_settings(generating, arguments);

  try {
    app.parse(count, words);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    throw InputError(printable(error.what()) + "; see --help");
  }
  if (app.get_subcommands().empty()) {
    fmt::print(stderr, "{}", app.help());
    return bad_input;
  }
  if (std::fflush(stdout) != 0) throw InputError("cannot write to standard output");
  return status;
}

}  // namespace
}  // namespace swarmlab::native

int main(int count, char** words) {
  try {
    return swarmlab::native::run(count, words);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "swarmlab: %s\n", error.what());
    return swarmlab::native::bad_input;
  }
}
