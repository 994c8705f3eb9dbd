#include "native/terminal.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <csignal>

#include "engine/formats/numbers.hpp"
#include "engine/search/population.hpp"

namespace swarmlab::native {
namespace {

constexpr const char* clear_line = "\r\x1B[K";

volatile std::sig_atomic_t interrupt_seen = 0;

void on_interrupt(int) {
  interrupt_seen = 1;
}

}  // namespace

void catch_interrupts() {
  std::signal(SIGINT, on_interrupt);
  std::signal(SIGTERM, on_interrupt);
}

bool interrupted() {
  return interrupt_seen != 0;
}

ProgressLine::ProgressLine() : on_terminal_(isatty(STDERR_FILENO) != 0) {}

ProgressLine::~ProgressLine() {
  if (shown_) std::fputs(clear_line, stderr);
}

void ProgressLine::update(const Progress& progress, double seconds) {
  if (!on_terminal_ || seconds < next_seconds_) return;
  next_seconds_ = seconds + 0.1;
  shown_ = true;
  fmt::print(stderr, "{}iteration {}  best {}  {} evaluations  {:.1f} s", clear_line,
             readable(progress.iteration), cost_text(progress.best.cost), readable(progress.evaluations),
             seconds);
}

}  // namespace swarmlab::native
