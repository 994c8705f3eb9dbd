#include "engine/problems/selective_sequencing/block_search.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/numbers.hpp"

namespace swarmlab::selective_sequencing {

void TimedSequence::insert(const Shop& shop, int place, int job) {
  makespan += shop.detour(shop.job_at(jobs, place - 1), job, shop.job_at(jobs, place));
  jobs.insert(jobs.begin() + place, job);
}

void TimedSequence::remove(const Shop& shop, int place) {
  makespan -= shop.detour(shop.job_at(jobs, place - 1), jobs[place], shop.job_at(jobs, place + 1));
  jobs.erase(jobs.begin() + place);
}

void BlockSearch::begin(const Shop& shop, const Plan& sequence, Effort effort, Random random) {
  effort_ = effort;
  if (sequence.size() < 2) effort_.rounds = 0;
  random_ = random;
  start_.jobs = sequence;
  start_.makespan = makespan_of(shop, sequence);
  shortest_ = trial_ = start_;
  rounds_ = successes_ = moves_ = 0;
}

bool BlockSearch::proceed(const Shop& shop, Neighbourhoods& neighbourhoods, Progress& progress,
                          Slice& slice) {
  while (rounds_ < effort_.rounds) {
    if (slice.over(progress)) return false;
    if (moves_ == 0 || moves_ > effort_.tries) {
      block_size_ = neighbourhoods.choose(random_);
      shake(shop);
    } else {
      reinsert(shop);
    }
    ++progress.evaluations;
    slice.work -= 50 + 3 * std::ssize(block_) * std::ssize(trial_.jobs);
    if (moves_ > effort_.tries) close_round(neighbourhoods);
  }
  return true;
}

int BlockSearch::lift_block(const Shop& shop) {
  const int length = static_cast<int>(trial_.jobs.size());
  const int size = std::min(block_size_, length - 1);
  const int first = random_.below(length - size + 1);
  before_move_ = trial_.makespan;
  block_.assign(trial_.jobs.begin() + first, trial_.jobs.begin() + first + size);
  for (int lifted = 0; lifted < size; ++lifted) trial_.remove(shop, first);
  return first;
}

void BlockSearch::shake(const Shop& shop) {
  trial_ = shortest_;
  before_round_ = shortest_.makespan;
  const int first = lift_block(shop);
  int place = random_.below(static_cast<int>(trial_.jobs.size()));
  if (place >= first) ++place;
  for (const int job : block_) trial_.insert(shop, place++, job);
  current_ = trial_;
  moves_ = 1;
}

void BlockSearch::reinsert(const Shop& shop) {
  trial_ = current_;
  lift_block(shop);
  for (const int job : block_) trial_.insert(shop, cheapest_place(shop, trial_.jobs, job), job);
  if (exceeds(current_.makespan, trial_.makespan)) current_ = trial_;
  ++moves_;
}

void BlockSearch::close_round(Neighbourhoods& neighbourhoods) {
  const bool success = exceeds(shortest_.makespan, current_.makespan);
  if (success) {
    shortest_ = current_;
    ++successes_;
  }
  neighbourhoods.report(block_size_, success);
  ++rounds_;
}

std::string BlockSearch::narrate_move(const Shop& shop) const {
  if (moves_ == 0) return fmt::format("The search starts from a makespan of {}.", readable(start_.makespan));
  const bool closed = moves_ > effort_.tries;
  const std::string jobs = block_.size() == 1 ? "job " + shop.label(block_.front())
                                              : fmt::format("a block of {}, led by job {},", block_.size(),
                                                            shop.label(block_.front()));
  const char* verdict = moves_ == 1                              ? "a shake is always kept"
                        : exceeds(before_move_, trial_.makespan) ? "shorter, so it is kept"
                                                                 : "no shorter, so it is undone";
  std::string words = fmt::format("Round {} of {} {} {} {}. The makespan goes from {} to {}: {}.",
                                  readable(rounds_ + (closed ? 0 : 1)), readable(effort_.rounds),
                                  moves_ == 1 ? "moves" : "reinserts", jobs,
                                  moves_ == 1 ? "to a random place" : "at least cost", readable(before_move_),
                                  readable(trial_.makespan), verdict);
  if (!closed) return words;
  return fmt::format("{} The round {} the best of {}.", words,
                     exceeds(before_round_, current_.makespan) ? "beats" : "fails to beat",
                     readable(before_round_));
}

std::string BlockSearch::narrate_result() const {
  if (effort_.rounds == 0) return "There are no rounds to run, or no two jobs to reorder.";
  if (successes_ == 0) {
    return fmt::format("None of {} beat its makespan of {}.", counted(rounds_, "round"),
                       readable(start_.makespan));
  }
  return fmt::format("{} of {} succeeded. Shorter setups take its makespan from {} to {}.",
                     readable(successes_), counted(rounds_, "round"), readable(start_.makespan),
                     readable(shortest_.makespan));
}

void BlockSearch::digest(Digest& digest) const {
  digest.add_all(start_, shortest_, current_, trial_, block_, block_size_, rounds_, successes_, moves_,
                 before_move_, before_round_, Random(random_).unit());
}

}  // namespace swarmlab::selective_sequencing
