#pragma once

#include <string>

#include "engine/core/search.hpp"

namespace swarmlab {

/// A population's statistics after an iteration. Costs are of feasible solutions, and NaN without any.
struct TraceRow {
  std::int64_t iteration = 0;
  std::int64_t evaluations = 0;
  double best = 0;
  double mean = 0;
  double low = 0;        ///< The 10th percentile.
  double high = 0;       ///< The 90th percentile.
  double diversity = 0;  ///< The root mean square distance of a key from the population's mean of that key.
};

TraceRow measure(const Search& search);

inline constexpr std::string_view trace_header = "iteration,evaluations,best,mean,p10,p90,diversity\n";
std::string csv_line(const TraceRow& row);

}  // namespace swarmlab
