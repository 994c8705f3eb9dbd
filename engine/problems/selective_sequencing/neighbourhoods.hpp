#pragma once

#include "engine/core/candidate.hpp"

namespace swarmlab::selective_sequencing {

/// How a search comes by its next block size.
enum class Choosing : std::uint8_t {
  adaptive,  ///< By equation (12).
  uniform,
  in_turn,  ///< The next larger after a failure, and 1 after a success or the largest.
};

/// The job-block neighbourhoods, and how each has fared since the run began.
class Neighbourhoods {
 public:
  /// The shares of all neighbourhoods at the end of one iteration.
  struct Sample {
    double iteration = 0;
    std::vector<double> shares;

    void digest(Digest& digest) const { digest.add_all(iteration, shares); }
  };

  Neighbourhoods() = default;
  Neighbourhoods(int largest_block, Choosing choosing) : records_(largest_block), choosing_(choosing) {}

  int count() const { return static_cast<int>(records_.size()); }
  Choosing choosing() const { return choosing_; }

  /// A block size, from 1.
  int choose(Random& random) const;
  void report(int block, bool success);
  void restart_turns() { turn_ = 1; }

  /// Where the choice adapts, the probability of this block size; otherwise its share of the rounds so far.
  double share(int block) const;

  /// Keeps the shares of evenly spaced iterations, never more than a plot can show.
  void sample(std::int64_t iteration);
  const std::vector<Sample>& history() const { return history_; }

  void digest(Digest& digest) const { digest.add_all(records_, turn_, history_, stride_); }

 private:
  struct Record {
    double successes = 0;
    double rounds = 0;

    /// An untried neighbourhood counts as successful, so that each soon gets its chance.
    double merit() const { return (rounds > 0 ? successes / rounds : 1) + 0.01; }
    void digest(Digest& digest) const { digest.add_all(successes, rounds); }
  };

  std::vector<Record> records_;
  Choosing choosing_ = Choosing::adaptive;
  int turn_ = 1;
  std::vector<Sample> history_;
  int stride_ = 1;
};

}  // namespace swarmlab::selective_sequencing
