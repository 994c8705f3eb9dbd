#pragma once

#include "web/ui/kit/ui.hpp"
#include "web/ui/run_link.hpp"

namespace swarmlab::web {

struct ChartExport {
  std::string title;
  std::string file;  ///< Without stem or extension.
  std::function<std::string()> svg;
};

/// Every chart of the tab in sight.
std::vector<ChartExport> chart_exports(const Ui& ui, const RunLink& run);

/// Takes the run through its iterations, hands the host a slide of each, and returns to where it stood.
class Recorder {
 public:
  void start(RunLink& run);
  void stop(RunLink& run, Host& host, bool save);

  /// Call it in every frame.
  void work(const Ui& ui, RunLink& run, Host& host);

  bool recording() const { return !iterations_.empty(); }
  std::string progress() const;

 private:
  std::vector<std::int64_t> iterations_;
  std::size_t next_ = 0;
  std::string address_;
};

}  // namespace swarmlab::web
