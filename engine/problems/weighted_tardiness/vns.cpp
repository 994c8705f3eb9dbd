#include "engine/problems/weighted_tardiness/vns.hpp"

#include <fmt/core.h>

#include <cmath>

#include "engine/formats/numbers.hpp"
#include "engine/search/population.hpp"
#include "engine/search/random_keys.hpp"
#include "engine/search/vector_code.hpp"

namespace swarmlab::weighted_tardiness {
namespace {

constexpr std::int64_t work_of_a_draw = 8;

}  // namespace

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
           1},
          {"follow_best",
           "Follow the best",
           "At 1, a round of local search starts from the best sequence so far. At 0, all rounds of an "
           "iteration start from the same one.",
           1,
           {0, 1},
           {0, 1},
           1}};
}

// The paper repeats while the count is below rate × population. The slack keeps 0.1 × 30 at 3 rounds.
VnsSettings::VnsSettings(const Parameters& values)
    : rounds(static_cast<int>(std::ceil(values["search_rate"] * values["population"] - 1e-9))),
      passes(values.whole("passes")),
      neutral_moves(values.whole("neutral_moves")),
      follow_best(values.whole("follow_best") == 1) {}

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
    if (in_round_ && round_over(settings)) {
      close_round(leader, progress);
      continue;
    }
    if (slice.over(progress)) return false;
    if (in_round_) {
      try_moves(jobs, settings, leader, progress, slice);
    } else {
      // The paper's text and results have each round start from the best. Its Figure 3 never renews s0.
      shake(jobs, settings.follow_best ? leader.plan : start_, progress, slice);
      keep_if_best(leader, progress);
    }
  }
  start_ = {};
  trial_ = {};
  round_ = {};
  searching_ = false;
  return true;
}

bool Vns::round_over(const VnsSettings& settings) const {
  return round_.pass == settings.passes || round_.schedule.cost() == 0;
}

void Vns::shake(const std::vector<Job>& jobs, Plan shaken, Progress& progress, Slice& slice) {
  const int finished = static_cast<int>(outcomes_.size());
  round_ = {.random = progress.random(purpose::first_free, finished), .number = finished + 1};
  round_.move = Move::draw(Move::Kind::insert, static_cast<int>(jobs.size()), round_.random);
  round_.cost_before = total_cost(jobs, shaken);
  round_.move.apply(shaken);
  round_.schedule.assign(jobs, shaken);
  in_round_ = true;
  ++progress.evaluations;
  slice.work -= 100 + 3 * std::ssize(jobs);
}

// A pass ends when an insertion and then an interchange have both failed.
void Vns::try_moves(const std::vector<Job>& jobs, const VnsSettings& settings, const Candidate& leader,
                    Progress& progress, Slice& slice) {
  const bool plainly = code_in_use() == Code::plain;
  do {
    if (plainly) round_.move = Move::draw(round_.next, round_.schedule.count(), round_.random);
    const bool worse = !plainly && draw_until_hopeful(jobs, settings, progress, slice);
    const Move move = round_.move;
    round_.fate = worse ? Fate::worse : judge(jobs, move, plainly, slice);
    ++progress.evaluations;
    slice.work -= work_of_a_draw;
    if (round_.fate == Fate::better) {
      keep_if_best(leader, progress);
      round_.next = Move::Kind::insert;
    } else if (round_.fate == Fate::neutral && ++round_.neutral_moves <= settings.neutral_moves) {
      round_.next = Move::Kind::insert;
    } else if (move.kind == Move::Kind::insert) {
      round_.next = Move::Kind::interchange;
    } else {
      round_.next = Move::Kind::insert;
      round_.neutral_moves = 0;
      ++round_.pass;
    }
  } while (!round_over(settings) && !slice.over(progress));
}

/// Passes over the moves that a bound rejects, which are most, with all that it counts in registers. It
/// leaves the last move to the caller, and returns whether that is rejected too, as it may be at a limit.
bool Vns::draw_until_hopeful(const std::vector<Job>& jobs, const VnsSettings& settings, Progress& progress,
                             Slice& slice) {
  const Schedule& schedule = round_.schedule;
  const int count = schedule.count();
  // A pass of failures has two steps, the insertion and then the interchange.
  const std::int64_t first = round_.next == Move::Kind::insert ? 0 : 1;
  const std::int64_t last = std::min(
      2 * (settings.passes - round_.pass) - 1,
      first + std::min(slice.evaluation_limit - progress.evaluations - 1, slice.work / work_of_a_draw));
  Random random = round_.random;
  for (std::int64_t step = first;; ++step) {
    const Move move = Move::draw(step % 2 == 0 ? Move::Kind::insert : Move::Kind::interchange, count, random);
    const bool worse = schedule.surely_worse(jobs, move);
    if (worse && step < last) continue;
    round_.random = random;
    round_.move = move;
    round_.pass += step / 2;
    if (step >= 2) round_.neutral_moves = 0;
    progress.evaluations += step - first;
    slice.work -= work_of_a_draw * (step - first);
    return worse;
  }
}

/// Makes the move unless it raises the cost.
Vns::Fate Vns::judge(const std::vector<Job>& jobs, Move move, bool plainly, Slice& slice) {
  Schedule& schedule = round_.schedule;
  if (plainly) {
    trial_ = schedule.sequence();
    move.apply(trial_);
  }
  const double before = schedule.cost();
  const double after = plainly ? total_cost(jobs, trial_) : schedule.cost_after(jobs, move);
  slice.work -= 20 + move.last() - move.first();
  if (after > before) return Fate::worse;
  schedule.apply(jobs, move);
  round_.cost_before = before;
  slice.work -= schedule.count() - move.first();
  return after < before ? Fate::better : Fate::neutral;
}

void Vns::keep_if_best(const Candidate& leader, Progress& progress) const {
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

std::string Vns::narrate_move(const Machine& machine, const VnsSettings& settings) const {
  const Move& move = round_.move;
  const bool made = round_.fate != Fate::worse;
  Plan moved = round_.schedule.sequence();
  if (!made) move.apply(moved);
  const double before = made ? round_.cost_before : round_.schedule.cost();
  const double after = total_cost(machine.jobs(), moved);
  const auto job_at = [&](int place) { return machine.short_label(moved[place]); };
  const std::string action =
      move.kind == Move::Kind::insert
          ? fmt::format("moves job {} from place {} to {}", job_at(move.to), move.from + 1, move.to + 1)
          : fmt::format("interchanges jobs {} and {}", job_at(move.last()), job_at(move.first()));
  const std::string round = fmt::format("Round {} of {}", readable(round_.number), readable(settings.rounds));
  if (round_.fate == Fate::shake) {
    return fmt::format("{} starts with a shake, which is kept whatever it costs: it {}, for a cost of {}.",
                       round, action, readable(after));
  }
  if (round_.fate == Fate::neutral) {
    return fmt::format(
        "{} {}. The cost stays at {}; the move is kept, as it may open the way to a better one.", round,
        action, readable(after));
  }
  return fmt::format("{} {}. The cost {} by {}, from {} to {}, so the move is {}.", round, action,
                     made ? "falls" : "rises", readable(std::abs(after - before)), readable(before),
                     readable(after), made ? "kept" : "undone");
}

std::string Vns::narrate(const Machine& machine, const VnsSettings& settings, const Candidate& leader,
                         const Progress& progress) const {
  if (searching_ && round_.number > 0) return narrate_move(machine, settings);
  if (searching_)
    return fmt::format("VNS is about to shake a sequence that costs {}.", cost_text(start_cost_));
  const std::string moves = counted(static_cast<double>(progress.evaluations - start_evaluations_), "move");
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
  if (!searching_) return;
  Random random = round_.random;
  digest.add_all(random.unit(), static_cast<double>(round_.pass), round_.neutral_moves,
                 static_cast<int>(round_.next), static_cast<int>(in_round_));
}

}  // namespace swarmlab::weighted_tardiness
