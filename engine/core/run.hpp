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

/// What a user did to a run after one of its iterations.
struct Amendment {
  std::int64_t iteration = 0;
  std::shared_ptr<const Search> program;  ///< Either new parameters, from the next iteration on, …
  int member = 0;
  Candidate newcomer;  ///< … or a solution in a member's place, as the iteration ends.
};

using Amendments = std::shared_ptr<const std::vector<Amendment>>;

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

  /// They must not differ from the old ones in any iteration that the run has finished.
  void amend(Amendments amendments) { amendments_ = std::move(amendments); }

  /// Whether a newcomer joined as the last phase ended.
  bool just_admitted() const;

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
  void open_phase();
  void close_phase();

  /// Those due now: none within an iteration.
  std::span<const Amendment> due() const;

  std::unique_ptr<Search> search_;
  Amendments amendments_;
  std::int64_t step_ = 0;
  std::int64_t phase_work_ = 0;
  bool mid_phase_ = false;
};

}  // namespace swarmlab
