#include "engine/problems/flexible_job_shop/annealed_swarm.hpp"

#include <fmt/core.h>

#include "engine/formats/numbers.hpp"
#include "engine/problems/flexible_job_shop/schedule.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

using AtAnnealed = Moment<AnnealedSwarm>;

/// Epochs from one logged cost to the next.
int log_stride(const Cooling& cooling) {
  return cooling.epochs() / 64 + 1;
}

void begin_particle(const Shop& shop, const Cooling& cooling, AnnealedSwarm& state, int particle) {
  const Plan& plan = state.members.plans[particle];
  state.annealing.begin(shop, plan, state.progress.random(purpose::first_free, particle));
  state.annealing_under_way = true;
  state.shortest = plan;
  state.shortest_makespan = state.annealing.graph().makespan();
  const Cost cost = state.members.costs[particle] = cost_of(shop, plan);
  state.progress.record(state.members.keys[particle], plan, cost);
  AnnealingLog& log = state.logs[particle];
  log.costs.assign(1, cost.objective);
  log.stride = log_stride(cooling);
  log.worse = log.risked = 0;
}

void keep_shortest(const Shop& shop, AnnealedSwarm& state, int particle) {
  state.annealing.graph().write(state.shortest);
  state.shortest_makespan = state.annealing.graph().makespan();
  const Cost cost = state.members.costs[particle] = cost_of(shop, state.shortest);
  if (cost < state.progress.best.cost)
    state.progress.best.assign(state.members.keys[particle], state.shortest, cost);
}

/// Returns the work that it took.
int swap_once(const Shop& shop, const Cooling& cooling, AnnealedSwarm& state, int particle) {
  using Fate = Annealing::Fate;
  const Annealing::Trial& trial = state.annealing.try_swap(shop, cooling);
  ++state.progress.evaluations;
  const Ticks makespan = state.annealing.graph().makespan();
  if (makespan < state.shortest_makespan) keep_shortest(shop, state, particle);
  AnnealingLog& log = state.logs[particle];
  log.worse += trial.fate == Fate::risked || trial.fate == Fate::refused ? 1 : 0;
  log.risked += trial.fate == Fate::risked ? 1 : 0;
  if (state.annealing.epoch() > trial.epoch && state.annealing.epoch() % log.stride == 0) {
    const double longer = shop.tick() * static_cast<double>(makespan - state.shortest_makespan);
    log.costs.push_back(state.members.costs[particle].objective + shop.weights().makespan * longer);
  }
  return trial.kept() ? 40 + 2 * shop.count() : 20;
}

bool anneal_swarm(const Shop& shop, const Cooling& cooling, AnnealedSwarm& state, Slice& slice) {
  state.logs.resize(state.members.size());
  for (int& particle = state.progress.cursor; particle < state.members.size();) {
    // A finished particle is put away only as the next begins, so that a pause can still tell its last swap.
    if (slice.over(state.progress)) {
      if (state.annealing_under_way) state.annealing.graph().write(state.members.plans[particle]);
      return false;
    }
    if (state.annealing_under_way && state.annealing.cold(cooling)) {
      state.members.plans[particle] = state.shortest;
      state.annealing_under_way = false;
      if (++particle == state.members.size()) break;
    }
    if (state.annealing_under_way) {
      slice.work -= swap_once(shop, cooling, state, particle);
    } else {
      begin_particle(shop, cooling, state, particle);
      slice.work -= 20 * shop.count() + shop.machines();
    }
  }
  state.annealing = {};
  state.shortest = {};
  state.shortest_makespan = 0;
  return true;
}

std::string narrate_annealed(const Cooling& cooling, const AtAnnealed& at) {
  const AnnealingLog& log = at.now.logs[at.member];
  const Cost& cost = at.now.members.costs[at.member];
  const std::string outcome =
      cost.objective < log.costs.front()
          ? fmt::format("falls from {} to {}", readable(log.costs.front()), cost_text(cost))
          : "stays at " + cost_text(cost);
  return fmt::format(
      "Each particle swapped neighbours on its machines through {}. Particle {} kept {} of {}, and its cost "
      "{}. The cheapest costs {}.",
      counted(cooling.epochs(), "temperature"), at.member + 1, readable(log.risked),
      counted(log.worse, "worse swap"), outcome, cost_text(at.now.members.costs[at.now.members.cheapest()]));
}

Plot temperature_plot(const Cooling& cooling, int reached) {
  Plot::Series ahead{Plot::Style::line, "", {Role::grid}};
  Plot::Series behind{Plot::Style::line, "", {Role::accent}};
  for (int epoch = 0; epoch < cooling.epochs(); ++epoch) {
    if (epoch % log_stride(cooling) != 0 && epoch != reached) continue;
    for (Plot::Series* series : {&ahead, &behind}) {
      if (series == &behind && epoch > reached) continue;
      series->x.push_back(epoch + 1);
      series->y.push_back(cooling.temperatures[epoch]);
    }
  }
  if (!behind.y.empty()) behind.label = "T = " + readable(behind.y.back());
  return {"epoch", "T", std::max(1.0, 1.0 * cooling.epochs()), false, {ahead, behind}};
}

Plot cost_plot(const Cooling& cooling, const AnnealedSwarm& state, int particle) {
  Plot plot{"epoch", fmt::format("cost of particle {}", particle + 1), std::max(1.0, 1.0 * cooling.epochs())};
  if (state.logs.empty() || state.logs[particle].costs.empty()) return plot;
  Plot::Series current{Plot::Style::line, "current", {Role::accent}, {}, state.logs[particle].costs};
  for (int entry = 0; entry < std::ssize(current.y); ++entry)
    current.x.push_back(entry * state.logs[particle].stride);
  // The log may stem from a slower cooling than the one now set.
  plot.x_extent = std::max(plot.x_extent, current.x.back());
  plot.series = {{Plot::Style::level, "lowest", {Role::own}, {0}, {state.members.costs[particle].objective}},
                 current};
  return plot;
}

}  // namespace

Phase<AnnealedSwarm> annealing_phase(const SharedShop& shop, const Cooling& cooling) {
  const auto narrate_swap = [=](const AtAnnealed& at) {
    if (!at.now.annealing_under_way) return std::string("The annealing is about to start.");
    return fmt::format("Particle {}: {}", at.now.progress.cursor + 1,
                       at.now.annealing.narrate(*shop, cooling));
  };
  const auto outcome = [](const AnnealedSwarm& state, Digest& weight) {
    weight.add_all(state.members.plans, state.members.costs, state.logs);
    return [plans = state.members.plans, costs = state.members.costs,
            logs = state.logs](AnnealedSwarm& replayed) {
      replayed.members.plans = plans;
      replayed.members.costs = costs;
      replayed.logs = logs;
    };
  };
  return {"anneal",
          "Anneal the machine orders",
          "Simulated annealing for each particle: swaps neighbours on a machine, and keeps a swap that costs "
          "Δ more with chance exp(−Δ/T) while the temperature T falls.",
          [=](AnnealedSwarm& state, Slice& slice) { return anneal_swarm(*shop, cooling, state, slice); },
          [=](const AtAnnealed& at) { return narrate_annealed(cooling, at); },
          narrate_swap,
          outcome};
}

Exhibit annealing_exhibit(const Shop& shop, const Cooling& cooling, const AtAnnealed& at) {
  const AnnealedSwarm& state = at.now;
  const bool under_way = state.annealing_under_way;
  const int cooled = at.after("anneal") ? cooling.epochs() - 1 : 0;
  Exhibit exhibit = state.front.exhibit(shop);
  exhibit.panes = {
      {"Temperature", temperature_plot(cooling, under_way ? state.annealing.last_trial().epoch : cooled)},
      {"Cost while cooling", cost_plot(cooling, state, under_way ? state.progress.cursor : at.member)}};
  exhibit.featured = at.after("anneal") ? 1 : 0;
  return exhibit;
}

}  // namespace swarmlab::flexible_job_shop
