#pragma once

#include <optional>
#include <string>
#include <vector>

namespace swarmlab::native {

enum ExitStatus { success = 0, violation = 1, bad_input = 2 };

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
  std::string to;
};

ExitStatus list(const Arguments& arguments);
ExitStatus solve(const Arguments& arguments);
ExitStatus check(const Arguments& arguments);
ExitStatus convert(const Arguments& arguments);
ExitStatus generate(const Arguments& arguments);

}  // namespace swarmlab::native
