#pragma once

#include <string>
#include <vector>

#include "engine/experiment/record.hpp"
#include "engine/experiment/report_table.hpp"
#include "engine/picture/picture.hpp"

namespace swarmlab::experiments {

/// All that is shown of an experiment, as plain data.
struct Report {
  std::string title;
  std::string about;
  std::string setting;
  std::string conclusion;
  std::vector<std::string> cautions;
  std::vector<ReportTable> tables;

  /// In a box plot, Shape::opens of a run's dot is its trial's number from 1.
  std::vector<Pane> panes;
};

/// Without times, a report is the same on every machine, unless the budget is one of time.
enum class Times : std::uint8_t { shown, left_out };

/// The report of any subset of the records, also of none.
Report report_of(const Experiment& experiment, const Records& records, Times times = Times::shown);

/// A row for each record. Its first cell is the trial's number from 1.
ReportTable runs_table(const Experiment& experiment, const Records& records, Times times = Times::shown);

}  // namespace swarmlab::experiments
