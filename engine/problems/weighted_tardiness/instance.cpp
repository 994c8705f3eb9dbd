#include "engine/problems/weighted_tardiness/instance.hpp"

#include <nlohmann/json.hpp>

#include "engine/core/names.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab::weighted_tardiness {

Machine::Machine(const Field& fields) {
  fields.allow_only({"jobs"});
  double total_time = 0;
  double total_weight = 0;
  for (const Field& job : fields["jobs"].list("job", 1, most_jobs)) {
    job.allow_only({"name", "time", "weight", "due"});
    jobs_.push_back({job["time"].number(0, largest_value), job["weight"].number(0, largest_value),
                     job["due"].number(0, largest_value)});
    names_.push_back(job.name());
    total_time += jobs_.back().time;
    total_weight += jobs_.back().weight;
  }
  if (total_time * std::max(total_weight, 1.0) > largest_exact_integer) {
    fields["jobs"].fail(
        "total time × total weight passes 2^53, so costs would not be exact; use larger units");
  }
}

std::string Machine::label(int job) const {
  return name_or_number(names_[job], job + 1, 40);
}

std::string Machine::short_label(int job) const {
  return printable(label(job), 16);
}

Json fields_of(const std::vector<Job>& jobs, const std::vector<std::string>& names) {
  Json list = Json::array();
  for (std::size_t job = 0; job < jobs.size(); ++job) {
    Json& entry = list.emplace_back(named_record(names.empty() ? "" : names[job]));
    entry["time"] = json_number(jobs[job].time);
    entry["weight"] = json_number(jobs[job].weight);
    entry["due"] = json_number(jobs[job].due);
  }
  return {{"jobs", std::move(list)}};
}

Json Machine::fields() const {
  return fields_of(jobs_, names_);
}

std::string Machine::size() const {
  return counted(count(), "job");
}

std::uint64_t Machine::fingerprint() const {
  Digest digest;
  for (const Job& job : jobs_) digest.add_all(job.time, job.weight, job.due);
  return digest.hash();
}

Json Machine::solution(const Plan& plan) const {
  return {{"sequence", numbered_from_one(plan)}};
}

}  // namespace swarmlab::weighted_tardiness
