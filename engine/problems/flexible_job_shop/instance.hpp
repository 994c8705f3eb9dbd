#pragma once

#include <cstdint>
#include <span>

#include "engine/core/instance.hpp"

namespace swarmlab::flexible_job_shop {

inline constexpr int most_jobs = 10'000;
inline constexpr int most_machines = 1'000;
inline constexpr int most_operations = 20'000;
inline constexpr int most_options = 500'000;
inline constexpr double longest_time = 1e9;
inline constexpr double largest_weight = 1e6;

/// Time in whole units, in which local searches can test paths for equal length.
using Ticks = std::int64_t;

/// One way to run an operation. A Plan lists an option for each operation, in the order in which they are
/// dispatched, which keeps each job's own order. A plan that stops early is a schedule in the making.
struct Option {
  int operation = 0;
  int job = 0;
  int machine = 0;
  double time = 0;
  Ticks ticks = 0;
};

/// Operations are numbered job by job. An operation's options follow each other by priority level: the
/// fastest machine first, and of two that are as fast the one with the lower number.
struct Operation {
  int job = 0;
  int step = 0;  ///< Its place in its job, from 0.
  int first_option = 0;
  int levels = 0;
};

struct Job {
  std::string name;
  int first = 0;  ///< Its operations run from here to before `end`.
  int end = 0;
};

/// The paper's F1, F2 and F3, or their weights.
struct Objectives {
  double makespan = 0;
  double total_workload = 0;
  double largest_workload = 0;

  bool operator==(const Objectives&) const = default;
  void digest(Digest& digest) const { digest.add_all(makespan, total_workload, largest_workload); }
};

class Shop final : public Instance {
 public:
  explicit Shop(const Field& fields);

  int machines() const { return machines_; }
  int count() const { return static_cast<int>(operations_.size()); }
  const std::vector<Job>& jobs() const { return jobs_; }
  const std::vector<Operation>& operations() const { return operations_; }
  const std::vector<Option>& options() const { return options_; }
  std::span<const Option> options_of(int operation) const {
    return {options_.data() + operations_[operation].first_option,
            static_cast<std::size_t>(operations_[operation].levels)};
  }
  int level_of(int option) const { return option - operations_[options_[option].operation].first_option + 1; }

  const Objectives& weights() const { return weights_; }
  double weigh(const Objectives& values) const {
    return weights_.makespan * values.makespan + weights_.total_workload * values.total_workload +
           weights_.largest_workload * values.largest_workload;
  }

  /// The length of a tick: 1 where all times are whole, and never below a millionth.
  double tick() const { return tick_; }

  /// "A", or else "3".
  std::string job_label(int job) const;

  /// "A2", or else "3.2".
  std::string label(int operation) const;

  Json fields() const override;
  Sheet sheet() const override;
  std::string size() const override;
  std::uint64_t fingerprint() const override;
  Decoder decoder() const override;
  Json solution(const Plan& plan) const override;
  Verdict check(const Field& solution) const override;
  Picture picture(const Plan& plan, Keys keys) const override;

 private:
  void add_operation(const Field& choices);
  void count_ticks(double horizon);

  int machines_ = 0;
  Objectives weights_{1, 0, 0};
  double tick_ = 1;
  std::vector<Job> jobs_;
  std::vector<Operation> operations_;
  std::vector<Option> options_;
};

using SharedShop = std::shared_ptr<const Shop>;

/// A job as files and the generator give it: for each operation, its machines (from 0) with their times.
struct Alternative {
  int machine = 0;
  double time = 0;
};
using Routing = std::vector<std::vector<Alternative>>;

/// Jobs as the instance JSON's fields. `names` may be empty, and so may each name.
Json fields_of(int machines, const std::vector<Routing>& jobs, const Objectives& weights = {1, 0, 0},
               const std::vector<std::string>& names = {});

}  // namespace swarmlab::flexible_job_shop
