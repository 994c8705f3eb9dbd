#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <cstdio>

#include "engine/formats/input_error.hpp"
#include "engine/formats/text.hpp"
#include "native/commands.hpp"
#include "native/flag_advice.hpp"

namespace swarmlab::native {
namespace {

void add_reading_options(CLI::App& command, Arguments& arguments, const char* instance_help) {
  const auto option = [&](const char* name, auto& value, const char* type, const char* help) {
    return command.add_option(name, value, help)->type_name(type)->group("Reading options");
  };
  option("--problem", arguments.problem, "P", "The problem, where the content leaves it open");
  option("--instance", arguments.instance, "K", instance_help);
  option("--jobs", arguments.jobs, "N", "The size of an OR-Library file, where it cannot be told");
  option("--customers", arguments.customers, "N", "Keep only the first N customers");
  option("--distance", arguments.distance, "exact|truncate-1|round", "How the length of a leg is rounded");
  option("--weights", arguments.weights, "A,B,C",
         "The weights of makespan, total workload and largest workload");
  option("--with", arguments.with, "KEY=VALUE", "Set a top-level field of the instance JSON")
      ->allow_extra_args(false);
  option("--column", arguments.columns, "FIELD=TITLE",
         "The table's column for a field: a title, a number or none")
      ->allow_extra_args(false);
  option("--decimal", arguments.decimal, "point|comma",
         "The decimal mark, where a table's 1,234 may be either");
  option("--totals", arguments.totals, "skip|keep", "Whether a table's row called Total is left out");
  option("--encoding", arguments.encoding, "NAME",
         "Of text that is not Unicode, such as windows-1251 or gbk");
  option("--shop", arguments.shop, "flexible|classical", "The kind of a job shop file that reads as both");
}

void add_instance(CLI::App& command, Arguments& arguments) {
  command.add_option("INSTANCE", arguments.source, "A file, - for standard input, or a built-in's name")
      ->required()
      ->type_name("");
  add_reading_options(command, arguments, "The K-th instance of a file that holds several (default 1)");
}

void add_set(CLI::App& command, Arguments& arguments) {
  command.add_option("--set", arguments.set, "Set a parameter; `swarmlab list` shows them")
      ->type_name("KEY=VALUE")
      ->allow_extra_args(false);
}

void add_settings(CLI::App& command, Arguments& arguments) {
  command.add_option("--seed", arguments.seed, "The random seed (default 1)")->type_name("N");
  add_set(command, arguments);
}

constexpr const char* limits_group = "Limits (the first one reached stops the run)";

void add_limits(CLI::App& command, Arguments& arguments) {
  const auto limit = [&](const char* name, FlagValue& value, const char* type, const char* help) {
    command.add_option(name, value, help)->type_name(type)->group(limits_group);
  };
  limit("--iterations", arguments.iterations, "N", "Stop after N iterations");
  limit("--evaluations", arguments.evaluations, "N", "Stop after N solutions have been evaluated");
  limit("--time-limit", arguments.time_limit, "SECONDS", "Stop after this time");
  limit("--target", arguments.target, "VALUE|best-known", "Stop early at this objective or a better one");
}

void add_solve_options(CLI::App& command, Arguments& arguments) {
  command.add_option("--algorithm", arguments.algorithm, "By default the problem's first")->type_name("A");
  add_settings(command, arguments);
  add_limits(command, arguments);
  command.add_flag("--json", arguments.json, "Print the result as JSON");
  command.add_option("--trace", arguments.trace, "Write each iteration's statistics")->type_name("FILE.csv");
  command.add_option("--svg", arguments.svg, "Draw the best solution")->type_name("FILE.svg");
  command.add_option("--sol", arguments.sol, "Write the best routes in CVRPLIB's format")
      ->type_name("FILE.sol");
  command.footer("Ctrl-C stops the run and prints the best solution so far.");
}

void add_design_options(CLI::App& command, Arguments& arguments) {
  ExperimentArguments& flags = arguments.experiment;
  command.add_option("INSTANCE", flags.words, "Instances, or one experiment: its file or a built-in's name")
      ->type_name("");
  command.add_flag("--list", flags.list, "Show the built-in experiments");
  command.add_option("--algorithms", flags.algorithms, "The algorithms to compare")->type_name("A,B");
  command.add_option("--seeds", flags.seeds, "How many seeds each one gets (default 10)")->type_name("N");
  command.add_option("--first-seed", flags.first_seed, "The first of them (default 1)")->type_name("N");
  add_set(command, arguments);
  command.add_option("--sweep", flags.sweeps, "Try each of a parameter's values; twice for a grid")
      ->type_name("KEY=A,B,C")
      ->allow_extra_args(false);
  command.add_option("--data", flags.data, "The public sets' folder (default $SWARMLAB_BENCHMARKS)")
      ->type_name("DIR");
  add_reading_options(command, arguments,
                      "Which of a file's instances, as in 3 or 1-5,9 or 1-125/5 (default all)");
  add_limits(command, arguments);
  command
      .add_flag("--own-limits", flags.own_limits,
                "Each algorithm's default limit, in place of 100,000 evaluations")
      ->group(limits_group);
}

void add_experiment_options(CLI::App& command, Arguments& arguments) {
  add_design_options(command, arguments);
  ExperimentArguments& flags = arguments.experiment;
  const char* group = "Running";
  const auto option = [&](const char* name, auto& value, const char* type, const char* help) {
    return command.add_option(name, value, help)->type_name(type)->group(group);
  };
  option("--threads", flags.threads, "N", "By default one for each processor");
  option("--journal", flags.journal, "FILE", "Write each run as it ends, and resume from what is there");
  option("--shard", flags.shard, "K/N", "Make only the K-th of N parts of the runs");
  option("--merge", flags.merge, "FILE...",
         "Report from these journals; with --journal, make what they lack");
  group = "Output";
  command.add_flag("--json", arguments.json, "Print the runs, the summary and the tests as JSON")
      ->group(group);
  option("--csv", flags.csv, "FILE", "Write a row for each run");
  option("--markdown", flags.markdown, "FILE", "Write the report");
  option("--latex", flags.latex, "FILE", "Write the report");
  option("--svg", arguments.svg, "FILE", "Draw the charts");
  command.add_flag("--no-times", flags.no_times, "Leave out the seconds, which vary")->group(group);
  option("--save", flags.save, "FILE", "Write the experiment as a file, and run nothing");
  command.footer(
      "Ctrl-C stops it and reports on the finished runs. Exit status 3 means that runs are missing.");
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
  checking
      .add_option("SOLUTION", arguments.solution,
                  "A result of `solve --json`, a .sol file, or - for standard input")
      ->required()
      ->type_name("");
  checking.add_flag("--json", arguments.json, "Print JSON");

  CLI::App& converting = command("convert", "Print an instance in another format", convert);
  add_instance(converting, arguments);
  converting.add_option("--to", arguments.to, "The format")->required()->type_name("json|csv|lp");

  CLI::App& generating = command("generate", "Print a random instance as JSON", generate);
  generating.add_option("PROBLEM", arguments.problem, "The problem's name")->required()->type_name("");
  add_settings(generating, arguments);

  command("template", "Print a small CSV table to fill with your own data", print_template)
      .add_option("PROBLEM", arguments.problem, "The problem's name")
      ->required()
      ->type_name("");

  add_experiment_options(command("experiment", "Compare algorithms over instances and seeds", experiment),
                         arguments);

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
  } catch (const swarmlab::InputError& error) {
    std::fprintf(stderr, "swarmlab: %s\n", swarmlab::native::with_flag_advice(error).c_str());
  } catch (const std::exception& error) {
    std::fprintf(stderr, "swarmlab: %s\n", error.what());
  }
  return swarmlab::native::bad_input;
}
