#include "engine/experiment/wording.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/formats/numbers.hpp"

namespace swarmlab::experiments {
namespace {

std::string budget_text(const Budget& budget) {
  if (budget.own()) return "each algorithm to its own limit";
  std::vector<std::string> limits;
  if (budget.evaluations) limits.push_back(counted(*budget.evaluations, "evaluation"));
  if (budget.iterations) limits.push_back(counted(*budget.iterations, "iteration"));
  if (budget.seconds) limits.push_back(readable(*budget.seconds, 6) + " s");
  return listed(limits, "or") + " a run";
}

std::string exceptions_text(const Design& design) {
  std::string text;
  for (const Entrant& entrant : design.entrants) {
    if (!entrant.budget) continue;
    text += fmt::format(" ({}: {})", printable(entrant.name()),
                        entrant.budget->own() ? "its own limit" : budget_text(*entrant.budget));
  }
  return text;
}

std::string p_phrase(double p) {
  return p < 0.001 ? "p < 0.001" : "p = " + p_text(p);
}

std::string name_of(const Evidence& evidence, int variant) {
  return printable(evidence.experiment.variants()[variant].label, 60);
}

/// The names, or their number where a list would be too long to read.
std::string few_names(const std::vector<std::string>& names) {
  return names.size() <= 4 ? listed(names, "and") : fmt::format("{} of the others", names.size());
}

std::string pair_verdict(const Evidence& evidence, const Comparison& comparison) {
  const Contrast& contrast = comparison.contrasts.front();
  const Wilcoxon& test = contrast.wilcoxon;
  const auto winner = contrast.winner();
  if (!winner) {
    return fmt::format(
        "No difference between {0} and {1} is shown: in {2}, {0} won {3} and lost {4} (Wilcoxon {5}). That "
        "does not make them equal.",
        name_of(evidence, contrast.first), name_of(evidence, contrast.second), blocks_text(comparison),
        test.below, test.above, p_phrase(test.p));
  }
  const bool first = *winner == contrast.first;
  const double size = std::abs(test.effect);
  return fmt::format(
      "{} did better than {}: in {} it won {} and lost {} (Wilcoxon {}; a {} effect, r = {:.2f}).",
      name_of(evidence, *winner), name_of(evidence, first ? contrast.second : contrast.first),
      blocks_text(comparison), first ? test.below : test.above, first ? test.above : test.below,
      p_phrase(test.p),
      size < 0.3   ? "small"
      : size < 0.5 ? "medium"
                   : "large",
      size);
}

std::string field_verdict(const Evidence& evidence, const Comparison& comparison) {
  const Friedman& test = *comparison.friedman;
  const std::string leader = name_of(evidence, test.leader);
  const std::string grounds =
      fmt::format("in {} (Friedman {}, W = {:.2f})", blocks_text(comparison), p_phrase(test.p), test.effect);
  if (test.p >= significance_level) {
    return fmt::format("No difference among the {} is shown {}. That does not make them equal.",
                       test.mean_ranks.size(), grounds);
  }
  std::vector<std::string> beaten;
  std::vector<std::string> rivals;
  for (const Contrast& contrast : comparison.contrasts) {
    if (contrast.first != test.leader) continue;
    (contrast.winner() == test.leader ? beaten : rivals).push_back(name_of(evidence, contrast.second));
  }
  const bool tied =
      std::count(test.mean_ranks.begin(), test.mean_ranks.end(), test.mean_ranks[test.leader]) > 1;
  const std::string opening = fmt::format("{} {} {}. By Wilcoxon's test with Holm's correction it", leader,
                                          tied ? "shares first place" : "ranks first", grounds);
  if (beaten.empty()) return opening + " is not shown to be better than any single one of the others.";
  if (rivals.empty()) return opening + " did better than every other.";
  return fmt::format("{} did better than {}, but is not shown to be better than {}.", opening,
                     few_names(beaten), few_names(rivals));
}

std::string reach_text(const Evidence& evidence, const Comparison& comparison) {
  if (comparison.by_instance) return "This speaks of instances like these, at this budget.";
  return fmt::format("This speaks only of {} at this budget.",
                     evidence.references.size() == 1 ? "this instance" : "these instances");
}

/// How many times as many evaluations the busiest variant made as the least busy one.
double work_ratio(const Evidence& evidence) {
  Sample means;
  for (const Outcomes& outcomes : evidence.by_variant(evidence.all)) {
    if (!outcomes.empty()) means.push_back(measures_of(outcomes).evaluations.mean);
  }
  const Spread spread = spread_of(means);
  return spread.most / spread.least;
}

}  // namespace

std::string p_text(double p) {
  if (std::isnan(p)) return "–";
  return p < 0.001 ? "<0.001" : fmt::format("{:.3f}", p);
}

std::string blocks_text(const Comparison& comparison) {
  if (comparison.by_instance) return counted(comparison.blocks, "instance");
  return counted(comparison.blocks, comparison.contrasts.size() > 1 ? "matched run" : "paired run");
}

std::string setting_text(const Experiment& experiment) {
  const Design& design = experiment.design();
  const bool by_source = std::any_of(design.sources.begin(), design.sources.end(),
                                     [](const Source& source) { return source.budget.has_value(); });
  const std::string seeds = design.seeds == 1 ? fmt::format("seed {}", design.first_seed)
                                              : fmt::format("seeds {} to {}", design.first_seed,
                                                            design.first_seed + design.seeds - 1);
  std::string text = fmt::format(
      "{} on {} with {}, {}{}",
      counted(experiment.variants().size(), design.sweeps.empty() ? "algorithm" : "setting"),
      counted(experiment.subjects().size(), "instance"), seeds,
      by_source ? "each instance with its own budget" : budget_text(design.budget), exceptions_text(design));
  if (design.stop_at_known) text += ", stopping at the best known value";
  if (design.target) text += ", stopping at " + readable(*design.target, 6);
  return text + (design.gap_to_bound ? ". Gaps and hits refer to a lower bound where there is one." : ".");
}

std::string conclusion_text(const Evidence& evidence, const Comparison& comparison) {
  if (evidence.experiment.variants().size() < 2) return "With one algorithm there is nothing to compare.";
  if (comparison.blocks < least_pairs) {
    return fmt::format(
        "Nothing may be concluded from {}: even a clean sweep could be chance. A test needs at least {}; add "
        "seeds or instances.",
        blocks_text(comparison), least_pairs);
  }
  const auto tied = [](const Contrast& contrast) {
    return contrast.wilcoxon.below + contrast.wilcoxon.above == 0;
  };
  if (std::all_of(comparison.contrasts.begin(), comparison.contrasts.end(), tied)) {
    return fmt::format(
        "All did equally well in each of {}. Another budget or other instances may tell them apart.",
        blocks_text(comparison));
  }
  return fmt::format(
      "{}{} {}",
      comparison.by_effort ? "Every run reached its target, so fewer evaluations count as better. " : "",
      comparison.contrasts.size() == 1 ? pair_verdict(evidence, comparison)
                                       : field_verdict(evidence, comparison),
      reach_text(evidence, comparison));
}

std::vector<std::string> cautions_of(const Evidence& evidence) {
  const Experiment& experiment = evidence.experiment;
  const Measures all = measures_of(evidence.all);
  std::vector<std::string> cautions;
  if (all.runs < experiment.trials()) {
    cautions.push_back(
        fmt::format("Only {} of {} are in. Stopping as soon as a test passes overstates the evidence.",
                    readable(all.runs), counted(experiment.trials(), "run")));
  }
  const auto found = std::count_if(evidence.references.begin(), evidence.references.end(),
                                   [](const Reference& r) { return r.kind == Reference::Kind::best_found; });
  if (found > 0) {
    cautions.push_back(
        fmt::format("No value is known for {}: gaps and hits there refer to the best that these runs found.",
                    counted(found, "instance")));
  }
  if (all.zero_runs > 0) {
    cautions.push_back(fmt::format("A gap to 0 is undefined: {}.",
                                   evidence.by_gap ? "the hits include " + counted(all.zero_runs, "run") +
                                                         " with such a reference, but the gaps do not"
                                                   : "charts and tests use the objective itself"));
  }
  if (all.infeasible > 0) {
    cautions.push_back(
        fmt::format("{} found no feasible solution. Such runs rank last, and are left out of the means.",
                    counted(all.infeasible, "run")));
  }
  const Design& design = experiment.design();
  if (!design.budget.evaluations && !experiment.timed() && work_ratio(evidence) >= 2) {
    cautions.push_back(
        fmt::format("The work was not equal: one algorithm made {} times the evaluations of another.",
                    readable(work_ratio(evidence), 0)));
  }
  if (experiment.timed())
    cautions.emplace_back("Under a time budget the results depend on the machine and its load.");
  return cautions;
}

}  // namespace swarmlab::experiments
