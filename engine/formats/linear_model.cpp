#include "engine/formats/linear_model.hpp"

#include <fmt/core.h>

#include <cmath>
#include <map>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab {
namespace {

/// Some readers refuse a variable that comes twice, and some a long line.
std::string sum_text(const LinearModel::Sum& sum) {
  std::map<std::string, double> coefficients;
  for (const auto& [coefficient, variable] : sum) coefficients[variable] += coefficient;
  std::string text;
  int written = 0;
  for (const auto& term : sum) {
    const auto found = coefficients.find(term.second);
    if (found == coefficients.end()) continue;
    if (written > 0 && written % 6 == 0) text += "\n   ";
    const double size = std::abs(found->second);
    text += fmt::format(" {} {}{}", found->second < 0 ? '-' : '+', size == 1 ? "" : exact_text(size) + ' ',
                        term.second);
    coefficients.erase(found);
    ++written;
  }
  return text;
}

}  // namespace

void LinearModel::comment(const std::string& line) {
  (objective_.empty() ? heading_ : constraints_) += fmt::format("\\ {}\n", printable(line));
}

void LinearModel::minimise(Sum objective, double constant) {
  if (constant != 0 || objective.empty()) {
    objective.emplace_back(constant, "one");
    require("constant", {{1, "one"}}, Relation::equal, 1);
  }
  objective_ = fmt::format(" objective:{}\n", sum_text(objective));
}

void LinearModel::require(const std::string& name, const Sum& sum, Relation relation, double bound) {
  const char* sign = relation == Relation::equal ? "=" : relation == Relation::at_most ? "<=" : ">=";
  constraints_ += fmt::format(" {}:{} {} {}\n", name, sum_text(sum), sign, exact_text(bound + 0.0));
}

std::string LinearModel::text() const {
  std::string text = fmt::format("{}Minimize\n{}Subject To\n{}Binary\n", heading_, objective_, constraints_);
  for (const std::string& variable : binaries_) text += fmt::format(" {}\n", variable);
  return text + "End\n";
}

}  // namespace swarmlab
