#include "engine/experiment/comparison.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace swarmlab::experiments {
namespace {

constexpr std::size_t least_instances_as_blocks = 10;
constexpr int most_variants_in_all_pairs = 6;

/// Each variant's outcome on one instance and seed.
using Heat = Outcomes;

/// Each variant's mean score, with its share of infeasible runs as the shortfall.
using Block = std::vector<Cost>;

std::vector<Heat> finished_heats(const Evidence& evidence, const Outcomes& outcomes) {
  std::map<std::pair<int, std::uint64_t>, Heat> begun;
  for (const Outcome& outcome : outcomes)
    begun[{outcome.trial.subject, outcome.trial.seed}].push_back(outcome);
  std::vector<Heat> heats;
  for (auto& [place, heat] : begun) {
    if (heat.size() == evidence.experiment.variants().size()) heats.push_back(std::move(heat));
  }
  return heats;
}

bool all_stopped_at_target(const Experiment& experiment, const Outcomes& outcomes) {
  const Design& design = experiment.design();
  return std::all_of(outcomes.begin(), outcomes.end(), [&](const Outcome& outcome) {
    if (design.stop_at_known)
      return experiment.subjects()[outcome.trial.subject].instance.known && outcome.hit();
    return design.target && outcome.record->feasible && *outcome.record->objective <= *design.target;
  });
}

/// Drops the last bits, in which equal sums of distances differ, so that they tie.
double coarse(double value) {
  int twos = 0;
  const double rest = std::frexp(value, &twos);
  return std::ldexp(std::round(std::ldexp(rest, 36)), twos - 36);
}

Block block_of(const Evidence& evidence, const std::vector<const Heat*>& heats, bool by_effort) {
  Block block;
  for (std::size_t variant = 0; variant < heats.front()->size(); ++variant) {
    Sample values;
    for (const Heat* heat : heats) {
      const Record& record = *(*heat)[variant].record;
      if (record.feasible) values.push_back(by_effort ? record.evaluations : *record.objective);
    }
    const double mean = spread_of(values).mean;
    const double score = by_effort ? mean : evidence.score(heats.front()->front().reference, mean);
    block.push_back({values.empty() ? 0 : score, 1 - static_cast<double>(values.size()) / heats.size()});
  }
  return block;
}

double difference_of(const Cost& first, const Cost& second) {
  if (first.shortfall != second.shortfall) return first < second ? -infinity : infinity;
  const double difference = first.objective - second.objective;
  return std::abs(difference) <= 1e-10 * std::abs(first.objective) ? 0 : coarse(difference);
}

/// Numbers that order and tie as the block's costs do.
Sample standings_of(const Block& block) {
  Sample standings;
  for (const Cost& cost : block) {
    const auto ahead = [&](const Cost& other) { return difference_of(other, cost) < 0; };
    standings.push_back(static_cast<double>(std::count_if(block.begin(), block.end(), ahead)));
  }
  return standings;
}

Contrast contrast_of(const std::vector<Block>& blocks, int first, int second) {
  Sample differences;
  Sample feasible;
  for (const Block& block : blocks) {
    differences.push_back(difference_of(block[first], block[second]));
    if (block[first].feasible() && block[second].feasible()) feasible.push_back(differences.back());
  }
  return {first, second, spread_of(feasible).mean, wilcoxon(differences), paired_t(feasible)};
}

std::vector<Contrast> contrasts_of(const std::vector<Block>& blocks, const Sample& mean_ranks) {
  const auto count = static_cast<int>(mean_ranks.size());
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return mean_ranks[a] < mean_ranks[b]; });
  std::vector<Contrast> contrasts;
  Sample of_wilcoxon;
  Sample of_t;
  for (int first = 0; first < (count <= most_variants_in_all_pairs ? count : 1); ++first) {
    for (int second = first + 1; second < count; ++second) {
      contrasts.push_back(contrast_of(blocks, order[first], order[second]));
      of_wilcoxon.push_back(contrasts.back().wilcoxon.p);
      of_t.push_back(contrasts.back().t.p);
    }
  }
  of_wilcoxon = holm(of_wilcoxon);
  of_t = holm(of_t);
  for (std::size_t place = 0; place < contrasts.size(); ++place) {
    contrasts[place].wilcoxon_holm = of_wilcoxon[place];
    contrasts[place].t_holm = of_t[place];
  }
  return contrasts;
}

}  // namespace

std::optional<int> Contrast::winner() const {
  if (wilcoxon_holm >= significance_level || wilcoxon.below + wilcoxon.above < least_pairs) return {};
  return wilcoxon.effect < 0 ? first : second;
}

Comparison compare(const Evidence& evidence, const Outcomes& outcomes) {
  Comparison comparison{.by_effort = all_stopped_at_target(evidence.experiment, outcomes)};
  const std::vector<Heat> heats = finished_heats(evidence, outcomes);
  std::map<int, std::vector<const Heat*>> of_subject;
  for (const Heat& heat : heats) {
    if (comparison.by_effort || evidence.scored(heat[0].reference))
      of_subject[heat[0].trial.subject].push_back(&heat);
  }
  comparison.by_instance = of_subject.size() >= least_instances_as_blocks ||
                           (of_subject.size() > 1 && evidence.experiment.design().seeds == 1);
  std::vector<Block> blocks;
  for (const auto& [subject, its_heats] : of_subject) {
    if (comparison.by_instance) {
      blocks.push_back(block_of(evidence, its_heats, comparison.by_effort));
    } else {
      for (const Heat* heat : its_heats) blocks.push_back(block_of(evidence, {heat}, comparison.by_effort));
    }
  }
  comparison.blocks = static_cast<int>(blocks.size());
  if (blocks.empty() || blocks.front().size() < 2) return comparison;
  std::vector<Sample> standings(blocks.size());
  std::transform(blocks.begin(), blocks.end(), standings.begin(), standings_of);
  comparison.friedman = friedman(standings);
  comparison.contrasts = contrasts_of(blocks, comparison.friedman->mean_ranks);
  return comparison;
}

}  // namespace swarmlab::experiments
