#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/problem.hpp"
#include "engine/core/run.hpp"

// An experiment as its file states it: plain data, which a form or the command line's flags can also fill.
namespace swarmlab::experiments {

inline constexpr std::int64_t usual_evaluations = 100'000;
inline constexpr int most_instances = 5000;
inline constexpr int most_variants = 1000;
inline constexpr int most_trials = 1'000'000;
inline constexpr double least_seconds = 1e-6;
inline constexpr double most_seconds = 1e9;

/// The first limit reached ends a run. Without any, each algorithm stops at its own default limit.
struct Budget {
  std::optional<std::int64_t> evaluations;
  std::optional<std::int64_t> iterations;
  std::optional<double> seconds;

  bool own() const { return !evaluations && !iterations && !seconds; }

  /// The counted limits, for an algorithm whose own is `own_iterations`.
  Limits limits(std::int64_t own_iterations) const {
    return {.iterations = own() ? own_iterations : iterations.value_or(unlimited),
            .evaluations = evaluations.value_or(unlimited)};
  }

  bool operator==(const Budget&) const = default;
};

/// Where one or more instances come from.
struct Source {
  enum class Kind : std::uint8_t { built_in, file, generated, written };

  Kind kind = Kind::built_in;
  std::string name;     ///< By kind: a built-in's name, a path, a problem, or the instance JSON itself.
  std::string numbers;  ///< For numbers_in: a file's instances (by default all), or a generator's seeds (1).
  ReadOptions reading;
  Assignments settings;          ///< Of the generator.
  std::string group;             ///< Instances of one group share a row of the report.
  std::optional<Budget> budget;  ///< In place of the experiment's.
};

/// An algorithm as it enters the experiment.
struct Entrant {
  std::string algorithm;
  std::string label;  ///< By default its name and settings.
  Assignments settings;
  std::optional<Budget> budget;  ///< In place of the source's and the experiment's.

  const std::string& name() const { return label.empty() ? algorithm : label; }
};

struct Sweep {
  std::string parameter;
  std::vector<double> values;
};

struct Design {
  std::string title;
  std::string about;
  std::string needs;  ///< How to get the files that it names.
  std::vector<Source> sources;
  std::vector<Entrant> entrants;
  Assignments settings;       ///< For every algorithm that has the parameter.
  std::vector<Sweep> sweeps;  ///< Each entrant runs with every combination of their values.
  int seeds = 10;
  std::int64_t first_seed = 1;
  Budget budget{.evaluations = usual_evaluations};
  bool stop_at_known = false;    ///< A run ends at its instance's optimum or best known value.
  std::optional<double> target;  ///< Or at this objective.
  bool gap_to_bound = false;     ///< Gaps refer to a lower bound, for the problems that have one.
};

/// Whether a file's bytes claim to be an experiment, and not an instance.
bool is_design(std::string_view bytes);

Design read_design(std::string_view bytes);
std::string design_text(const Design& design);

/// The numbers that "3", "1-5,9" or "1-125/5" (every fifth) stand for. `name` starts any InputError.
std::vector<int> numbers_in(std::string_view name, std::string_view text);

/// The experiments under instances/experiments/, by their names in alphabetical order.
std::vector<std::string> built_in_design_names();
std::optional<Design> built_in_design(std::string_view name);

}  // namespace swarmlab::experiments
