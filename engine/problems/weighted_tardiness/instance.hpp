#pragma once

#include "engine/core/instance.hpp"
#include "engine/problems/weighted_tardiness/job.hpp"

namespace swarmlab::weighted_tardiness {

/// Jobs for one machine, all ready at time 0.
class Machine final : public Instance {
 public:
  explicit Machine(const Field& fields);

  const std::vector<Job>& jobs() const { return jobs_; }
  int count() const { return static_cast<int>(jobs_.size()); }

  /// The job's name, or else its number.
  std::string label(int job) const;

  /// For a sentence that has several.
  std::string short_label(int job) const;

  Json fields() const override;
  Sheet sheet() const override;
  std::string size() const override;
  std::uint64_t fingerprint() const override;
  Decoder decoder() const override;
  Json solution(const Plan& plan) const override;
  Verdict check(const Field& solution) const override;
  Picture picture(const Plan& plan, Keys keys) const override;

 private:
  std::vector<Job> jobs_;
  std::vector<std::string> names_;
};

using SharedMachine = std::shared_ptr<const Machine>;

/// Jobs as the instance JSON's fields. `names` may be empty, and so may each name.
Json fields_of(const std::vector<Job>& jobs, const std::vector<std::string>& names = {});

}  // namespace swarmlab::weighted_tardiness
