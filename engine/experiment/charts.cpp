#include "engine/experiment/charts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "engine/experiment/sweep_map.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab::experiments {
namespace {

/// Item colours are too pale for thin lines and their labels.
constexpr std::array line_roles{Role::accent, Role::best,  Role::own,
                                Role::nearby, Role::local, Role::inertia};
constexpr std::size_t most_boxes = 12;
constexpr std::size_t most_dots = 60;
constexpr int curve_points = 120;

/// A variant with runs, and its colour in every chart.
struct Contender {
  std::string label;
  Ink ink;
  Outcomes outcomes;
};

/// Up to `most` variants in their own order. Of more, the best, the worst and others evenly between by rank.
std::vector<std::size_t> chosen_variants(const Comparison& comparison, std::size_t count, std::size_t most) {
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  if (count <= line_roles.size()) return order;
  if (comparison.friedman) {
    const Sample& ranks = comparison.friedman->mean_ranks;
    std::stable_sort(order.begin(), order.end(), [&](auto a, auto b) { return ranks[a] < ranks[b]; });
  }
  most = std::min(most, count);
  std::vector<std::size_t> chosen(most);
  for (std::size_t place = 0; place < most; ++place) chosen[place] = order[place * (count - 1) / (most - 1)];
  std::sort(chosen.begin(), chosen.end());
  return chosen;
}

/// Those with a line of their own, then those that have a box only.
std::pair<std::vector<Contender>, std::vector<Contender>> contenders_of(const Evidence& evidence,
                                                                        const Comparison& comparison) {
  const std::vector<Outcomes> outcomes = evidence.by_variant(evidence.all);
  const auto lined = chosen_variants(comparison, outcomes.size(), line_roles.size());
  const auto boxed =
      outcomes.size() <= most_boxes ? chosen_variants(comparison, outcomes.size(), most_boxes) : lined;
  std::pair<std::vector<Contender>, std::vector<Contender>> contenders;
  for (const std::size_t variant : boxed) {
    const std::size_t line = std::find(lined.begin(), lined.end(), variant) - lined.begin();
    const Contender contender{printable(evidence.experiment.variants()[variant].label, 100),
                              {line < lined.size() ? line_roles.at(line) : Role::muted},
                              outcomes[variant]};
    if (line < lined.size() && !contender.outcomes.empty()) contenders.first.push_back(contender);
    contenders.second.push_back(contender);
  }
  return contenders;
}

std::string score_title(const Evidence& evidence) {
  return evidence.by_gap ? "Gap (%)" : "Objective";
}

/// What a run's end is judged by. It is undefined for a run that is counted apart.
double final_value(const Evidence& evidence, const Outcome& outcome, bool by_effort) {
  if (by_effort) return static_cast<double>(outcome.record->evaluations);
  return outcome.record->feasible ? evidence.score(outcome.reference, *outcome.record->objective) : undefined;
}

Sample final_values(const Evidence& evidence, const Outcomes& outcomes, bool by_effort) {
  Sample values;
  for (const Outcome& outcome : outcomes) values.push_back(final_value(evidence, outcome, by_effort));
  std::erase_if(values, [](double value) { return std::isnan(value); });
  std::sort(values.begin(), values.end());
  return values;
}

BoxPlot::Row box_of(const Evidence& evidence, const Contender& contender, bool by_effort) {
  BoxPlot::Row row{contender.label, contender.ink};
  if (const int infeasible = measures_of(contender.outcomes).infeasible; infeasible > 0) {
    row.remark = fmt::format("{} infeasible", infeasible);
  }
  const Sample values = final_values(evidence, contender.outcomes, by_effort);
  if (values.empty()) return row;
  const double lower = quantile(values, 0.25);
  const double upper = quantile(values, 0.75);
  const double low = *std::lower_bound(values.begin(), values.end(), lower - 1.5 * (upper - lower));
  const double high = *(std::upper_bound(values.begin(), values.end(), upper + 1.5 * (upper - lower)) - 1);
  row.box = {std::min(low, lower), lower, quantile(values, 0.5), upper, std::max(high, upper)};
  for (const Outcome& outcome : contender.outcomes) {
    const double value = final_value(evidence, outcome, by_effort);
    if (std::isnan(value) || (values.size() > most_dots && value >= low && value <= high)) continue;
    row.dots.push_back(
        {value,
         fmt::format("{}, seed {}: {}",
                     printable(evidence.experiment.subjects()[outcome.trial.subject].label, 60),
                     outcome.trial.seed, readable(*outcome.record->objective)),
         std::to_string(outcome.trial.number + 1)});
  }
  // Of a crowd of outliers, the furthest tell most.
  const auto distance = [&](const BoxPlot::Dot& dot) { return std::abs(dot.value - row.box->median); };
  if (row.dots.size() <= most_dots) return row;
  std::stable_sort(row.dots.begin(), row.dots.end(),
                   [&](const auto& a, const auto& b) { return distance(a) > distance(b); });
  row.dots.resize(most_dots);
  return row;
}

/// The x axis of the curves: what the budget is counted in.
struct EffortAxis {
  explicit EffortAxis(const Evidence& evidence) {
    const Budget& budget = evidence.experiment.budget(evidence.experiment.trial(0));
    timed = budget.seconds.has_value();
    by_iteration = !timed && !budget.evaluations;
    for (const Outcome& outcome : evidence.all) {
      const Record& record = *outcome.record;
      extent = std::max(extent, of({record.evaluations, record.iterations, record.seconds}));
    }
  }

  double of(const Improvement& point) const {
    return timed ? std::ceil(point.seconds * 1000)
                 : static_cast<double>(by_iteration ? point.iteration : point.evaluations);
  }

  /// Whole numbers up to the extent, closer together at the start, where most happens.
  Sample stops() const {
    Sample stops;
    for (int place = 0; place <= curve_points; ++place) {
      stops.push_back(std::round(extent * place * place / curve_points / curve_points));
    }
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    return stops;
  }

  Plot plot(std::string y_title) const {
    return {timed ? "Time (ms)" : by_iteration ? "Iteration" : "Evaluations", std::move(y_title), extent};
  }

  bool timed = false;
  bool by_iteration = false;
  double extent = 1;
};

/// The runs' scores at one moment, sorted. A run that has nothing feasible yet is infinitely bad.
Sample scores_at(const Evidence& evidence, const Outcomes& outcomes, const EffortAxis& axis, double effort) {
  Sample scores;
  for (const Outcome& outcome : outcomes) {
    if (!evidence.scored(outcome.reference)) continue;
    const std::vector<Improvement>& curve = outcome.record->curve;
    const auto next = std::partition_point(
        curve.begin(), curve.end(), [&](const Improvement& point) { return axis.of(point) <= effort; });
    scores.push_back(next == curve.begin() ? infinity
                                           : evidence.score(outcome.reference, (next - 1)->objective));
  }
  std::sort(scores.begin(), scores.end());
  return scores;
}

Pane convergence_pane(const Evidence& evidence, const std::vector<Contender>& contenders) {
  const EffortAxis axis(evidence);
  Plot plot = axis.plot(score_title(evidence));
  std::vector<Plot::Series> medians;
  Sample above_zero;
  for (const Contender& contender : contenders) {
    Plot::Series band{Plot::Style::band, "", contender.ink.faded(0.14F)};
    Plot::Series median{Plot::Style::line, contender.label, contender.ink};
    for (const double effort : axis.stops()) {
      const Sample scores = scores_at(evidence, contender.outcomes, axis, effort);
      if (!std::isfinite(quantile(scores, 0.5))) continue;
      median.x.push_back(effort);
      median.y.push_back(quantile(scores, 0.5));
      if (median.y.back() > 0) above_zero.push_back(median.y.back());
      if (!std::isfinite(quantile(scores, 0.75))) continue;
      band.x.push_back(effort);
      band.y.push_back(quantile(scores, 0.25));
      band.upper.push_back(quantile(scores, 0.75));
    }
    plot.series.push_back(std::move(band));
    medians.push_back(std::move(median));
  }
  plot.series.insert(plot.series.end(), medians.begin(), medians.end());
  const Spread range = spread_of(above_zero);
  plot.logarithmic = range.most > 30 * range.least;
  if (plot.logarithmic) plot.y_title += ", logarithmic, with 0 on the floor";
  return {"Best so far: median and middle half", std::move(plot)};
}

/// The effort at which each run that did so first came within `gap` per cent of its reference, sorted.
Sample arrivals(const Evidence& evidence, const Outcomes& outcomes, const EffortAxis& axis, double gap) {
  Sample efforts;
  for (const Outcome& outcome : outcomes) {
    const double reference = outcome.reference.value;
    const double target =
        evidence.experiment.design().target.value_or(reach_of(reference + std::abs(reference) * gap / 100));
    const std::vector<Improvement>& curve = outcome.record->curve;
    const auto first = std::find_if(curve.begin(), curve.end(),
                                    [&](const Improvement& point) { return point.objective <= target; });
    if (first != curve.end()) efforts.push_back(axis.of(*first));
  }
  std::sort(efforts.begin(), efforts.end());
  return efforts;
}

/// The smallest round gap that half the runs of some variant close.
double target_gap(const Evidence& evidence, const std::vector<Contender>& contenders,
                  const EffortAxis& axis) {
  for (const double gap : {0.0, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0}) {
    for (const Contender& contender : contenders) {
      if (2 * arrivals(evidence, contender.outcomes, axis, gap).size() >= contender.outcomes.size())
        return gap;
    }
  }
  return 0;
}

Pane target_pane(const Evidence& evidence, const std::vector<Contender>& contenders) {
  const EffortAxis axis(evidence);
  const double gap = target_gap(evidence, contenders, axis);
  Plot plot = axis.plot("Runs that have reached it (%)");
  plot.series.push_back({Plot::Style::level, "", {Role::grid}, {}, {100}});
  for (const Contender& contender : contenders) {
    const Sample efforts = arrivals(evidence, contender.outcomes, axis, gap);
    Plot::Series series{Plot::Style::steps, contender.label, contender.ink, {0}, {0}};
    const auto add = [&](double effort) {
      const auto arrived = std::upper_bound(efforts.begin(), efforts.end(), effort) - efforts.begin();
      series.x.push_back(effort);
      series.y.push_back(100.0 * arrived / contender.outcomes.size());
    };
    for (const double effort : efforts.size() <= curve_points ? efforts : axis.stops()) add(effort);
    add(axis.extent);
    plot.series.push_back(std::move(series));
  }
  const auto& stated = evidence.experiment.design().target;
  return {"Time to target: " + (stated     ? readable(*stated, 6)
                                : gap == 0 ? "the reference value"
                                           : "a gap of " + readable(gap) + "%"),
          std::move(plot)};
}

void add_sweep_maps(std::vector<Pane>& panes, const Evidence& evidence, bool by_effort) {
  const Design& design = evidence.experiment.design();
  if (design.sweeps.size() != 2) return;
  const std::vector<Outcomes> outcomes = evidence.by_variant(evidence.all);
  std::vector<Sample> means(design.entrants.size());
  for (std::size_t variant = 0; variant < outcomes.size(); ++variant) {
    means[evidence.experiment.variants()[variant].entrant].push_back(
        spread_of(final_values(evidence, outcomes[variant], by_effort)).mean);
  }
  for (std::size_t entrant = 0; entrant < means.size(); ++entrant) {
    panes.push_back({fmt::format("{}: the mean of each setting, with the best outlined",
                                 printable(design.entrants[entrant].name(), 40)),
                     sweep_map(design.sweeps[0], design.sweeps[1], means[entrant],
                               by_effort ? "Evaluations" : score_title(evidence))});
  }
}

/// A sweep's full labels would cover the ends of their lines, so the title takes the parameters' names.
void shorten_sweep_labels(Pane& pane, const Design& design) {
  if (design.sweeps.empty() || design.entrants.size() > 1) return;
  for (Plot::Series& series : std::get<Plot>(pane.chart).series) {
    std::string values;
    for (const std::string_view setting : split(series.label, ' ')) {
      values.append(values.empty() ? "" : ", ").append(setting.substr(setting.find('=') + 1));
    }
    series.label = values;
  }
  pane.title += ", by " + design.sweeps[0].parameter;
  if (design.sweeps.size() > 1) pane.title += " and " + design.sweeps[1].parameter;
}

}  // namespace

std::vector<Pane> charts_of(const Evidence& evidence, const Comparison& comparison) {
  const auto [lined, boxed] = contenders_of(evidence, comparison);
  const std::size_t variants = evidence.experiment.variants().size();
  BoxPlot boxes{comparison.by_effort ? "Evaluations to the target" : score_title(evidence)};
  for (const Contender& contender : boxed)
    boxes.rows.push_back(box_of(evidence, contender, comparison.by_effort));
  std::string title = "Where the runs ended";
  if (boxed.size() < variants)
    title += fmt::format(": {} of {} settings, the best and worst among them", boxed.size(), variants);
  std::vector<Pane> panes{
      {title, std::move(boxes)}, convergence_pane(evidence, lined), target_pane(evidence, lined)};
  for (Pane* curves : {&panes[1], &panes[2]}) shorten_sweep_labels(*curves, evidence.experiment.design());
  add_sweep_maps(panes, evidence, comparison.by_effort);
  return panes;
}

}  // namespace swarmlab::experiments
