#pragma once

#include "engine/experiment/report.hpp"

namespace swarmlab::web {

/// An experiment as the page's form has it, with numbers as they were typed.
struct ExperimentForm {
  enum class Unit : std::uint8_t { evaluations, iterations, seconds };

  struct Sweep {
    std::string parameter;  ///< Empty for none.
    std::string values;
  };

  std::vector<int> instances;  ///< Places in the menus.
  std::vector<int> algorithms;
  std::vector<Sweep> sweeps = std::vector<Sweep>(2);
  std::string seeds = "10";
  std::string budget = "10000";
  Unit unit = Unit::evaluations;
  bool stop_at_known = false;
};

struct ExperimentView {
  std::vector<std::string> built_ins;  ///< Their titles.
  bool loaded = false;                 ///< A built-in or a file stands in place of the form.
  bool running = false;
  std::string progress;
  double share = 0;  ///< Of the runs that are done.
  std::optional<experiments::Report> report;
  experiments::ReportTable runs;
};

/// All that a worker of the pool needs to make any of an experiment's runs.
struct PoolJob {
  std::string design;
  std::vector<std::string> file_names;  ///< The user's files that the design names, …
  std::vector<std::string> file_texts;  ///< … and what they hold.
};

}  // namespace swarmlab::web
