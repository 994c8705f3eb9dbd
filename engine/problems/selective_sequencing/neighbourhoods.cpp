#include "engine/problems/selective_sequencing/neighbourhoods.hpp"

namespace swarmlab::selective_sequencing {

int Neighbourhoods::choose(Random& random) const {
  if (choosing_ == Choosing::in_turn) return turn_;
  if (choosing_ == Choosing::uniform) return random.integer(1, count());
  double draw = random.unit();
  for (int block = 1; block < count(); ++block) {
    draw -= share(block);
    if (draw < 0) return block;
  }
  return count();
}

void Neighbourhoods::report(int block, bool success) {
  ++records_[block - 1].rounds;
  if (success) ++records_[block - 1].successes;
  turn_ = success ? 1 : block % count() + 1;
}

double Neighbourhoods::share(int block) const {
  const auto size = [&](const Record& record) {
    return choosing_ == Choosing::adaptive ? record.merit() : record.rounds;
  };
  double total = 0;
  for (const Record& record : records_) total += size(record);
  return total > 0 ? size(records_[block - 1]) / total : 1.0 / count();
}

void Neighbourhoods::sample(std::int64_t iteration) {
  constexpr std::size_t most_samples = 128;
  if (iteration % stride_ != 0) return;
  history_.push_back({static_cast<double>(iteration)});
  for (int block = 1; block <= count(); ++block) history_.back().shares.push_back(share(block));
  if (history_.size() <= most_samples) return;
  stride_ *= 2;
  std::erase_if(history_,
                [&](const Sample& old) { return static_cast<std::int64_t>(old.iteration) % stride_ != 0; });
}

}  // namespace swarmlab::selective_sequencing
