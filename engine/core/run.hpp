#pragma once

#include <memory>

#include "engine/core/search.hpp"

namespace swarmlab {

/// The first limit reached ends a run. Time is not among them: whoever has the clock stops calling.
struct Limits {
  std::int64_t iterations = unlimited;
  std::int64_t evaluations = unlimited;
  double target = -infinity;
};

/// Takes a search through its phases. The page, the command line and the tests all run this same code.
class Run {
 public:
  Run(std::unique_ptr<Search> search, std::uint64_t seed);
  Run(const Run& other);
  Run& operator=(const Run& other);
  Run(Run&&) noexcept = default;
  Run& operator=(Run&&) noexcept = default;

  /// Works on the next phase for about `work`, and returns whether that finished it.
  bool advance(std::int64_t work = unlimited, const Limits& limits = {});

  /// Finishes the next phase by what an earlier pass through it left.
  void take(const Shortcut& shortcut);

  /// Runs until a limit is reached.
  void finish(const Limits& limits);

  bool reached(const Limits& limits) const;

  std::int64_t step() const { return step_; }
  bool mid_phase() const { return mid_phase_; }
  bool between_iterations() const;

  /// Whether the algorithm's own stop rule has ended the run.
  bool concluded() const { return progress().concluded && between_iterations(); }

  /// The line of the phase under way, or else of the one just finished.
  int line() const { return listing().line_at(step_ + (mid_phase_ ? 1 : 0)); }

  /// The work spent on that phase.
  std::int64_t phase_work() const { return phase_work_; }

  const Search& search() const { return *search_; }
  const Listing& listing() const { return search_->listing(); }
  const Progress& progress() const { return search_->progress(); }

 private:
  std::unique_ptr<Search> search_;
  std::int64_t step_ = 0;
  std::int64_t phase_work_ = 0;
  bool mid_phase_ = false;
};

}  // namespace swarmlab
