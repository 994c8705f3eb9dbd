#pragma once

#include "engine/core/progress.hpp"

namespace swarmlab::native {

/// From here on Ctrl-C and SIGTERM only set interrupted().
void catch_interrupts();
bool interrupted();

/// A line on standard error that rewrites itself, where that is a terminal. It is gone after destruction.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  void update(const Progress& progress, double seconds);

 private:
  bool on_terminal_;
  bool shown_ = false;
  double next_seconds_ = 0.1;
};

}  // namespace swarmlab::native
