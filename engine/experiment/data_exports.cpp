// The exports that programs read.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/experiment/exports.hpp"
#include "engine/experiment/wording.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab::experiments {
namespace {

Json number_or_null(double value) {
  return std::isfinite(value) ? json_number(value) : Json();
}

std::string number_cell(double value) {
  return std::isfinite(value) ? exact_text(value) : "";
}

/// Every parameter that the design sets anywhere.
std::vector<std::string> parameters_set(const Experiment& experiment) {
  std::vector<std::string> keys;
  const auto add = [&](const Assignments& settings) {
    for (const auto& setting : settings) {
      if (std::find(keys.begin(), keys.end(), setting.first) == keys.end()) keys.push_back(setting.first);
    }
  };
  add(experiment.design().settings);
  for (const Variant& variant : experiment.variants()) add(variant.settings);
  return keys;
}

Json result_json(const Experiment& experiment, const Outcome& outcome, Times times) {
  const Record& record = *outcome.record;
  const Ending ending{.objective = record.objective,
                      .feasible = record.feasible,
                      .proved = record.proved,
                      .iterations = record.iterations,
                      .evaluations = record.evaluations,
                      .seconds = record.seconds,
                      .state = record.state};
  Json result = experiment.study(outcome.trial).result(ending, parse_json(record.solution));
  if (times == Times::left_out) result.erase("seconds");
  return result;
}

Json spread_json(const Spread& spread) {
  return {{"count", spread.count},
          {"mean", number_or_null(spread.mean)},
          {"sd", number_or_null(spread.deviation)},
          {"min", number_or_null(spread.least)},
          {"median", number_or_null(spread.median)},
          {"max", number_or_null(spread.most)}};
}

/// Adds a row for each variant to `rows`, which starts with the fields of `start`.
void add_summary(Json& rows, const Evidence& evidence, const Outcomes& some, const Json& start, Times times) {
  for (const Outcomes& outcomes : evidence.by_variant(some)) {
    if (outcomes.empty()) continue;
    const Variant& variant = evidence.experiment.variants()[outcomes[0].trial.variant];
    const Measures measures = measures_of(outcomes);
    Json row = start;
    row.update({{"algorithm", evidence.experiment.design().entrants[variant.entrant].algorithm},
                {"variant", variant.label},
                {"runs", measures.runs},
                {"hits", measures.hits},
                {"hit_ratio", json_number(static_cast<double>(measures.hits) / measures.runs)},
                {"infeasible", measures.infeasible},
                {"zero_reference_runs", measures.zero_runs},
                {"zero_reference_hits", measures.zero_hits},
                {"objective", spread_json(measures.objective)},
                {"gap", spread_json(measures.gap)},
                {"iterations", spread_json(measures.iterations)},
                {"evaluations", spread_json(measures.evaluations)}});
    if (times == Times::shown) row["seconds"] = spread_json(measures.seconds);
    rows.push_back(std::move(row));
  }
}

Json contrast_json(const std::vector<Variant>& variants, const Contrast& contrast) {
  const auto winner = contrast.winner();
  return {{"a", variants[contrast.first].label},
          {"b", variants[contrast.second].label},
          {"better", winner ? Json(variants[*winner].label) : Json()},
          {"won", contrast.wilcoxon.below},
          {"lost", contrast.wilcoxon.above},
          {"mean_difference", number_or_null(contrast.mean_difference)},
          {"wilcoxon",
           {{"statistic", contrast.wilcoxon.statistic},
            {"p", contrast.wilcoxon.p},
            {"p_holm", contrast.wilcoxon_holm},
            {"rank_biserial", contrast.wilcoxon.effect}}},
          {"t",
           {{"statistic", number_or_null(contrast.t.statistic)},
            {"p", number_or_null(contrast.t.p)},
            {"p_holm", number_or_null(contrast.t_holm)},
            {"cohen_d", number_or_null(contrast.t.effect)}}}};
}

Json comparison_json(const Evidence& evidence, const Comparison& comparison) {
  if (!comparison.friedman) return {};
  const std::vector<Variant>& variants = evidence.experiment.variants();
  const Friedman& test = *comparison.friedman;
  Json json{{"measure", comparison.by_effort ? "evaluations"
                        : evidence.by_gap    ? "gap"
                                             : "objective"},
            {"block", comparison.by_instance ? "instance" : "run"},
            {"blocks", comparison.blocks},
            {"friedman", {{"statistic", test.statistic}, {"p", test.p}, {"kendall_w", test.effect}}}};
  for (std::size_t variant = 0; variant < variants.size(); ++variant) {
    json["ranks"].push_back({{"variant", variants[variant].label},
                             {"mean_rank", test.mean_ranks[variant]},
                             {"p_holm", number_or_null(test.leader_p[variant])}});
  }
  for (const Contrast& contrast : comparison.contrasts)
    json["pairs"].push_back(contrast_json(variants, contrast));
  return json;
}

}  // namespace

std::string runs_csv(const Experiment& experiment, const Records& records, Times times) {
  const std::vector<std::string> keys = parameters_set(experiment);
  std::string csv = "run,problem,group,instance,variant,algorithm,";
  for (const std::string& key : keys) csv += fmt::format("set.{},", key);
  csv += "seed,feasible,objective,reference,reference_kind,gap,hit,iterations,evaluations";
  csv += times == Times::shown ? ",seconds\n" : "\n";
  const Evidence evidence(experiment, records);
  for (const Outcome& outcome : evidence.all) {
    const Record& record = *outcome.record;
    const Subject& subject = experiment.subjects()[outcome.trial.subject];
    const Study study = experiment.study(outcome.trial);
    csv += fmt::format("{},{},{},{},{},{},", record.trial + 1, subject.instance.problem->name,
                       csv_cell(experiment.groups()[subject.group]), csv_cell(subject.label),
                       csv_cell(experiment.variants()[outcome.trial.variant].label), study.algorithm->name);
    for (const std::string& key : keys)
      csv += number_cell(study.parameters.has(key) ? study.parameters[key] : undefined) + ',';
    csv += fmt::format("{},{},{},{},{},{},{},{},{}", study.seed, record.feasible,
                       number_cell(record.objective.value_or(undefined)),
                       number_cell(outcome.reference.value), outcome.reference.label(),
                       number_cell(outcome.gap()), outcome.hit(), record.iterations, record.evaluations);
    csv += times == Times::shown ? fmt::format(",{}\n", record.seconds) : "\n";
  }
  return csv;
}

std::string results_json(const Experiment& experiment, const Records& records, Times times) {
  const Evidence evidence(experiment, records);
  const Comparison comparison = compare(evidence, evidence.all);
  Json json{{"format", "swarmlab-experiment-results"},
            {"version", 1},
            {"title", experiment.design().title},
            {"experiment", experiment.fingerprint()},
            {"complete", std::ssize(records) == experiment.trials()}};
  for (const char* list : {"runs", "summary", "groups", "overall"}) json[list] = Json::array();
  for (const Outcome& outcome : evidence.all) json["runs"].push_back(result_json(experiment, outcome, times));
  for (std::size_t subject = 0; subject < evidence.references.size(); ++subject) {
    const Reference& reference = evidence.references[subject];
    const Json start{{"instance", experiment.subjects()[subject].label},
                     {"reference", number_or_null(reference.value)},
                     {"reference_kind", reference.label()}};
    add_summary(json["summary"], evidence, evidence.by_subject[subject], start, times);
  }
  for (std::size_t group = 0; group < evidence.by_group.size(); ++group) {
    add_summary(json["groups"], evidence, evidence.by_group[group], {{"group", experiment.groups()[group]}},
                times);
  }
  add_summary(json["overall"], evidence, evidence.all, Json::object(), times);
  json["tests"] = comparison_json(evidence, comparison);
  json["conclusion"] = conclusion_text(evidence, comparison);
  json["cautions"] = cautions_of(evidence);
  return json_text(json);
}

}  // namespace swarmlab::experiments
