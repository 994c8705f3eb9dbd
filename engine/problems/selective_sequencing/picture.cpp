#include "engine/problems/selective_sequencing/picture.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/selective_sequencing/instance.hpp"

namespace swarmlab::selective_sequencing {
namespace {

std::string job_tooltip(const Shop& shop, int index) {
  const Job& job = shop.jobs[index];
  return fmt::format("Job {}, for {}\nTime {}, weight {}", shop.label(index), shop.line_label(job.line),
                     readable(job.time), readable(job.weight));
}

/// Every job has a place of its own on these rows, which is empty while it is selected. They are sorted by
/// line, and then by time per weight. Widths are to scale, unless that would take too many rows.
std::vector<Gantt::Row> left_out_rows(const Shop& shop, const Plan& sequence, double extent) {
  constexpr double most_rows = 6;
  std::vector<bool> selected(shop.count());
  for (const int job : sequence) selected[job] = true;
  const auto natural = [&](int job) { return std::clamp(shop.jobs[job].time, extent / 1000, extent); };
  double total = 0;
  for (int job = 0; job < shop.count(); ++job) total += natural(job);
  const double scale = std::min(1.0, most_rows * extent / total);
  std::vector<Gantt::Row> rows{{"Left out", 34}};
  double start = 0;
  for (const Line& line : shop.lines) {
    for (const int job : line.jobs) {
      const double width = natural(job) * scale;
      if (start + width > extent) {
        rows.push_back({"", 34});
        start = 0;
      }
      if (!selected[job]) {
        rows.back().bars.push_back({job, job, start, start + width, shop.label(job),
                                    job_tooltip(shop, job) + "\nLeft out", false, Gantt::Look::pale,
                                    item_ink(shop.jobs[job].line)});
      }
      start += width;
    }
  }
  return rows;
}

Gantt time_chart(const Shop& shop, const Plan& sequence, double makespan) {
  Gantt gantt{"Time", time_extent(shop)};
  gantt.rows = left_out_rows(shop, sequence, std::clamp(shop.horizon, gantt.extent / 2, gantt.extent));
  gantt.rows.insert(gantt.rows.begin(), {"Machine", 60, sequence_bars(shop, sequence)});
  const bool late = exceeds(makespan, shop.horizon);
  gantt.rules = {{shop.horizon, "Horizon " + readable(shop.horizon)},
                 {std::min(makespan, gantt.extent),
                  late ? readable(makespan - shop.horizon) + " too late" : "Ends " + readable(makespan),
                  late ? Role::fault : Role::muted}};
  // One rule is enough where both coincide.
  if (!late && !exceeds(shop.horizon, makespan)) gantt.rules.pop_back();
  gantt.legend = {{"Job, in its line's colour", Gantt::Look::solid, item_ink(0)},
                  {"Setup", Gantt::Look::slim}};
  return gantt;
}

/// `on_offer` is the most that the amount can ever be.
Gauges::Gauge weight_gauge(const std::string& label, double amount, double least, double most,
                           double on_offer) {
  Gauges::Gauge gauge{label, std::min(1.2 * most, std::max(on_offer, least)), {}, most};
  if (most <= 1.5 * on_offer) gauge.extent = std::max(gauge.extent, 1.04 * most);
  gauge.faulty = exceeds(least, amount) || exceeds(amount, most);
  gauge.note = exceeds(least, amount) ? readable(least - amount) + " short"
               : gauge.faulty         ? readable(amount - most) + " over"
                                      : readable(amount);
  return gauge;
}

Gauges weight_chart(const Shop& shop, const Plan& sequence, const Usage& usage) {
  std::vector<double> on_offer(shop.lines.size());
  for (const Job& job : shop.jobs) on_offer[job.line] += job.weight;
  Gauges::Gauge machine = weight_gauge("Machine", usage.weight, 0, shop.capacity,
                                       std::accumulate(on_offer.begin(), on_offer.end(), 0.0));
  machine.tooltip =
      fmt::format("The machine carries {} of {}", readable(usage.weight), readable(shop.capacity));
  Gauges chart{{machine}, "", "Weight", readable(shop.capacity) + " short", "Demand", "Storage or capacity"};
  for (int index = 0; index < shop.line_count(); ++index) {
    const Line& line = shop.lines[index];
    const std::string label =
        line.name.empty() ? capitalised(shop.line_label(index)) : printable(line.name, 20);
    Gauges::Gauge gauge = weight_gauge(label, usage.loads[index], line.demand, line.storage, on_offer[index]);
    gauge.least = line.demand;
    gauge.tooltip = fmt::format("{} receives {}\nDemand {}, storage {}", label, readable(usage.loads[index]),
                                readable(line.demand), readable(line.storage));
    chart.gauges.front().parts.push_back(
        {no_item, shop.count() + index, usage.loads[index], item_ink(index), "", gauge.tooltip});
    chart.gauges.push_back(std::move(gauge));
  }
  for (const int index : sequence) {
    const Job& job = shop.jobs[index];
    chart.gauges[job.line + 1].parts.push_back(
        {index, index, job.weight, item_ink(job.line), shop.label(index), job_tooltip(shop, index)});
  }
  return chart;
}

std::string plan_words(const Shop& shop, const Plan& sequence, const Usage& usage) {
  std::string order;
  for (const int job : sequence) order += (order.empty() ? "" : ", ") + shop.label(job);
  std::string words =
      fmt::format("Sequence: {}\nIt ends at {}; the horizon is {}.", order.empty() ? "no job" : order,
                  readable(usage.makespan), readable(shop.horizon));
  for (int line = 0; line < shop.line_count(); ++line) {
    words += fmt::format("\n{} receives {} (demand {}, storage {}).", capitalised(shop.line_label(line)),
                         readable(usage.loads[line]), readable(shop.lines[line].demand),
                         readable(shop.lines[line].storage));
  }
  for (const std::string& violation : violations_of(shop, usage)) words += "\nViolation: " + violation + '.';
  return words;
}

}  // namespace

std::vector<Gantt::Bar> sequence_bars(const Shop& shop, const Plan& sequence, int copy) {
  std::vector<Gantt::Bar> bars;
  const int first_identity = 2 * copy * shop.count();
  double clock = 0;
  int last = shop.idle();
  for (const int job : sequence) {
    const double setup = shop.setup(last, job);
    if (setup > 0) {
      bars.push_back({no_item, first_identity + shop.count() + job, clock, clock + setup, "",
                      fmt::format("Setup of {} from job {} to job {}", readable(setup), shop.label(last),
                                  shop.label(job)),
                      false, Gantt::Look::slim, Ink{Role::inertia}});
    }
    const double start = clock + setup;
    clock = start + shop.jobs[job].time;
    bars.push_back(
        {job, first_identity + job, start, clock, shop.label(job),
         fmt::format("{}\nRuns from {} to {}", job_tooltip(shop, job), readable(start), readable(clock)),
         exceeds(clock, shop.horizon), Gantt::Look::solid, item_ink(shop.jobs[job].line)});
    last = job;
  }
  return bars;
}

double time_extent(const Shop& shop) {
  double longest_step = 0;
  double longest_sequence = 0;
  for (const Job& job : shop.jobs) {
    longest_step = std::max(longest_step, job.time + job.longest_setup);
    longest_sequence += job.time + job.longest_setup;
  }
  const double wanted = shop.horizon + std::min(longest_step, shop.horizon / 5);
  const double extent = shop.horizon > 1.5 * longest_sequence ? longest_sequence : wanted;
  return extent > 0 ? extent : 1;
}

Picture Plant::picture(const Plan& plan, Keys) const {
  const Usage usage = usage_of(shop_, plan);
  double setups = 0;
  for (int place = 1; place < std::ssize(plan); ++place) setups += shop_.setup(plan[place - 1], plan[place]);
  return {"Selection and sequence",
          {{"Lower bound", lower_bound_ < infinity ? readable(lower_bound_) : "no plan is feasible"},
           {"Jobs", fmt::format("{} of {}", readable(plan.size()), readable(shop_.count()))},
           {"Setup time", readable(setups)}},
          {{"", time_chart(shop_, plan, usage.makespan), 2}, {"", weight_chart(shop_, plan, usage)}},
          plan_words(shop_, plan, usage),
          shop_.line_count() <= 2 && shop_.count() <= 12 ? 180.0F : 260.0F};
}

}  // namespace swarmlab::selective_sequencing
