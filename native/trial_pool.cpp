#include "native/trial_pool.hpp"

#include <fmt/core.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <mutex>
#include <thread>

#include "engine/experiment/trial_run.hpp"
#include "native/terminal.hpp"

namespace swarmlab::native {
namespace {

/// One line that rewrites itself on a terminal, and a line now and then in a log.
class Countdown {
 public:
  Countdown(int earlier, int total) : earlier_(earlier), total_(total) {}

  void update(int fresh) {
    const double seconds = steady_seconds() - start_;
    const std::string text = experiments::progress_text(earlier_ + fresh, total_, fresh, seconds);
    if (line_.on_terminal()) {
      line_.show(text);
    } else if (seconds >= next_entry_) {
      fmt::print(stderr, "swarmlab: {}\n", text);
      next_entry_ = seconds + std::min(seconds, 600.0);
    }
  }

 private:
  int earlier_;
  int total_;
  ProgressLine line_;
  double start_ = steady_seconds();
  double next_entry_ = 10;
};

}  // namespace

int usable_processors() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

void run_trials(const experiments::Experiment& experiment, const std::vector<int>& trials, int earlier,
                int threads, const std::function<void(experiments::Record)>& finished) {
  std::atomic<std::size_t> next = 0;
  std::atomic<int> done = 0;
  std::atomic<bool> stop = false;
  std::mutex one_at_a_time;
  const auto work = [&] {
    for (std::size_t place = next++; place < trials.size() && !stop; place = next++) {
      experiments::TrialRun run(experiment, trials[place]);
      while (!run.advance(steady_seconds, 0.02)) {
        if (stop) return;
      }
      experiments::Record record = run.record();
      const std::lock_guard lock(one_at_a_time);
      finished(std::move(record));
      ++done;
    }
  };
  const auto stop_all_on_failure = [&](const auto& action) {
    try {
      action();
    } catch (...) {
      stop = true;
      throw;
    }
  };

  Countdown countdown(earlier, earlier + static_cast<int>(trials.size()));
  std::vector<std::future<void>> workers;
  stop_all_on_failure([&] {
    while (workers.size() < std::min<std::size_t>(threads, trials.size())) {
      workers.push_back(std::async(std::launch::async, stop_all_on_failure, work));
    }
  });
  for (std::future<void>& worker : workers) {
    while (worker.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
      if (interrupted()) stop = true;
      countdown.update(done);
    }
    worker.get();
  }
}

}  // namespace swarmlab::native
