#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "engine/core/search.hpp"

namespace swarmlab {

/// What narration may look at. Comparing the two states spares the search any bookkeeping for the display.
template <class State>
struct Moment {
  const State& before;  ///< At the start of this iteration; still blank during the set-up.
  const State& now;
  int member;
  const std::vector<std::string>& done;  ///< The names of the phases finished in this iteration.

  bool after(std::string_view name) const { return std::find(done.begin(), done.end(), name) != done.end(); }

  template <class Base>
  operator Moment<Base>() const {
    return {before, now, member, done};
  }
};

template <class State>
struct Phase {
  std::string name;   ///< For Moment::after.
  std::string title;  ///< Its line of pseudo-code.
  std::string help;

  /// Returns false where the slice ended first; it is then called again. The outcome must not depend on
  /// where the slices end.
  std::function<bool(State&, Slice&)> work;

  std::function<std::string(const Moment<State>&)> narrate;

  /// Optional, for a phase long enough to be paused in.
  std::function<std::string(const Moment<State>&)> narrate_unfinished;

  /// Optional, for a long phase that changes little besides `progress`: captures that little, adding it to
  /// the digest to be weighed, and returns what writes it back.
  std::function<std::function<void(State&)>(const State&, Digest&)> outcome;

  /// A phase also serves any state that derives from its own.
  template <class Derived>
  operator Phase<Derived>() const {
    Phase<Derived> phase{name, title, help, work, narrate};
    if (narrate_unfinished) phase.narrate_unfinished = narrate_unfinished;
    if (outcome) phase.outcome = outcome;
    return phase;
  }
};

/// An algorithm: phases over a plain, copyable State, which has a member `progress` and the functions
/// `Crowd crowd() const` and `void digest(Digest&) const`. The first phase must evaluate a solution.
template <class State>
struct Program {
  std::vector<Phase<State>> setup;
  std::vector<Phase<State>> loop;
  std::function<Inspection(const Moment<State>&)> inspect;
  std::function<Exhibit(const Moment<State>&)> exhibit;  ///< Optional.

  /// The same program over a state with more in it, ready for further phases.
  template <class Derived>
  Program<Derived> extended() const {
    Program<Derived> program{{setup.begin(), setup.end()}, {loop.begin(), loop.end()}, inspect};
    if (exhibit) program.exhibit = exhibit;
    return program;
  }
};

template <class State>
class ProgramSearch final : public Search {
 public:
  explicit ProgramSearch(Program<State> program) {
    auto code = std::make_shared<Code>(
        Code{std::move(program.setup), std::move(program.inspect), std::move(program.exhibit)});
    code->listing.setup = static_cast<int>(code->phases.size());
    code->phases.insert(code->phases.end(), program.loop.begin(), program.loop.end());
    for (const auto& phase : code->phases) {
      code->listing.lines.push_back({phase.title, phase.help, phase.narrate_unfinished != nullptr});
    }
    code_ = std::move(code);
  }

  std::unique_ptr<Search> clone() const override { return std::make_unique<ProgramSearch>(*this); }
  void assign(const Search& other) override { state_ = state_of(other); }
  void reprogram(const Search& other) override { code_ = static_cast<const ProgramSearch&>(other).code_; }
  void admit(int member, const Candidate& newcomer) override {
    if constexpr (requires { state_.admit(member, newcomer); }) state_.admit(member, newcomer);
  }
  const Listing& listing() const override { return code_->listing; }
  Progress& progress() override { return state_.progress; }
  const Progress& progress() const override { return state_.progress; }
  bool work(int line, Slice& slice) override { return code_->phases[line].work(state_, slice); }
  Crowd crowd() const override { return state_.crowd(); }

  Digest digest() const override {
    Digest digest;
    digest.add(state_);
    return digest;
  }

  Shortcut shortcut(int line) const override {
    const auto& outcome = code_->phases[line].outcome;
    if (!outcome) return {};
    Digest weight;
    weight.add(state_.progress);
    auto apply = [saved = state_.progress, restore = outcome(state_, weight)](Search& search) {
      search.progress() = saved;
      restore(static_cast<ProgramSearch&>(search).state_);
    };
    return {std::move(apply), weight.bytes() + 512};
  }

  std::string narrate(const Search& before, const Focus& focus) const override {
    const auto& phase = code_->phases[focus.line];
    const auto& narrator = focus.finished ? phase.narrate : phase.narrate_unfinished;
    if (!narrator) return "This phase is under way. Step finishes it.";
    return narrator({state_of(before), state_, focus.member, done(focus)});
  }

  Inspection inspect(const Search& before, const Focus& focus) const override {
    return code_->inspect({state_of(before), state_, focus.member, done(focus)});
  }

  Exhibit exhibit(const Search& before, const Focus& focus) const override {
    return code_->exhibit ? code_->exhibit({state_of(before), state_, focus.member, done(focus)}) : Exhibit{};
  }

 private:
  struct Code {
    std::vector<Phase<State>> phases;
    std::function<Inspection(const Moment<State>&)> inspect;
    std::function<Exhibit(const Moment<State>&)> exhibit;
    Listing listing;
  };

  static const State& state_of(const Search& search) {
    return static_cast<const ProgramSearch&>(search).state_;
  }

  std::vector<std::string> done(const Focus& focus) const {
    std::vector<std::string> names;
    const int first = focus.line < listing().setup ? 0 : listing().setup;
    for (int line = first; line < focus.line + (focus.finished ? 1 : 0); ++line) {
      names.push_back(code_->phases[line].name);
    }
    return names;
  }

  std::shared_ptr<const Code> code_;
  State state_;
};

template <class State>
std::unique_ptr<Search> make_search(Program<State> program) {
  return std::make_unique<ProgramSearch<State>>(std::move(program));
}

}  // namespace swarmlab
