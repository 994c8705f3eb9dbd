#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace swarmlab {

/// A mixed-integer minimisation, written in the LP format that CPLEX, Gurobi, HiGHS and CBC read.
/// Variables are continuous and not negative unless declared binary. Names must be our own, never users'.
class LinearModel {
 public:
  /// Coefficients with their variables. A variable may come more than once.
  using Sum = std::vector<std::pair<double, std::string>>;

  enum class Relation : std::uint8_t { at_most, equal, at_least };

  /// A line of explanation before whatever is added next.
  void comment(const std::string& line);

  /// Readers disagree on a constant in the objective, so it becomes a variable fixed at 1.
  void minimise(Sum objective, double constant = 0);

  void require(const std::string& name, const Sum& sum, Relation relation, double bound);
  void binary(const std::string& variable) { binaries_.push_back(variable); }

  std::string text() const;

 private:
  std::string heading_;
  std::string objective_;
  std::string constraints_;
  std::vector<std::string> binaries_;
};

}  // namespace swarmlab
