#pragma once

#include <optional>
#include <string>
#include <vector>

namespace swarmlab::native {

enum ExitStatus { success = 0, violation = 1, bad_input = 2, incomplete = 3 };

/// What only `swarmlab experiment` takes.
struct ExperimentArguments {
  using Value = std::optional<std::string>;

  std::vector<std::string> words;
  bool list = false;
  Value data;

  Value algorithms;
  std::vector<std::string> sweeps;
  Value seeds;
  Value first_seed;
  bool own_limits = false;

  Value threads;
  Value journal;
  Value shard;
  std::vector<std::string> merge;

  Value save;
  Value csv;
  Value markdown;
  Value latex;
  bool no_times = false;
};

/// The command line as typed. The engine parses the values, so that its messages match the page's.
struct Arguments {
  using Value = std::optional<std::string>;

  std::string source;
  std::string solution;
  std::string problem;
  Value instance;
  Value jobs;
  Value customers;
  Value distance;
  Value weights;
  std::vector<std::string> with;
  std::vector<std::string> columns;
  Value encoding;
  Value decimal;
  Value totals;
  Value shop;

  Value algorithm;
  std::string seed = "1";
  std::vector<std::string> set;
  Value iterations;
  Value evaluations;
  Value time_limit;
  Value target;

  bool json = false;
  Value trace;
  Value svg;
  Value sol;
  std::string to;

  ExperimentArguments experiment;
};

ExitStatus list(const Arguments& arguments);
ExitStatus solve(const Arguments& arguments);
ExitStatus check(const Arguments& arguments);
ExitStatus convert(const Arguments& arguments);
ExitStatus generate(const Arguments& arguments);
ExitStatus print_template(const Arguments& arguments);
ExitStatus experiment(const Arguments& arguments);

}  // namespace swarmlab::native
