#include "engine/experiment/measures.hpp"

#include <algorithm>
#include <cmath>

#include "engine/core/bounded.hpp"

namespace swarmlab::experiments {
namespace {

/// The reference before any run.
Reference given_reference(const Design& design, const NamedInstance& instance) {
  using Kind = Reference::Kind;
  const auto* bounded = dynamic_cast<const Bounded*>(instance.data.get());
  if (design.gap_to_bound && bounded != nullptr) return {Kind::lower_bound, bounded->lower_bound()};
  if (!instance.known) return {};
  return {instance.known->optimal ? Kind::optimum : Kind::best_known, instance.known->value};
}

std::vector<Reference> references_of(const Experiment& experiment, const Records& records) {
  using Kind = Reference::Kind;
  std::vector<Reference> references;
  for (const Subject& subject : experiment.subjects()) {
    references.push_back(given_reference(experiment.design(), subject.instance));
  }
  for (const auto& [trial, record] : records) {
    if (!record.feasible) continue;
    Reference& reference = references[experiment.trial(trial).subject];
    if (record.proved && reference.kind != Kind::lower_bound) {
      reference = {Kind::optimum, *record.objective};
    } else if (reference.kind == Kind::none ||
               (reference.kind == Kind::best_found && *record.objective < reference.value)) {
      reference = {Kind::best_found, *record.objective};
    }
  }
  return references;
}

}  // namespace

std::string Reference::label() const {
  switch (kind) {
    case Kind::optimum: return "optimum";
    case Kind::best_known: return "best known";
    case Kind::best_found: return "best found";
    case Kind::lower_bound: return "lower bound";
    case Kind::none: break;
  }
  return "none";
}

double Reference::gap(double objective) const {
  if (value == 0 || kind == Kind::none) return undefined;
  if (objective <= reach_of(value) && value <= reach_of(objective)) return 0;
  return 100 * (objective - value) / std::abs(value);
}

Measures measures_of(const Outcomes& outcomes) {
  const auto count = [&](auto test) {
    return static_cast<int>(std::count_if(outcomes.begin(), outcomes.end(), test));
  };
  const auto spread = [&](auto value_of) {
    Sample sample;
    for (const Outcome& outcome : outcomes) {
      if (const auto value = static_cast<double>(value_of(outcome)); !std::isnan(value))
        sample.push_back(value);
    }
    return spread_of(std::move(sample));
  };
  return {.runs = static_cast<int>(outcomes.size()),
          .hits = count([](const Outcome& o) { return o.hit(); }),
          .infeasible = count([](const Outcome& o) { return !o.record->feasible; }),
          .zero_runs = count([](const Outcome& o) { return o.reference.value == 0; }),
          .zero_hits = count([](const Outcome& o) { return o.reference.value == 0 && o.hit(); }),
          .objective =
              spread([](const Outcome& o) { return o.record->feasible ? *o.record->objective : undefined; }),
          .gap = spread([](const Outcome& o) { return o.gap(); }),
          .seconds = spread([](const Outcome& o) { return o.record->seconds; }),
          .iterations = spread([](const Outcome& o) { return o.record->iterations; }),
          .evaluations = spread([](const Outcome& o) { return o.record->evaluations; })};
}

Evidence::Evidence(const Experiment& of_experiment, const Records& records)
    : experiment(of_experiment),
      references(references_of(experiment, records)),
      by_subject(references.size()),
      by_group(experiment.groups().size()) {
  for (const auto& [number, record] : records) {
    const Trial trial = experiment.trial(number);
    all.push_back({trial, &record, references[trial.subject]});
  }
  std::stable_sort(all.begin(), all.end(), [](const Outcome& a, const Outcome& b) {
    return std::pair(a.trial.subject, a.trial.variant) < std::pair(b.trial.subject, b.trial.variant);
  });
  for (const Outcome& outcome : all) {
    by_subject[outcome.trial.subject].push_back(outcome);
    by_group[experiment.subjects()[outcome.trial.subject].group].push_back(outcome);
    by_gap = by_gap || std::abs(outcome.reference.value) > 0;
  }
}

std::vector<Outcomes> Evidence::by_variant(const Outcomes& some) const {
  std::vector<Outcomes> parts(experiment.variants().size());
  for (const Outcome& outcome : some) parts[outcome.trial.variant].push_back(outcome);
  return parts;
}

}  // namespace swarmlab::experiments
