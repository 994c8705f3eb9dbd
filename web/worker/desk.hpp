#pragma once

#include <deque>

#include "web/worker/draft.hpp"
#include "web/worker/selection.hpp"

namespace swarmlab::web {

/// The drafts behind the Data dialog, with their undo history.
class Desk {
 public:
  /// A file that cannot be read, and raises no question, is an InputError.
  void open(Upload upload);

  /// All but accepting, forgetting and the template, which are the session's.
  void obey(const DeskCommand& command, const Selection& selection);

  /// The selection that runs the draft, or nothing while that is no instance.
  std::optional<Selection> accepted(const Selection& selection, bool replace) const;

  Delivery csv_template(const Selection& selection) const;
  DeskView view(const Selection& selection) const;

 private:
  const Draft& draft() const { return history_[at_].draft; }
  const Problem& problem(const Selection& selection) const;
  void push(Draft draft, bool new_source = false);
  void set_generator(const std::string& key, const std::string& value);
  void edit(const DeskCommand& command);

  struct State {
    Draft draft;
    int source = 0;
  };

  std::deque<State> history_;
  std::size_t at_ = 0;
  int sources_ = 0;
  bool open_ = false;
};

}  // namespace swarmlab::web
