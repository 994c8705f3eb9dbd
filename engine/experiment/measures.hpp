#pragma once

#include <string>
#include <vector>

#include "engine/experiment/record.hpp"
#include "engine/experiment/statistics.hpp"

namespace swarmlab::experiments {

/// The value from which an instance's gaps are measured.
struct Reference {
  enum class Kind : std::uint8_t { none, optimum, best_known, best_found, lower_bound };

  Kind kind = Kind::none;
  double value = undefined;

  /// "optimum", "best known".
  std::string label() const;

  /// In per cent. It is undefined where the reference is 0.
  double gap(double objective) const;
};

/// A record beside its trial and its instance's reference.
struct Outcome {
  Trial trial;
  const Record* record = nullptr;
  Reference reference;

  bool hit() const { return record->feasible && *record->objective <= reach_of(reference.value); }
  double gap() const { return record->feasible ? reference.gap(*record->objective) : undefined; }
};

using Outcomes = std::vector<Outcome>;

/// What the papers report of a set of runs.
struct Measures {
  int runs = 0;
  int hits = 0;  ///< Runs that reached their reference, also a reference of 0.
  int infeasible = 0;
  int zero_runs = 0;  ///< Runs whose reference is 0.
  int zero_hits = 0;
  Spread objective;  ///< Of the feasible runs.
  Spread gap;        ///< Of the feasible runs whose reference is not 0.
  Spread seconds;
  Spread iterations;
  Spread evaluations;
};

Measures measures_of(const Outcomes& outcomes);

/// Records set out for a report. It refers to the experiment and the records, which must outlive it.
struct Evidence {
  Evidence(const Experiment& of_experiment, const Records& records);

  /// The outcomes for each variant.
  std::vector<Outcomes> by_variant(const Outcomes& some) const;

  /// What charts and tests show of an objective: its gap where `by_gap`, and else the objective itself.
  double score(const Reference& reference, double objective) const {
    return by_gap ? reference.gap(objective) : objective;
  }

  /// Whether an instance's runs have a score.
  bool scored(const Reference& reference) const { return !by_gap || reference.value != 0; }

  const Experiment& experiment;
  std::vector<Reference> references;  ///< For each subject.
  Outcomes all;                       ///< By instance, variant and seed.
  std::vector<Outcomes> by_subject;
  std::vector<Outcomes> by_group;
  bool by_gap = false;  ///< Whether any reference is other than 0.
};

}  // namespace swarmlab::experiments
