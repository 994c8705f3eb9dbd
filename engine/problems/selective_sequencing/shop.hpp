#pragma once

#include <memory>
#include <string>
#include <vector>

#include "engine/core/candidate.hpp"

namespace swarmlab::selective_sequencing {

inline constexpr int most_jobs = 2'500;
inline constexpr int most_lines = 100;
inline constexpr double largest_value = 1e9;

/// Amounts are compared to six decimals, so that 0.1 + 0.2 fits into 0.3.
inline constexpr double tolerance = 5e-7;

/// By how much `amount` passes `limit`, or else 0.
inline double excess(double amount, double limit) {
  return amount - limit > tolerance ? amount - limit : 0;
}

inline bool exceeds(double amount, double limit) {
  return amount - limit > tolerance;
}

/// To six decimals, so that the order of a sum does not show in it.
double rounded(double amount);

struct Job {
  double time = 0;
  double weight = 0;
  int line = 0;
  std::string name;
  double shortest_setup = 0;  ///< From any other job to this one.
  double longest_setup = 0;
};

struct Line {
  double demand = 0;
  double storage = 0;
  std::string name;
  std::vector<int> jobs;  ///< The least time per weight first.
};

/// One machine, the jobs that it may select, and the lines that they go on to.
struct Shop {
  double capacity = 0;
  double horizon = 0;
  std::vector<Line> lines;
  std::vector<Job> jobs;
  std::vector<double> setups;  ///< Row by row, with a last row and column of zeros for `idle`.
  Plan thriftiest;             ///< All jobs, the least time per weight first.

  /// Fills `thriftiest`, the lines' lists, and the jobs' shortest and longest setups.
  void index_jobs();

  int count() const { return static_cast<int>(jobs.size()); }
  int line_count() const { return static_cast<int>(lines.size()); }

  /// The paper's dummy job, which stands before the first job and after the last, and needs no setup.
  int idle() const { return count(); }

  /// The job at `place`, or `idle` beyond either end.
  int job_at(const Plan& sequence, int place) const {
    return place >= 0 && place < static_cast<int>(sequence.size()) ? sequence[place] : idle();
  }

  double setup(int from, int to) const { return setups[from * (count() + 1) + to]; }

  /// The time that `job` adds between two others.
  double detour(int before, int job, int after) const {
    return setup(before, job) + jobs[job].time + setup(job, after) - setup(before, after);
  }

  /// The name, or else the number.
  std::string label(int job) const;

  /// "job 6", "jobs 6 and 2" or "5 jobs".
  std::string few_jobs(const Plan& some) const;

  /// "line 2", or "line Pickling".
  std::string line_label(int line) const;
};

using SharedShop = std::shared_ptr<const Shop>;

/// What a sequence takes up.
struct Usage {
  double makespan = 0;
  double weight = 0;
  std::vector<double> loads;  ///< The weight that each line receives.
};

double makespan_of(const Shop& shop, const Plan& sequence);
Usage usage_of(const Shop& shop, const Plan& sequence);

/// The weight by which these loads miss the lines' demands.
double missing_demand(const Shop& shop, const std::vector<double>& loads);

/// The unused capacity, and as its shortfall the sum by which all limits are missed.
Cost cost_of(const Shop& shop, const Plan& sequence);

/// Each of constraints (6) to (8) that the usage breaks, in words.
std::vector<std::string> violations_of(const Shop& shop, const Usage& usage);

/// The selected jobs, and then the others as they come in `order`, which lists every job.
Plan selected_first(const Plan& sequence, const Plan& order);

/// The earliest of the places at which `job` adds the least time.
int cheapest_place(const Shop& shop, const Plan& sequence, int job);

}  // namespace swarmlab::selective_sequencing
