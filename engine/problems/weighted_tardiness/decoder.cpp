#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/weighted_tardiness/instance.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::weighted_tardiness {
namespace {

std::vector<Decoder::Decision> explain_keys(const Machine& machine, Keys keys) {
  Plan sequence;
  sort_keys(keys, sequence);
  std::vector<Decoder::Decision> decisions;
  double clock = 0;
  for (int place = 0; place < machine.count(); ++place) {
    const int index = sequence[place];
    const Job& job = machine.jobs()[index];
    const double start = clock;
    clock += job.time;
    if (!Decoder::tells(place, machine.count())) continue;
    const std::string verdict = job.tardiness(clock) > 0
                                    ? fmt::format("{} late × weight {} = {}", readable(job.tardiness(clock)),
                                                  readable(job.weight), readable(job.cost(clock)))
                                    : "on time";
    decisions.push_back(
        {fmt::format("Job {} has the smallest key{} ({}), so it takes place {}. It runs from {} to {} and is "
                     "due at {}: {}.",
                     machine.label(index), place == 0 ? "" : " left", signed_text(keys[index]), place + 1,
                     readable(start), readable(clock), readable(job.due), verdict),
         Plan(sequence.begin(), sequence.begin() + place + 1), index});
  }
  return decisions;
}

}  // namespace

Decoder Machine::decoder() const {
  const auto self = shared_as<Machine>();
  const auto narrate = [self](const std::string& who, Keys keys, const Plan& sequence) {
    return fmt::format(
        "Jobs run in order of their keys, smallest first. {} starts with job {} (key {}) and ends "
        "with job {} (key {}).",
        who, self->label(sequence.front()), signed_text(keys[sequence.front()]), self->label(sequence.back()),
        signed_text(keys[sequence.back()]));
  };
  Decoder decoder;
  for (int job = 0; job < count(); ++job) decoder.keys.push_back({label(job), "job " + label(job), job});
  decoder.stages = {{"Sort keys into sequences",
                     "The smallest-position-value rule: the job with the smallest key runs first.", sort_keys,
                     narrate}};
  decoder.cost = [self](const Plan& sequence) { return Cost{total_cost(self->jobs(), sequence)}; };
  decoder.rank = sort_keys;
  decoder.explain = [self](Keys keys) { return explain_keys(*self, keys); };
  decoder.plural = "schedules";
  decoder.work = 50 + std::int64_t{4} * count();
  return decoder;
}

}  // namespace swarmlab::weighted_tardiness
