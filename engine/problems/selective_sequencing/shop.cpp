#include "engine/problems/selective_sequencing/shop.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/core/names.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/search/extremes.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::selective_sequencing {
namespace {

/// Short enough for several to fit into one narration.
constexpr std::size_t longest_label = 20;

}  // namespace

double rounded(double amount) {
  return std::round(amount * 1e6) / 1e6 + 0.0;  // Adding zero turns -0 into 0.
}

void Shop::index_jobs() {
  std::vector<double> paces;
  paces.reserve(jobs.size());
  for (const Job& job : jobs) paces.push_back(job.weight > 0 ? job.time / job.weight : infinity);
  sort_keys(paces, thriftiest);
  for (const int job : thriftiest) lines[jobs[job].line].jobs.push_back(job);
  for (Job& job : jobs) job.shortest_setup = count() > 1 ? infinity : 0;
  for (int from = 0; from < count(); ++from) {
    for (int to = 0; to < count(); ++to) {
      if (from == to) continue;
      jobs[to].shortest_setup = std::min(jobs[to].shortest_setup, setup(from, to));
      jobs[to].longest_setup = std::max(jobs[to].longest_setup, setup(from, to));
    }
  }
}

std::string Shop::label(int job) const {
  return name_or_number(jobs[job].name, job + 1, longest_label);
}

std::string Shop::few_jobs(const Plan& some) const {
  if (some.size() == 1) return "job " + label(some[0]);
  if (some.size() == 2) return fmt::format("jobs {} and {}", label(some[0]), label(some[1]));
  return counted(some.size(), "job");
}

std::string Shop::line_label(int line) const {
  return "line " + name_or_number(lines[line].name, line + 1, longest_label);
}

double makespan_of(const Shop& shop, const Plan& sequence) {
  double clock = 0;
  int last = shop.idle();
  for (const int job : sequence) {
    clock += shop.setup(last, job) + shop.jobs[job].time;
    last = job;
  }
  return clock;
}

Usage usage_of(const Shop& shop, const Plan& sequence) {
  Usage usage{makespan_of(shop, sequence), 0, std::vector<double>(shop.lines.size())};
  for (const int job : sequence) {
    usage.weight += shop.jobs[job].weight;
    usage.loads[shop.jobs[job].line] += shop.jobs[job].weight;
  }
  return usage;
}

double missing_demand(const Shop& shop, const std::vector<double>& loads) {
  double missing = 0;
  for (int line = 0; line < shop.line_count(); ++line)
    missing += excess(shop.lines[line].demand, loads[line]);
  return missing;
}

Cost cost_of(const Shop& shop, const Plan& sequence) {
  const Usage usage = usage_of(shop, sequence);
  double shortfall = excess(usage.makespan, shop.horizon) + excess(usage.weight, shop.capacity) +
                     missing_demand(shop, usage.loads);
  for (int line = 0; line < shop.line_count(); ++line) {
    shortfall += excess(usage.loads[line], shop.lines[line].storage);
  }
  return {rounded(shop.capacity - usage.weight), rounded(shortfall)};
}

std::vector<std::string> violations_of(const Shop& shop, const Usage& usage) {
  std::vector<std::string> violations;
  const auto compare = [&](const std::string& what, double amount, const char* relation, double limit) {
    violations.push_back(fmt::format("{} {}, which is {} {} of {}", what, readable(amount, 6),
                                     readable(std::abs(amount - limit), 6), relation, readable(limit, 6)));
  };
  if (exceeds(usage.makespan, shop.horizon)) {
    compare("the last job ends at", usage.makespan, "past the horizon", shop.horizon);
  }
  if (exceeds(usage.weight, shop.capacity)) {
    compare("the selected jobs weigh", usage.weight, "over the machine's capacity", shop.capacity);
  }
  for (int index = 0; index < shop.line_count(); ++index) {
    const Line& line = shop.lines[index];
    const double load = usage.loads[index];
    const std::string receives = shop.line_label(index) + " receives";
    if (exceeds(line.demand, load)) compare(receives, load, "short of its demand", line.demand);
    if (exceeds(load, line.storage)) compare(receives, load, "over its storage", line.storage);
  }
  return violations;
}

Plan selected_first(const Plan& sequence, const Plan& order) {
  std::vector<bool> selected(order.size());
  for (const int job : sequence) selected[job] = true;
  Plan all = sequence;
  for (const int job : order) {
    if (!selected[job]) all.push_back(job);
  }
  return all;
}

int cheapest_place(const Shop& shop, const Plan& sequence, int job) {
  Least cheapest;
  int before = shop.idle();
  for (int place = 0; place <= std::ssize(sequence); ++place) {
    const int after = shop.job_at(sequence, place);
    cheapest.offer(place, shop.detour(before, job, after));
    before = after;
  }
  return cheapest.index;
}

}  // namespace swarmlab::selective_sequencing
