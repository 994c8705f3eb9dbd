#include "engine/problems/weighted_tardiness/vns.hpp"

#include <fmt/core.h>

#include <cmath>

#include "engine/formats/numbers.hpp"
#include "engine/search/population.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::weighted_tardiness {

Parameters VnsSettings::parameters(int jobs) {
  const double pairs = std::max(1.0, static_cast<double>(jobs) * (jobs - 1));
  return {{"search_rate",
           "VNS rate",
           "Rounds of local search in an iteration, as a share of the population.",
           0.1,
           {0, 10},
           {0, 1},
           0.01},
          {"passes",
           "VNS passes",
           "Passes in a round. The paper takes n·(n − 1) for n jobs.",
           pairs,
           {1, 1e9},
           {1, 2 * pairs},
           1},
          {"neutral_moves",
           "Neutral moves",
           "How many moves that change no cost may prolong one pass.",
           10,
           {0, 1e6},
           {0, 100},
           1}};
}

// The paper repeats while the count is below rate × population. The slack keeps 0.1 × 30 at 3 rounds.
VnsSettings::VnsSettings(const Parameters& values)
    : rounds(static_cast<int>(std::ceil(values["search_rate"] * values["population"] - 1e-9))),
      passes(values.whole("passes")),
      neutral_moves(values.whole("neutral_moves")) {}

bool Vns::improve(const std::vector<Job>& jobs, const VnsSettings& settings, Candidate& leader,
                  Progress& progress, Slice& slice) {
  if (!searching_) {
    *this = {};
    start_ = leader.plan;
    start_cost_ = leader.cost;
    start_evaluations_ = progress.evaluations;
    searching_ = true;
  }
  while (static_cast<int>(outcomes_.size()) < settings.rounds && leader.cost.objective > 0 &&
         jobs.size() > 1) {
    if (in_round_ && (round_.pass == settings.passes || round_.schedule.cost() == 0)) {
      close_round(leader, progress);
      continue;
    }
    if (slice.over(progress)) return false;
    if (in_round_) {
      try_move(jobs, settings, slice);
    } else {
      shake(jobs, progress);
    }
    count_evaluation(leader, progress);
  }
  start_ = {};
  round_ = {};
  searching_ = false;
  return true;
}

// Every round starts from the sequence that the call began with, as in the paper.
void Vns::shake(const std::vector<Job>& jobs, Progress& progress) {
  round_ = {.random = progress.random(purpose::first_free, static_cast<int>(outcomes_.size()))};
  Plan shaken = start_;
  Move::draw(Move::Kind::insert, static_cast<int>(jobs.size()), round_.random).apply(shaken);
  round_.schedule.assign(jobs, shaken);
  in_round_ = true;
}

// A pass ends when an insertion and then an interchange have both failed.
void Vns::try_move(const std::vector<Job>& jobs, const VnsSettings& settings, Slice& slice) {
  const Move move = Move::draw(round_.next, static_cast<int>(jobs.size()), round_.random);
  slice.work -= 20 + move.last() - move.first();
  if (round_.schedule.change(jobs, move) <= 0) {
    const double before = round_.schedule.cost();
    round_.schedule.apply(jobs, move);
    slice.work -= static_cast<std::int64_t>(jobs.size());
    if (round_.schedule.cost() < before || ++round_.neutral_moves <= settings.neutral_moves) {
      round_.next = Move::Kind::insert;
      return;
    }
  }
  if (move.kind == Move::Kind::insert) {
    round_.next = Move::Kind::interchange;
  } else {
    round_.next = Move::Kind::insert;
    round_.neutral_moves = 0;
    ++round_.pass;
  }
}

void Vns::count_evaluation(const Candidate& leader, Progress& progress) const {
  ++progress.evaluations;
  const Cost cost{round_.schedule.cost()};
  if (progress.best.cost <= cost) return;
  progress.best.assign(leader.keys, round_.schedule.sequence(), cost);
  repair_keys(progress.best.keys, progress.best.plan);
}

void Vns::close_round(Candidate& leader, Progress& progress) {
  const Cost cost{round_.schedule.cost()};
  outcomes_.push_back(cost);
  in_round_ = false;
  if (leader.cost < cost) return;
  leader.plan = round_.schedule.sequence();
  leader.cost = cost;
  repair_keys(leader.keys, leader.plan);
  if (cost <= progress.best.cost) progress.best = leader;
}

std::string Vns::narrate(const VnsSettings& settings, const Candidate& leader,
                         const Progress& progress) const {
  const std::string moves = counted(static_cast<double>(progress.evaluations - start_evaluations_), "move");
  if (searching_) {
    return fmt::format(
        "VNS is in round {} of {}, after trying {}. It began at a cost of {}, and has reached {}.",
        readable(outcomes_.size() + 1), readable(settings.rounds), moves, cost_text(start_cost_),
        cost_text(progress.best.cost));
  }
  if (start_cost_.objective == 0) return "The best schedule costs 0, so VNS has nothing to improve.";
  if (outcomes_.empty()) return "VNS has no rounds to run, or no two jobs to reorder.";
  const std::string effort = fmt::format(
      "VNS shook the best sequence in {} and tried {}, inserting and "
      "interchanging jobs.",
      counted(outcomes_.size(), "round"), moves);
  if (leader.cost == start_cost_)
    return fmt::format("{} Nothing beat its cost of {}.", effort, cost_text(start_cost_));
  return fmt::format("{} The cost falls from {} to {}, and the keys are repaired to match.", effort,
                     cost_text(start_cost_), cost_text(leader.cost));
}

void Vns::digest(Digest& digest) const {
  digest.add_all(start_, start_cost_, outcomes_, round_.schedule);
}

}  // namespace swarmlab::weighted_tardiness
