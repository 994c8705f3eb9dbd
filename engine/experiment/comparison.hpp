#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/experiment/measures.hpp"

namespace swarmlab::experiments {

inline constexpr double significance_level = 0.05;

/// With fewer unequal pairs, even the most one-sided result has an exact p above the level.
inline constexpr int least_pairs = 6;

/// Two variants on the same blocks. A difference is the first's value less the second's.
struct Contrast {
  int first = 0;  ///< The one of the lower mean rank.
  int second = 0;
  double mean_difference = undefined;  ///< Like the t test, over the blocks in which both were feasible.
  Wilcoxon wilcoxon;
  PairedT t;
  double wilcoxon_holm = undefined;
  double t_holm = undefined;

  /// The variant that the corrected Wilcoxon test shows to be better, if any.
  std::optional<int> winner() const;
};

/// The variants compared on the blocks that all of them have run.
struct Comparison {
  /// Runs on one instance are not independent evidence about others. So from ten instances on, or with a
  /// single seed, a block is an instance with the mean of its seeds. Otherwise it is one instance and seed.
  bool by_instance = false;

  /// Where every run stopped at its target, the evaluations that this took are compared.
  bool by_effort = false;

  int blocks = 0;
  std::optional<Friedman> friedman;  ///< Missing without two variants and a block.

  /// All pairs of up to six variants, or else the leader against each other one.
  std::vector<Contrast> contrasts;
};

/// `outcomes` are all of the evidence, or one group's.
Comparison compare(const Evidence& evidence, const Outcomes& outcomes);

}  // namespace swarmlab::experiments
