#include "engine/problems/flexible_job_shop/instance.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/core/names.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/flexible_job_shop/schedule.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

Objectives read_weights(const Field& field) {
  const std::vector<Field> list = field.list("weight", 3, 3);
  const Objectives weights{list[0].number(0, largest_weight), list[1].number(0, largest_weight),
                           list[2].number(0, largest_weight)};
  if (weights == Objectives{}) field.fail("at least one weight must be above 0");
  return weights;
}

std::vector<Alternative> by_machine(std::span<const Option> options) {
  std::vector<Alternative> list;
  for (const Option& option : options) list.push_back({option.machine, option.time});
  std::sort(list.begin(), list.end(), [](const auto& a, const auto& b) { return a.machine < b.machine; });
  return list;
}

}  // namespace

Shop::Shop(const Field& fields) {
  fields.allow_only({"machines", "weights", "jobs"});
  machines_ = static_cast<int>(fields["machines"].integer(1, most_machines));
  if (fields.has("weights")) weights_ = read_weights(fields["weights"]);
  double horizon = 0;
  for (const Field& job : fields["jobs"].list("job", 1, most_jobs)) {
    job.allow_only({"name", "operations"});
    jobs_.push_back({job.name(), count(), count()});
    for (const Field& choices : job["operations"].list("operation", 1, most_operations)) {
      add_operation(choices);
      horizon += options_.back().time;
    }
  }
  if (weigh({horizon, horizon, horizon}) > largest_exact_integer) {
    fields["jobs"].fail(
        "total time × the weights passes 2^53, so costs would not be exact; use larger units");
  }
  count_ticks(horizon);
}

void Shop::add_operation(const Field& choices) {
  if (count() == most_operations)
    choices.fail("a shop may have at most " + counted(most_operations, "operation"));
  const auto job = static_cast<int>(jobs_.size()) - 1;
  const auto first = static_cast<int>(options_.size());
  std::vector<bool> named(machines_);
  for (const Field& choice : choices.list("choice", 1, most_machines)) {
    choice.allow_only({"machine", "time"});
    const int machine = static_cast<int>(choice["machine"].integer(1, machines_)) - 1;
    if (named[machine]) choice.fail(fmt::format("machine {} is listed twice", machine + 1));
    named[machine] = true;
    options_.push_back({count(), job, machine, choice["time"].number(0, longest_time)});
  }
  if (options_.size() > most_options) {
    choices.fail("all operations together may have at most " + counted(most_options, "choice"));
  }
  std::sort(options_.begin() + first, options_.end(), [](const Option& a, const Option& b) {
    return a.time != b.time ? a.time < b.time : a.machine < b.machine;
  });
  operations_.push_back(
      {job, count() - jobs_.back().first, first, static_cast<int>(options_.size()) - first});
  jobs_.back().end = count();
}

void Shop::count_ticks(double horizon) {
  double scale = 1;
  const auto whole = [&](const Option& option) {
    return std::round(option.time * scale) / scale == option.time;
  };
  while (scale < 1e6 && horizon * scale < 1e16 && !std::all_of(options_.begin(), options_.end(), whole))
    scale *= 10;
  tick_ = 1 / scale;
  for (Option& option : options_) {
    // Only an operation of no duration may take no ticks, for it alone needs no room on its machine.
    option.ticks = std::max<Ticks>(std::llround(option.time * scale), option.time > 0 ? 1 : 0);
  }
}

std::string Shop::job_label(int job) const {
  return name_or_number(jobs_[job].name, job + 1, 14);
}

std::string Shop::label(int operation) const {
  const std::string job = job_label(operations_[operation].job);
  const bool letter = job.size() == 1 && job[0] >= 'A' && job[0] <= 'Z';
  return fmt::format("{}{}{}", job, letter ? "" : ".", operations_[operation].step + 1);
}

Json fields_of(int machines, const std::vector<Routing>& jobs, const Objectives& weights,
               const std::vector<std::string>& names) {
  Json list = Json::array();
  for (std::size_t job = 0; job < jobs.size(); ++job) {
    Json& entry = list.emplace_back(named_record(names.empty() ? "" : names[job]));
    Json& operations = entry["operations"] = Json::array();
    for (const auto& alternatives : jobs[job]) {
      Json& choices = operations.emplace_back(Json::array());
      for (const auto& [machine, time] : alternatives) {
        choices.push_back({{"machine", machine + 1}, {"time", json_number(time)}});
      }
    }
  }
  return {{"machines", machines},
          {"weights",
           {json_number(weights.makespan), json_number(weights.total_workload),
            json_number(weights.largest_workload)}},
          {"jobs", std::move(list)}};
}

Json Shop::fields() const {
  std::vector<Routing> routings(jobs_.size());
  for (int operation = 0; operation < count(); ++operation) {
    routings[operations_[operation].job].push_back(by_machine(options_of(operation)));
  }
  std::vector<std::string> names;
  names.reserve(jobs_.size());
  for (const Job& job : jobs_) names.push_back(job.name);
  return fields_of(machines_, routings, weights_, names);
}

std::string Shop::size() const {
  return fmt::format("{}, {}, {}", counted(jobs_.size(), "job"), counted(machines_, "machine"),
                     counted(count(), "operation"));
}

// The count of machines is left out: copies of one benchmark differ in how many unused ones they declare.
std::uint64_t Shop::fingerprint() const {
  Digest digest;
  digest.add(weights_);
  for (const Option& option : options_)
    digest.add_all(option.job, option.operation, option.machine, option.time);
  return digest.hash();
}

Json Shop::solution(const Plan& plan) const {
  std::vector<Slot> slots = timetable_of(*this, plan).slots;
  std::sort(slots.begin(), slots.end(), [](const Slot& a, const Slot& b) { return a.option < b.option; });
  Json list = Json::array();
  for (const Slot& slot : slots) {
    const Option& option = options_[slot.option];
    list.push_back({{"job", option.job + 1},
                    {"operation", operations_[option.operation].step + 1},
                    {"machine", option.machine + 1},
                    {"start", json_number(slot.start)}});
  }
  return {{"operations", std::move(list)}};
}

}  // namespace swarmlab::flexible_job_shop
