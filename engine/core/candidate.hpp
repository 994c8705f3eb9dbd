#pragma once

#include <limits>
#include <span>
#include <string>
#include <vector>

#include "engine/core/digest.hpp"

namespace swarmlab {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// Any feasible solution ranks before every infeasible one, and those rank by their shortfall.
struct Cost {
  double objective = 0;
  double shortfall = 0;

  static constexpr Cost worst() { return {infinity, infinity}; }

  bool feasible() const { return shortfall == 0; }
  bool operator==(const Cost&) const = default;
  bool operator<(const Cost& other) const {
    return shortfall != other.shortfall ? shortfall < other.shortfall : objective < other.objective;
  }
  bool operator<=(const Cost& other) const { return !(other < *this); }
  void digest(Digest& digest) const { digest.add_all(objective, shortfall); }
};

/// A point of the continuous space in which a swarm moves.
using Keys = std::span<const double>;

/// A solution in its problem's own compact encoding: for weighted tardiness, the jobs from 0 in order.
using Plan = std::vector<int>;

/// A plan that the page can show in place of the best.
struct NamedPlan {
  std::string title;
  Plan plan;
};

struct Candidate {
  std::vector<double> keys;
  Plan plan;
  Cost cost = Cost::worst();

  void assign(Keys new_keys, const Plan& new_plan, Cost new_cost) {
    keys.assign(new_keys.begin(), new_keys.end());
    plan = new_plan;
    cost = new_cost;
  }
  void digest(Digest& digest) const { digest.add_all(keys, plan, cost); }
};

/// A row of keys for each member of a population, in one block of memory.
class Matrix {
 public:
  Matrix() = default;
  Matrix(int rows, int columns)
      : rows_(rows), columns_(columns), values_(static_cast<std::size_t>(rows) * columns) {}

  int rows() const { return rows_; }
  int columns() const { return columns_; }
  std::span<double> operator[](int row) { return {values_.data() + offset(row), offset(1)}; }
  Keys operator[](int row) const { return {values_.data() + offset(row), offset(1)}; }
  void digest(Digest& digest) const { digest.add(values_); }

 private:
  std::size_t offset(int row) const { return static_cast<std::size_t>(row) * columns_; }

  int rows_ = 0;
  int columns_ = 0;
  std::vector<double> values_;
};

}  // namespace swarmlab
