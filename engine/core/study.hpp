#pragma once

#include <optional>
#include <string>

#include "engine/core/problem.hpp"
#include "engine/core/run.hpp"

namespace swarmlab {

/// A value to compare with. It is displayed or asked for as a target, and never reaches a search.
struct KnownValue {
  double value = 0;
  bool optimal = false;

  std::string label() const { return optimal ? "Optimum" : "Best known"; }

  /// "27.3%", or a dash where the known value is 0 and a percentage has no meaning.
  std::string gap(double objective) const;
};

/// An instance with what is known about it.
struct NamedInstance {
  const Problem* problem = nullptr;
  std::shared_ptr<const Instance> data;
  std::string name;
  const BuiltIn* built_in = nullptr;
  std::optional<KnownValue> known;
  int number = 1;  ///< Its place among the `count` instances of its file.
  int count = 1;
  std::vector<std::string> notes;     ///< Short sentences on what its reader understood.
  std::vector<std::string> warnings;  ///< Those of them that tell of something dropped, guessed or invented.

  Json json() const;
};

inline constexpr auto largest_seed = std::int64_t{9'007'199'254'740'991};

/// What a user did after an iteration: set a parameter, or else gave a member these keys.
struct Change {
  std::int64_t iteration = 0;
  std::string key;
  std::string value;
  int member = 0;
  std::vector<double> keys;
};

/// What a result says of a run, beyond what it was started with.
struct Ending {
  std::optional<double> objective;
  bool feasible = false;
  bool proved = false;
  std::int64_t iterations = 0;
  std::int64_t evaluations = 0;
  double seconds = 0;
  std::string state;
};

/// All that a run is a function of.
struct Study {
  /// An empty `algorithm_name` means the problem's default. Bad names and values are InputErrors.
  Study(NamedInstance named_instance, std::string_view algorithm_name, const Assignments& settings = {},
        std::uint64_t run_seed = 1);

  Run start() const;

  /// A change that makes no sense is an InputError, here and in start().
  Amendments amendments() const;

  /// As the changes up to and after this iteration leave them.
  Parameters parameters_after(std::int64_t iteration) const;

  std::int64_t default_iterations() const;

  /// The result JSON of a run's best solution, as the plain evaluator judges it.
  Json result(const Run& run, double seconds) const;

  /// The same for a run that is gone.
  Json result(const Ending& ending, const Json& solution) const;

  NamedInstance instance;
  const Algorithm* algorithm;
  Parameters parameters;
  std::uint64_t seed;
  std::vector<Change> changes;  ///< In order of their iterations.
};

/// Judges a file's bytes: a result JSON, its bare "solution", or a solution format of the problem's own.
Verdict check_result(const NamedInstance& instance, std::string_view bytes);

}  // namespace swarmlab
