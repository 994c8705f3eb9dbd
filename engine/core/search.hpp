#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "engine/core/inspection.hpp"
#include "engine/core/progress.hpp"

namespace swarmlab {

/// An algorithm's pseudo-code: the titles of its phases.
struct Listing {
  struct Line {
    std::string title;
    std::string help;
    bool stepwise = false;  ///< It narrates each move, and so can be stepped an evaluation at a time.
  };

  std::vector<Line> lines;
  int setup = 0;  ///< So many lines run once; the others repeat.

  int loop() const { return static_cast<int>(lines.size()) - setup; }

  /// A step is a count of finished phases. This is the step at which an iteration ends.
  std::int64_t step_after(std::int64_t iteration) const { return setup + iteration * loop(); }

  /// The iteration and the line of the phase that finishes at `step`.
  std::int64_t iteration_at(std::int64_t step) const {
    return step <= setup ? 0 : (step - setup - 1) / loop() + 1;
  }
  int line_at(std::int64_t step) const {
    return static_cast<int>(step <= setup ? step - 1 : setup + (step - setup - 1) % loop());
  }
};

/// The phase to explain, and the member to explain it by.
struct Focus {
  int line = 0;
  bool finished = true;
  int member = 0;
};

class Search;

/// The outcome of a long phase, which a replay applies in place of doing the work again.
struct Shortcut {
  std::function<void(Search&)> apply;
  std::size_t bytes = 0;
};

/// An algorithm at work on an instance, with its type hidden. program.hpp shows how to make one.
class Search {
 public:
  virtual ~Search() = default;

  virtual std::unique_ptr<Search> clone() const = 0;

  /// Becomes a copy of another state of the same run, reusing its own memory.
  virtual void assign(const Search& other) = 0;

  /// Goes on from its own state under another search's parameters, which must shape the state alike.
  virtual void reprogram(const Search& other) = 0;

  /// Puts a solution from outside in a member's place.
  virtual void admit(int member, const Candidate& newcomer) = 0;

  virtual const Listing& listing() const = 0;
  virtual Progress& progress() = 0;
  virtual const Progress& progress() const = 0;

  /// Works on a phase until it is finished (true) or the slice is over (false).
  virtual bool work(int line, Slice& slice) = 0;

  /// For the phase that has just finished; `apply` is empty where it offers none.
  virtual Shortcut shortcut(int line) const = 0;

  virtual Digest digest() const = 0;
  virtual Crowd crowd() const = 0;

  /// `before` is the state at the start of this iteration.
  virtual std::string narrate(const Search& before, const Focus& focus) const = 0;
  virtual Inspection inspect(const Search& before, const Focus& focus) const = 0;
  virtual Exhibit exhibit(const Search& before, const Focus& focus) const = 0;
};

}  // namespace swarmlab
