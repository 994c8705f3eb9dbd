#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace swarmlab::native {

enum ExitStatus : std::uint8_t { success = 0, violation = 1, bad_input = 2, incomplete = 3 };

/// A flag's word as typed, if the flag was given.
using FlagValue = std::optional<std::string>;

/// What only `swarmlab experiment` takes.
struct ExperimentArguments {
  std::vector<std::string> words;
  bool list = false;
  FlagValue data;

  FlagValue algorithms;
  std::vector<std::string> sweeps;
  FlagValue seeds;
  FlagValue first_seed;
  bool own_limits = false;

  FlagValue threads;
  FlagValue journal;
  FlagValue shard;
  std::vector<std::string> merge;

  FlagValue save;
  FlagValue csv;
  FlagValue markdown;
  FlagValue latex;
  bool no_times = false;
};

/// The command line as typed. The engine parses the values, so that its messages match the page's.
struct Arguments {
  std::string source;
  std::string solution;
  std::string problem;
  FlagValue instance;
  FlagValue jobs;
  FlagValue customers;
  FlagValue distance;
  FlagValue weights;
  std::vector<std::string> with;
  std::vector<std::string> columns;
  FlagValue encoding;
  FlagValue decimal;
  FlagValue totals;
  FlagValue shop;

  FlagValue algorithm;
  std::string seed = "1";
  std::vector<std::string> set;
  FlagValue iterations;
  FlagValue evaluations;
  FlagValue time_limit;
  FlagValue target;

  bool json = false;
  FlagValue trace;
  FlagValue svg;
  FlagValue sol;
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
