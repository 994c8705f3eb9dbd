#pragma once

#include <string>
#include <string_view>

#include "engine/experiment/record.hpp"

// A journal is JSON Lines: a heading that identifies the experiment, then a line for each finished run.
namespace swarmlab::experiments {

std::string journal_heading(const Experiment& experiment);
std::string journal_line(const Record& record);

/// Reads a journal line by line into `records`.
class JournalReader {
 public:
  JournalReader(const Experiment& experiment, Records& records)
      : experiment_(experiment), records_(records) {}

  /// `ended` tells whether a line end followed. Returns false for a last line that a kill has torn, which
  /// holds nothing. Any other damage, and a journal of another experiment, is an InputError.
  bool read(std::string_view line, bool ended);

  bool has_heading() const { return has_heading_; }

 private:
  const Experiment& experiment_;
  Records& records_;
  int line_ = 0;
  bool has_heading_ = false;
};

}  // namespace swarmlab::experiments
