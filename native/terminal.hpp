#pragma once

#include <string>

namespace swarmlab::native {

/// From here on Ctrl-C and SIGTERM only set interrupted().
void catch_interrupts();
bool interrupted();

/// Since some fixed moment.
double steady_seconds();

/// A line on standard error that rewrites itself, where that is a terminal. It is gone after destruction.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  bool on_terminal() const { return on_terminal_; }
  void show(const std::string& text);

 private:
  bool on_terminal_;
  bool shown_ = false;
};

}  // namespace swarmlab::native
