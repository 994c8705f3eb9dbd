#include "web/worker/labourer.hpp"

#include <algorithm>

#include "engine/experiment/journal.hpp"
#include "engine/experiment/trial_run.hpp"
#include "engine/formats/input_error.hpp"

namespace swarmlab::web {

Labourer::Labourer(const PoolJob& job, Clock clock)
    : experiment_(experiments::read_design(job.design), reader_of(job)), clock_(std::move(clock)) {}

std::string Labourer::run(int trial) const {
  experiments::TrialRun run(experiment_, trial);
  while (!run.advance([&] { return clock_() / 1000; }, 1)) {
  }
  return experiments::journal_line(run.record());
}

void add_record(const experiments::Experiment& experiment, experiments::Records& records,
                const std::string& line) {
  experiments::JournalReader journal(experiment, records);
  for (const std::string& text : {experiments::journal_heading(experiment), line})
    journal.read(split(text, '\n').front(), true);
}

std::string file_named_by(const std::string& path) {
  return path.substr(path.find_last_of('/') + 1);
}

experiments::FileReader reader_of(const PoolJob& job) {
  return [&job](const std::string& path) {
    const auto name = std::find(job.file_names.begin(), job.file_names.end(), file_named_by(path));
    if (name == job.file_names.end()) throw InputError(printable(path), "open this file on the page first");
    return job.file_texts[name - job.file_names.begin()];
  };
}

}  // namespace swarmlab::web
