#include "native/terminal.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <chrono>
#include <csignal>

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

double steady_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

ProgressLine::ProgressLine() : on_terminal_(isatty(STDERR_FILENO) != 0) {}

ProgressLine::~ProgressLine() {
  if (shown_) std::fputs(clear_line, stderr);
}

void ProgressLine::show(const std::string& text) {
  if (!on_terminal_) return;
  shown_ = true;
  fmt::print(stderr, "{}{}", clear_line, text);
}

}  // namespace swarmlab::native
