#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/weighted_tardiness/instance.hpp"

namespace swarmlab::weighted_tardiness {

Picture Machine::picture(const Plan& plan, Keys) const {
  Gantt::Row machine{"Machine"};
  Gantt::Row due{"Due", 30};
  Gantt::Row late{.label = "Late by", .height = 48, .when_empty = "Every job is on time"};
  std::string order;
  double clock = 0;
  for (const int index : plan) {
    const Job& job = jobs_[index];
    const std::string name = label(index);
    const double start = clock;
    clock += job.time;
    const bool is_late = job.tardiness(clock) > 0;
    const std::string sum = fmt::format("{} late × {} = {}", readable(job.tardiness(clock)),
                                        readable(job.weight), readable(job.cost(clock)));
    const std::string tooltip =
        fmt::format("Job {}, weight {}\nRuns from {} to {}, due at {}\n{}", name, readable(job.weight),
                    readable(start), readable(clock), readable(job.due), is_late ? sum : "On time");
    machine.bars.push_back({index, index, start, clock, name, tooltip, is_late});
    due.marks.push_back({index, job.due, name, tooltip});
    if (is_late) late.overruns.push_back({index, job.due, clock, fmt::format("{}: {}", name, sum), tooltip});
    order += order.empty() ? name : ", " + name;
  }
  // A partial plan already shows every due date, on the axis of a whole one.
  std::vector<bool> placed(count());
  for (const int index : plan) placed[index] = true;
  for (int index = 0; index < count(); ++index) {
    if (placed[index]) continue;
    const Job& job = jobs_[index];
    clock += job.time;
    due.marks.push_back({index, job.due, label(index),
                         fmt::format("Job {}, weight {}\nTakes {}, due at {}\nNot placed yet", label(index),
                                     readable(job.weight), readable(job.time), readable(job.due))});
  }
  // Marks keep their order in every schedule, so that none changes lanes.
  std::sort(due.marks.begin(), due.marks.end(), [](const auto& a, const auto& b) { return a.item < b.item; });
  // A due date far past the last job's end constrains nothing, and must not squeeze the bars.
  double extent = clock;
  for (const Job& job : jobs_) {
    if (job.due <= 1.5 * clock) extent = std::max(extent, job.due);
  }
  const Figure late_jobs{"Late jobs",
                         fmt::format("{} of {}", readable(late.overruns.size()), readable(plan.size()))};
  const Gantt gantt{"Time", extent, {std::move(machine), std::move(due), std::move(late)}};
  return {"Schedule", {late_jobs}, {{"", gantt}}, "Sequence: " + order};
}

}  // namespace swarmlab::weighted_tardiness
