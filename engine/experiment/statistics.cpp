#include "engine/experiment/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/experiment/distributions.hpp"

namespace swarmlab::experiments {
namespace {

// SciPy's bounds on the number of pairs for an exact p.
constexpr std::size_t most_exact_pairs = 50;
constexpr std::size_t most_exact_pairs_with_ties = 13;

std::vector<std::size_t> ascending_order(const Sample& sample) {
  std::vector<std::size_t> order(sample.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](auto a, auto b) { return sample[a] < sample[b]; });
  return order;
}

/// The chance that randomly signed ranks sum to `statistic` or less. Doubled, shared ranks are whole too.
double chance_of_rank_sum(const Sample& ranks, double statistic) {
  Sample ways(static_cast<std::size_t>(2 * statistic) + 1);
  ways[0] = 1;
  for (const double rank : ranks) {
    const auto step = static_cast<std::size_t>(2 * rank);
    for (std::size_t sum = ways.size() - 1; sum >= step; --sum) ways[sum] += ways[sum - step];
  }
  return std::ldexp(std::accumulate(ways.begin(), ways.end(), 0.0), -static_cast<int>(ranks.size()));
}

Sample p_against_leader(const Sample& mean_ranks, int leader, double blocks) {
  const auto treatments = static_cast<double>(mean_ranks.size());
  const double error = std::sqrt(treatments * (treatments + 1) / (6 * blocks));
  Sample p_values;
  for (const double rank : mean_ranks) p_values.push_back(normal_tails((rank - mean_ranks[leader]) / error));
  p_values[leader] = undefined;
  return holm(p_values);
}

}  // namespace

Spread spread_of(Sample sample) {
  if (sample.empty()) return {};
  std::sort(sample.begin(), sample.end());
  const auto count = static_cast<double>(sample.size());
  // The sum of equal values can round, which would give them a deviation.
  const bool constant = sample.front() == sample.back();
  const double mean = constant ? sample.front() : std::accumulate(sample.begin(), sample.end(), 0.0) / count;
  double squares = 0;
  for (const double value : sample) squares += (value - mean) * (value - mean);
  return {.count = static_cast<int>(count),
          .mean = mean,
          .deviation = count > 1 ? std::sqrt(squares / (count - 1)) : undefined,
          .least = sample.front(),
          .median = quantile(sample, 0.5),
          .most = sample.back()};
}

double quantile(const Sample& sorted, double share) {
  if (sorted.empty()) return undefined;
  const double place = share * static_cast<double>(sorted.size() - 1);
  const double below = sorted[static_cast<std::size_t>(std::floor(place))];
  const double above = sorted[static_cast<std::size_t>(std::ceil(place))];
  return below == above ? below : below + (above - below) * (place - std::floor(place));
}

Sample ranks_of(const Sample& sample) {
  const auto order = ascending_order(sample);
  Sample ranks(sample.size());
  for (std::size_t first = 0; first < order.size();) {
    std::size_t end = first + 1;
    while (end < order.size() && sample[order[end]] == sample[order[first]]) ++end;
    const double rank = static_cast<double>(first + end + 1) / 2;
    for (; first < end; ++first) ranks[order[first]] = rank;
  }
  return ranks;
}

Wilcoxon wilcoxon(const Sample& differences) {
  Sample signs;
  Sample sizes;
  for (const double difference : differences) {
    if (difference == 0) continue;
    signs.push_back(difference < 0 ? -1 : 1);
    sizes.push_back(std::abs(difference));
  }
  if (sizes.empty()) return {};
  const Sample ranks = ranks_of(sizes);
  const auto count = static_cast<double>(ranks.size());
  const double total = count * (count + 1) / 2;
  const double balance = std::inner_product(ranks.begin(), ranks.end(), signs.begin(), 0.0);
  const double squares = std::inner_product(ranks.begin(), ranks.end(), ranks.begin(), 0.0);
  const bool tied = ranks.size() < differences.size() || squares != total * (2 * count + 1) / 3;
  const bool exact = differences.size() <= (tied ? most_exact_pairs_with_ties : most_exact_pairs);
  const double statistic = (total - std::abs(balance)) / 2;
  return {.below = static_cast<int>(std::count(signs.begin(), signs.end(), -1)),
          .above = static_cast<int>(std::count(signs.begin(), signs.end(), 1)),
          .statistic = statistic,
          .p = exact ? std::min(1.0, 2 * chance_of_rank_sum(ranks, statistic))
                     : normal_tails(balance / std::sqrt(squares)),
          .effect = balance / total};
}

PairedT paired_t(const Sample& differences) {
  const Spread spread = spread_of(differences);
  if (spread.count < 2 || (spread.mean == 0 && spread.deviation == 0)) return {};
  const double effect = spread.mean / spread.deviation;
  const double statistic = effect * std::sqrt(spread.count);
  return {statistic, student_tails(statistic, spread.count - 1), effect};
}

Friedman friedman(const std::vector<Sample>& blocks) {
  const auto count = static_cast<double>(blocks.size());
  const auto treatments = static_cast<double>(blocks.front().size());
  const double middle = (treatments + 1) / 2;
  Friedman test{.mean_ranks = Sample(blocks.front().size())};
  double within_blocks = 0;
  for (const Sample& block : blocks) {
    const Sample ranks = ranks_of(block);
    for (std::size_t treatment = 0; treatment < ranks.size(); ++treatment) {
      test.mean_ranks[treatment] += ranks[treatment];
      within_blocks += (ranks[treatment] - middle) * (ranks[treatment] - middle);
    }
  }
  double between_treatments = 0;
  for (double& sum : test.mean_ranks) {
    between_treatments += (sum - count * middle) * (sum - count * middle);
    sum /= count;
  }
  test.leader = static_cast<int>(ascending_order(test.mean_ranks).front());
  test.leader_p = p_against_leader(test.mean_ranks, test.leader, count);
  if (within_blocks == 0) return test;
  test.statistic = (treatments - 1) * between_treatments / within_blocks;
  test.p = chi_squared_tail(test.statistic, treatments - 1);
  test.effect = test.statistic / (count * (treatments - 1));
  return test;
}

Sample holm(const Sample& p_values) {
  std::vector<std::size_t> places;
  Sample family;
  for (std::size_t place = 0; place < p_values.size(); ++place) {
    if (std::isnan(p_values[place])) continue;
    places.push_back(place);
    family.push_back(p_values[place]);
  }
  Sample corrected(p_values.size(), undefined);
  auto left = static_cast<double>(family.size());
  double highest = 0;
  for (const std::size_t member : ascending_order(family)) {
    highest = std::max(highest, std::min(1.0, left-- * family[member]));
    corrected[places[member]] = highest;
  }
  return corrected;
}

}  // namespace swarmlab::experiments
