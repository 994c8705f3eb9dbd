#include <fmt/core.h>

#include <utility>

#include "engine/core/permutation.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/weighted_tardiness/algorithms.hpp"
#include "engine/problems/weighted_tardiness/descent.hpp"
#include "engine/search/proof.hpp"

namespace swarmlab::weighted_tardiness {
namespace {

/// A tail is a set of jobs that run last, as a bit for each, with the first of its cheapest order above them.
constexpr int set_bits = (1 << most_exact_jobs) - 1;

int first_job_of(int tail) {
  return tail >> most_exact_jobs;
}

struct ProofState : DescentState {
  std::vector<std::vector<int>> tails{{0}};  ///< By their number of jobs.
  std::vector<double> costs{0};              ///< Of the longest tails that are complete.
  std::vector<double> longer_costs;          ///< Of those being made.
  std::vector<int> slots;                    ///< A hash table of their numbers, with −1 for none.
  double ruled_out = 0;                      ///< Extensions in this iteration that a rule spared,
  double too_costly = 0;                     ///< and those that the bound cut off.

  void digest(Digest& digest) const {
    DescentState::digest(digest);
    digest.add_all(tails, costs, longer_costs, slots, ruled_out, too_costly);
  }
};

using AtProof = Moment<ProofState>;

/// For each job, the set of those that some optimum runs after it (Emmons 1969; Rinnooy Kan, Lageweg, Lenstra
/// 1975): they are no shorter, no heavier and due no sooner. Jobs that are alike keep their order.
std::vector<int> followers_of(const std::vector<Job>& jobs) {
  const auto leads = [&](std::size_t a, std::size_t b) {
    return jobs[a].time <= jobs[b].time && jobs[a].weight >= jobs[b].weight && jobs[a].due <= jobs[b].due;
  };
  std::vector<int> followers(jobs.size());
  for (std::size_t a = 0; a < jobs.size(); ++a) {
    for (std::size_t b = 0; b < jobs.size(); ++b) {
      if (leads(a, b) && (a < b || !leads(b, a))) followers[a] |= 1 << b;
    }
  }
  return followers;
}

int& slot_of(ProofState& state, int set) {
  const std::size_t mask = state.slots.size() - 1;
  std::size_t at = Random::mix(set) & mask;
  while (state.slots[at] >= 0 && (state.tails.back()[state.slots[at]] & set_bits) != set)
    at = (at + 1) & mask;
  return state.slots[at];
}

void keep_cheaper(ProofState& state, int tail, double cost) {
  std::vector<int>& tails = state.tails.back();
  if (2 * tails.size() >= state.slots.size()) {
    state.slots.assign(std::max<std::size_t>(64, 2 * state.slots.size()), -1);
    for (int number = 0; number < std::ssize(tails); ++number)
      slot_of(state, tails[number] & set_bits) = number;
  }
  int& slot = slot_of(state, tail & set_bits);
  if (slot < 0) {
    slot = static_cast<int>(tails.size());
    tails.push_back(tail);
    state.longer_costs.push_back(cost);
  } else if (cost < state.longer_costs[slot]) {
    tails[slot] = tail;
    state.longer_costs[slot] = cost;
  }
}

/// Puts each job that may come next in front of a tail.
void extend(ProofState& state, const std::vector<Job>& jobs, const std::vector<int>& followers, int set,
            double cost) {
  const int count = static_cast<int>(jobs.size());
  const auto is_open = [&](int job) { return (set >> job & 1) == 0; };
  const auto may_be_last = [&](int job) { return is_open(job) && (followers[job] & ~set) == 0; };
  double end = 0;
  for (int job = 0; job < count; ++job) end += is_open(job) ? jobs[job].time : 0;
  // A job that costs nothing here may as well go here (Elmaghraby 1968).
  int free_job = -1;
  for (int job = 0; job < count; ++job) {
    if (may_be_last(job) && jobs[job].cost(end) == 0) free_job = job;
  }
  for (int job = 0; job < count; ++job) {
    if (!is_open(job)) continue;
    const double longer_cost = cost + jobs[job].cost(end);
    if (free_job >= 0 ? job != free_job : !may_be_last(job)) {
      ++state.ruled_out;
    } else if (longer_cost >= state.progress.best.cost.objective) {
      ++state.too_costly;
    } else {
      keep_cheaper(state, set | 1 << job | job << most_exact_jobs, longer_cost);
    }
  }
}

Plan cheapest_order(const std::vector<std::vector<int>>& tails) {
  Plan sequence;
  int set = tails.back().front() & set_bits;
  for (auto layer = tails.rbegin(); set != 0; ++layer) {
    const auto tail =
        std::find_if(layer->begin(), layer->end(), [&](int t) { return (t & set_bits) == set; });
    sequence.push_back(first_job_of(*tail));
    set ^= 1 << sequence.back();
  }
  return sequence;
}

double tails_kept(const ProofState& state) {
  double count = 0;
  for (const std::vector<int>& layer : state.tails) count += static_cast<double>(layer.size());
  return count;
}

Phase<ProofState> shuffle_phase(const SharedMachine& machine) {
  const auto work = [=](ProofState& state, Slice&) {
    Plan sequence = indices_below(machine->count());
    Random random = state.progress.random(purpose::position, 0);
    for (int place = 1; place < machine->count(); ++place) {
      std::swap(sequence[place], sequence[random.below(place + 1)]);
    }
    state.begin(machine->jobs(), sequence, 0, machine->count() - 1);
    state.show(0);
    return true;
  };
  const auto narrate = [](const AtProof& at) {
    return fmt::format("A random sequence costs {}. The optimum costs no more.", readable(at.now.start_cost));
  };
  return {"shuffle", "Draw a sequence", "Any sequence gives an upper bound.", work, narrate};
}

Phase<ProofState> extension_phase(const SharedMachine& machine) {
  const auto work = [machine, followers = followers_of(machine->jobs())](ProofState& state, Slice& slice) {
    const auto length = static_cast<std::size_t>(state.progress.iteration);
    if (state.tails.size() == length) {
      state.tails.emplace_back();
      state.ruled_out = state.too_costly = 0;
    }
    const int count = static_cast<int>(state.costs.size());
    if (!for_each_member(state.progress, slice, count, std::int64_t{15} * machine->count(), [&](int tail) {
          extend(state, machine->jobs(), followers, state.tails[length - 1][tail] & set_bits,
                 state.costs[tail]);
          ++state.progress.evaluations;
        })) {
      return false;
    }
    state.costs = std::exchange(state.longer_costs, {});
    state.slots = std::vector<int>();
    return true;
  };
  const auto narrate = [](const AtProof& at) {
    return fmt::format(
        "{} of {} can still end a better schedule. Rules spared {}, and {} cost {} or more already.",
        counted(at.now.costs.size(), "set"), counted(at.now.tails.size() - 1, "job"),
        counted(at.now.ruled_out, "extension"), readable(at.now.too_costly),
        cost_text(at.now.progress.best.cost));
  };
  return {
      "extend", "Lengthen each tail by a job",
      "A set of jobs that run last starts at the same time in any order, so only its cheapest order is kept.",
      work, narrate};
}

Phase<ProofState> conclusion_phase(const SharedMachine& machine) {
  const auto work = [=](ProofState& state, Slice&) {
    if (!state.costs.empty() && state.progress.iteration < machine->count()) return true;
    if (!state.costs.empty()) {
      const Plan sequence = cheapest_order(state.tails);
      state.hold(1, keys_of_order(sequence), sequence, {total_cost(machine->jobs(), sequence)});
    }
    state.progress.proved = state.progress.concluded = true;
    return true;
  };
  const auto narrate = [=](const AtProof& at) {
    const std::string best = cost_text(at.now.progress.best.cost);
    const std::vector<double>& costs = at.now.costs;
    if (!at.now.progress.proved) {
      return fmt::format("The cheapest tail costs {}, so the optimum lies between that and {}.",
                         readable(*std::min_element(costs.begin(), costs.end())), best);
    }
    return fmt::format(
        "{}, so {} is optimal. The proof took {} of the {} that there are.",
        costs.empty() ? "No tail is left that could do better" : "The tail now holds every job", best,
        counted(tails_kept(at.now), "set"), readable(1 << machine->count()));
  };
  return {"conclude", "Compare the bounds", "The proof ends when no tail is left, or one holds every job.",
          work, narrate};
}

Exhibit exhibit_tails(const ProofState& state, int jobs) {
  Plot::Series all{Plot::Style::line, "all", {Role::muted}};
  Plot::Series kept{Plot::Style::line, "kept", {Role::accent}};
  double sets = 1;
  for (int length = 0; length <= jobs; ++length) {
    all.x.push_back(length);
    all.y.push_back(sets);
    sets = sets * (jobs - length) / (length + 1);
    if (length >= std::ssize(state.tails) || state.tails[length].empty()) continue;
    kept.x.push_back(length);
    kept.y.push_back(static_cast<double>(state.tails[length].size()));
  }
  return {{{"Sets of last jobs", Plot{"Jobs", "Sets", static_cast<double>(jobs), true, {all, kept}}}}};
}

std::unique_ptr<Search> start_proof(const Instance& instance, const Parameters&) {
  const auto machine = instance.shared_as<Machine>();
  require_provable(machine->count(), most_exact_jobs, "job");
  return make_search(Program<ProofState>{
      {shuffle_phase(machine), descent_phase(machine, "Descend to an upper bound")},
      {extension_phase(machine), conclusion_phase(machine)},
      inspect_solution,
      [jobs = machine->count()](const AtProof& at) { return exhibit_tails(at.now, jobs); }});
}

}  // namespace

Algorithm exact() {
  return {.name = "exact",
          .title = "Exact",
          .summary =
              fmt::format("Dynamic programming, which proves the optimum of up to {} jobs", most_exact_jobs),
          .iterations = most_exact_jobs,
          .parameters = no_parameters,
          .start = start_proof,
          .takes_presets = false};
}

}  // namespace swarmlab::weighted_tardiness
