#include "engine/core/trace.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/formats/numbers.hpp"

namespace swarmlab {
namespace {

double diversity_of(const Matrix& keys) {
  std::vector<double> centre(keys.columns());
  for (int member = 0; member < keys.rows(); ++member) {
    for (int key = 0; key < keys.columns(); ++key) centre[key] += keys[member][key];
  }
  for (double& sum : centre) sum /= keys.rows();
  std::vector<double> squares(keys.columns());
  for (int member = 0; member < keys.rows(); ++member) {
    for (int key = 0; key < keys.columns(); ++key) {
      const double distance = keys[member][key] - centre[key];
      squares[key] += distance * distance;
    }
  }
  return std::sqrt(std::accumulate(squares.begin(), squares.end(), 0.0) / keys.rows() / keys.columns());
}

double percentile(std::vector<double>& values, double share) {
  const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), place, values.end());
  return *place;
}

}  // namespace

TraceRow measure(const Search& search) {
  const Progress& progress = search.progress();
  const Crowd crowd = search.crowd();
  TraceRow row{progress.iteration, progress.evaluations, NAN, NAN, NAN, NAN, diversity_of(*crowd.keys)};
  if (progress.best.cost.feasible()) row.best = progress.best.cost.objective;
  std::vector<double> costs;
  for (const Cost& cost : crowd.outcomes != nullptr ? *crowd.outcomes : *crowd.costs) {
    if (cost.feasible()) costs.push_back(cost.objective);
  }
  if (costs.empty()) return row;
  row.mean = std::accumulate(costs.begin(), costs.end(), 0.0) / static_cast<double>(costs.size());
  row.low = percentile(costs, 0.1);
  row.high = percentile(costs, 0.9);
  return row;
}

std::string csv_line(const TraceRow& row) {
  const auto cell = [](double value) { return std::isfinite(value) ? exact_text(value) : ""; };
  return fmt::format("{},{},{},{},{},{},{}\n", row.iteration, row.evaluations, cell(row.best), cell(row.mean),
                     cell(row.low), cell(row.high), cell(row.diversity));
}

}  // namespace swarmlab
