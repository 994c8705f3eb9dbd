#pragma once

#include <map>

#include "engine/experiment/experiment.hpp"
#include "web/protocol/messages.hpp"

namespace swarmlab::web {

/// Finds a value to compare with, for an instance whose optimum nobody has told us. Each search is a job for
/// a worker of its own, which takes nothing from the run on screen and gives its memory back.
class Yardstick {
 public:
  /// Has a small instance proved. Returns a job, or the end of one, where the instance is new.
  std::optional<Delivery> turn_to(const NamedInstance& instance);

  /// Has `best` run for a reference line.
  std::optional<Delivery> search();

  void record(int job, const std::string& line);
  YardstickView view() const;

 private:
  struct Findings {
    std::optional<KnownValue> value;
    bool proof_tried = false;
    bool searched = false;
    bool infeasible = false;  ///< By proof.
  };

  /// Nothing where the problem has no such algorithm, or that refuses the instance.
  std::optional<Delivery> start(const std::string& algorithm, double seconds);

  std::uint64_t identity() const { return instance_.data->fingerprint(); }

  NamedInstance instance_;
  Findings findings_;
  std::map<std::pair<const Problem*, std::uint64_t>, Findings> earlier_;
  std::optional<experiments::Experiment> running_;
  bool proving_ = false;
  int job_ = 0;
};

}  // namespace swarmlab::web
