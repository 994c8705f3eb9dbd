#pragma once

#include <string>

#include "engine/experiment/record.hpp"
#include "native/files.hpp"

namespace swarmlab::native {

/// Adds a journal's records to `records`, and leaves the file as it is.
void read_journal(const std::string& path, const experiments::Experiment& experiment,
                  experiments::Records& records);

/// A journal that this process alone appends to.
class JournalFile {
 public:
  /// Starts the file, or reads the runs that it holds into `records` and cuts off a torn last line.
  JournalFile(std::string path, const experiments::Experiment& experiment, experiments::Records& records);

  /// On return the record is with the operating system, where a kill cannot lose it.
  void append(const experiments::Record& record);

 private:
  void write(const std::string& text);

  std::string path_;
  File file_;
};

}  // namespace swarmlab::native
