#pragma once

#include <limits>
#include <vector>

namespace swarmlab::experiments {

/// What a figure is where the sample is too small to give it.
inline constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

using Sample = std::vector<double>;

struct Spread {
  int count = 0;
  double mean = undefined;
  double deviation = undefined;  ///< The sample standard deviation, over n − 1.
  double least = undefined;
  double median = undefined;
  double most = undefined;
};

Spread spread_of(Sample sample);

/// Interpolates between neighbours, as NumPy does by default. Values may be infinite.
double quantile(const Sample& sorted, double share);

/// Ranks from 1, where equal values share the mean of their places.
Sample ranks_of(const Sample& sample);

// All tests are two-sided, and follow the defaults of their namesakes in scipy.stats.

struct Wilcoxon {
  int below = 0;  ///< How many differences are negative.
  int above = 0;
  double statistic = 0;  ///< The smaller of the two rank sums.
  double p = 1;
  double effect = 0;  ///< The rank-biserial correlation, from −1 to 1, with the sign of the differences.
};

/// The signed-rank test. Zero differences are dropped, and infinite ones rank last.
Wilcoxon wilcoxon(const Sample& differences);

struct PairedT {
  double statistic = undefined;
  double p = undefined;
  double effect = undefined;  ///< Cohen's d: the mean difference over its standard deviation.
};

PairedT paired_t(const Sample& differences);

struct Friedman {
  Sample mean_ranks;
  double statistic = 0;  ///< Chi-squared, corrected for ties.
  double p = 1;
  double effect = 0;  ///< Kendall's W: 0 where the blocks do not agree at all, 1 where they do fully.
  int leader = 0;     ///< The treatment of the lowest mean rank.
  Sample leader_p;    ///< Of each mean rank against the leader's, with Holm's correction.
};

/// Each of the blocks, of which there is at least one, holds a value for every treatment.
Friedman friedman(const std::vector<Sample>& blocks);

/// Holm's correction for a family of tests. An undefined p stays so, and is not one of the family.
Sample holm(const Sample& p_values);

}  // namespace swarmlab::experiments
