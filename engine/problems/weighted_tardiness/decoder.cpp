#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/weighted_tardiness/instance.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::weighted_tardiness {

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
  decoder.plural = "schedules";
  decoder.work = std::int64_t{30} * count();
  return decoder;
}

}  // namespace swarmlab::weighted_tardiness
