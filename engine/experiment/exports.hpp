#pragma once

#include <string>

#include "engine/experiment/report.hpp"

namespace swarmlab::experiments {

std::string report_text(const Report& report);
std::string report_markdown(const Report& report);

/// A whole document, whose tables can also be copied out.
std::string report_latex(const Report& report);

/// The charts, two in a row.
std::string report_svg(const Report& report);

/// Tidy: a row for each run and a column for each variable.
std::string runs_csv(const Experiment& experiment, const Records& records, Times times = Times::shown);

/// Each run's result JSON, the measures and the tests, with every digit.
std::string results_json(const Experiment& experiment, const Records& records, Times times = Times::shown);

}  // namespace swarmlab::experiments
