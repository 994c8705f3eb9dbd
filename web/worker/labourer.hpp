#pragma once

#include "engine/experiment/record.hpp"
#include "web/worker/player.hpp"

namespace swarmlab::web {

/// A worker of the pool.
class Labourer {
 public:
  Labourer(const PoolJob& job, Clock clock);

  /// Returns the trial's line of a journal.
  std::string run(int trial) const;

 private:
  experiments::Experiment experiment_;
  Clock clock_;
};

/// Takes in a line that a Labourer has returned.
void add_record(const experiments::Experiment& experiment, experiments::Records& records,
                const std::string& line);

/// The page has no folders, so a design's path stands for its last part.
std::string file_named_by(const std::string& path);

/// Reads from the job, which must outlive it.
experiments::FileReader reader_of(const PoolJob& job);

}  // namespace swarmlab::web
