#include "engine/experiment/report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/experiment/charts.hpp"
#include "engine/experiment/wording.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab::experiments {
namespace {

/// A longer table of instances would bury the rest. The CSV and the JSON hold them all.
constexpr std::size_t most_instance_rows = 200;

std::string fixed_text(double value, int decimals = 2) {
  return std::isfinite(value) && std::abs(value) < 1e15 ? fmt::format("{:.{}f}", value, decimals)
                                                        : readable(value);
}

std::string variant_heading(const Experiment& experiment) {
  return experiment.design().sweeps.empty() ? "Algorithm" : "Setting";
}

/// The columns of measures that a table has.
struct MeasureColumns {
  bool objective;
  bool gap;
  bool zero;
  bool infeasible;
  bool times;

  /// Each heading with its cell.
  Assignments cells(const Measures& m) const {
    Assignments row{{"Runs", readable(m.runs)}};
    const auto add = [&](bool shown, const char* heading, std::string cell) {
      if (shown) row.emplace_back(heading, std::move(cell));
    };
    add(objective, "Best", readable(m.objective.least));
    add(objective, "Mean", readable(m.objective.mean));
    add(objective && !gap, "SD", readable(m.objective.deviation));
    add(gap, "Gap %", fixed_text(m.gap.mean));
    add(gap, "SD", fixed_text(m.gap.deviation));
    add(true, "Hits", readable(m.hits));
    add(true, "Hit ratio", fixed_text(static_cast<double>(m.hits) / m.runs));
    add(zero, "Hits at 0", fmt::format("{} of {}", m.zero_hits, m.zero_runs));
    add(infeasible, "Infeasible", readable(m.infeasible));
    add(true, "Iterations", readable(m.iterations.mean));
    add(true, "Evaluations", readable(std::round(m.evaluations.mean)));
    add(times, "Seconds", fixed_text(m.seconds.mean, 3));
    add(times, "SD", fixed_text(m.seconds.deviation, 3));
    return row;
  }
};

/// A row for each variant of each part. One part alone needs no name.
ReportTable measures_table(const Evidence& evidence, ReportTable table, const MeasureColumns& columns,
                           const std::vector<Outcomes>& parts, const std::vector<std::string>& names) {
  table.header.push_back(variant_heading(evidence.experiment));
  table.text_columns = static_cast<int>(table.header.size());
  for (const auto& cell : columns.cells({})) table.header.push_back(cell.first);
  for (std::size_t part = 0; part < parts.size(); ++part) {
    for (const Outcomes& outcomes : evidence.by_variant(parts[part])) {
      if (outcomes.empty()) continue;
      ReportTable::Row& row = table.rows.emplace_back();
      if (!names.empty()) row.push_back(names[part]);
      row.push_back(evidence.experiment.variants()[outcomes[0].trial.variant].label);
      for (const auto& cell : columns.cells(measures_of(outcomes))) row.push_back(cell.second);
    }
  }
  return table;
}

void add_measures(std::vector<ReportTable>& tables, const Evidence& evidence, Times times) {
  const Experiment& experiment = evidence.experiment;
  const std::size_t instances = experiment.subjects().size();
  const Measures all = measures_of(evidence.all);
  MeasureColumns columns{instances == 1 || !evidence.by_gap, evidence.by_gap,
                         evidence.by_gap && all.zero_runs > 0, all.infeasible > 0, times == Times::shown};
  const std::string note =
      "Means over the runs, and SD their standard deviation. The gap is the excess over an instance's "
      "reference value, and a hit is a run that reached that value.";
  tables.push_back(measures_table(evidence, {"Results", note}, columns, {evidence.all}, {}));
  if (experiment.groups().size() > 1 && experiment.groups().size() < instances) {
    tables.push_back(measures_table(evidence, {"By group", "", {"Group"}}, columns, evidence.by_group,
                                    experiment.groups()));
  }
  if (instances == 1 || instances * experiment.variants().size() > most_instance_rows) return;
  std::vector<std::string> names;
  for (const Subject& subject : experiment.subjects()) names.push_back(subject.label);
  columns.objective = true;
  columns.zero = false;
  tables.push_back(
      measures_table(evidence, {"By instance", "", {"Instance"}}, columns, evidence.by_subject, names));
}

ReportTable best_runs_table(const Evidence& evidence) {
  const Experiment& experiment = evidence.experiment;
  ReportTable table{"Best runs",
                    "",
                    {"Instance", variant_heading(experiment), "Solution", "Reference", "Seed", "Objective"},
                    {},
                    4};
  const auto cost = [](const Outcome& o) { return o.record->feasible ? *o.record->objective : infinity; };
  for (const Outcomes& outcomes : evidence.by_subject) {
    const auto best = std::min_element(outcomes.begin(), outcomes.end(),
                                       [&](const Outcome& a, const Outcome& b) { return cost(a) < cost(b); });
    if (best == outcomes.end() || !best->record->feasible) continue;
    table.rows.push_back({experiment.subjects()[best->trial.subject].label,
                          experiment.variants()[best->trial.variant].label, best->record->figures,
                          fmt::format("{} {}", best->reference.label(), readable(best->reference.value)),
                          std::to_string(best->trial.seed), readable(cost(*best))});
  }
  return table;
}

ReportTable ranks_table(const Evidence& evidence, const Comparison& comparison) {
  const Friedman& test = *comparison.friedman;
  ReportTable table{
      "Friedman ranks",
      fmt::format("Over {}: chi-squared {:.2f}, p {}, Kendall's W {:.2f}. Rank 1 is best, and p is of a mean "
                  "rank against the first, with Holm's correction.",
                  blocks_text(comparison), test.statistic, p_text(test.p), test.effect),
      {variant_heading(evidence.experiment), "Mean rank", "p"}};
  const auto add = [&](int variant) {
    table.rows.push_back({evidence.experiment.variants()[variant].label, fixed_text(test.mean_ranks[variant]),
                          p_text(test.leader_p[variant])});
  };
  add(test.leader);
  for (const Contrast& contrast : comparison.contrasts) {
    if (contrast.first == test.leader) add(contrast.second);
  }
  return table;
}

void add_contrasts(ReportTable& table, const Evidence& evidence, const Comparison& comparison,
                   const ReportTable::Row& start) {
  const auto label = [&](int variant) { return evidence.experiment.variants()[variant].label; };
  const char* measure = comparison.by_effort ? "evaluations" : evidence.by_gap ? "gap %" : "objective";
  for (const Contrast& contrast : comparison.contrasts) {
    const Wilcoxon& test = contrast.wilcoxon;
    const auto winner = contrast.winner();
    ReportTable::Row& row = table.rows.emplace_back(start);
    row.insert(row.end(),
               {label(contrast.first), label(contrast.second), winner ? label(*winner) : "not shown", measure,
                fmt::format("{}/{}/{}", test.below, comparison.blocks - test.below - test.above, test.above),
                readable(contrast.mean_difference), p_text(contrast.wilcoxon_holm), fixed_text(test.effect),
                p_text(contrast.t_holm), fixed_text(contrast.t.effect)});
  }
}

void add_tests(std::vector<ReportTable>& tables, const Evidence& evidence, const Comparison& comparison) {
  if (comparison.blocks < 2 || !comparison.friedman) return;
  if (comparison.contrasts.size() > 1) tables.push_back(ranks_table(evidence, comparison));
  ReportTable pairs{
      "Paired tests",
      fmt::format("Over {}, two-sided, with Holm's correction of p. The effect sizes are the rank-biserial r "
                  "and Cohen's d; below 0 they favour A.",
                  blocks_text(comparison)),
      {"A", "B", "Better", "Measure", "Won/tied/lost", "A − B", "Wilcoxon p", "r", "t test p", "d"},
      {},
      4};
  ReportTable groups{
      "Paired tests by group", "Holm's correction applies within each group.", pairs.header, {}, 5};
  add_contrasts(pairs, evidence, comparison, {});
  tables.push_back(std::move(pairs));
  const std::vector<std::string>& names = evidence.experiment.groups();
  if (names.size() < 2 || names.size() * comparison.contrasts.size() > most_instance_rows) return;
  groups.header.insert(groups.header.begin(), "Group");
  for (std::size_t group = 0; group < names.size(); ++group) {
    const Comparison within_group = compare(evidence, evidence.by_group[group]);
    if (within_group.blocks >= least_pairs) add_contrasts(groups, evidence, within_group, {names[group]});
  }
  tables.push_back(std::move(groups));
}

}  // namespace

Report report_of(const Experiment& experiment, const Records& records, Times times) {
  const Evidence evidence(experiment, records);
  const Comparison comparison = compare(evidence, evidence.all);
  const Design& design = experiment.design();
  Report report{design.title.empty() ? "Experiment" : design.title, design.about, setting_text(experiment),
                conclusion_text(evidence, comparison), cautions_of(evidence)};
  if (records.empty()) return report;
  add_measures(report.tables, evidence, times);
  if (experiment.subjects().size() <= 30) report.tables.push_back(best_runs_table(evidence));
  add_tests(report.tables, evidence, comparison);
  std::erase_if(report.tables, [](const ReportTable& table) { return table.rows.empty(); });
  report.panes = charts_of(evidence, comparison);
  return report;
}

ReportTable runs_table(const Experiment& experiment, const Records& records, Times times) {
  ReportTable table{"Runs",
                    "",
                    {"Run", "Instance", variant_heading(experiment), "Seed", "Objective", "Gap %",
                     "Iterations", "Evaluations"},
                    {},
                    3};
  if (times == Times::shown) table.header.emplace_back("Seconds");
  const Evidence evidence(experiment, records);
  for (const Outcome& outcome : evidence.all) {
    const Record& record = *outcome.record;
    table.rows.push_back(
        {std::to_string(record.trial + 1), experiment.subjects()[outcome.trial.subject].label,
         experiment.variants()[outcome.trial.variant].label, std::to_string(outcome.trial.seed),
         record.feasible ? readable(*record.objective) : "infeasible", fixed_text(outcome.gap()),
         readable(record.iterations), readable(record.evaluations)});
    if (times == Times::shown) table.rows.back().push_back(fixed_text(record.seconds, 3));
  }
  return table;
}

}  // namespace swarmlab::experiments
