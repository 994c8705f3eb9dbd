#include "engine/problems/flexible_job_shop/annealing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/core/maths.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/flexible_job_shop/schedule.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// Whether `draw` is below exp(−x). The series' first terms settle most cases without the exponential.
bool below_boltzmann(double draw, double x) {
  if (draw * (1 + x * (1 + x * (0.5 + x * 0.16))) >= 1) return false;
  return draw < 1 - x || draw < portable::exp(-x);
}

}  // namespace

Parameters Cooling::parameters(const Shop& shop) {
  // A swap delays the end by about one operation's time.
  const double typical = shop.weights().makespan * lower_bounds(shop).total_workload / shop.count();
  const double hundredths = std::max(2.0, std::round(5 * typical));
  return {{"start_temperature",
           "First temperature",
           "The higher it is, the more readily the annealing keeps a worse swap at first.",
           hundredths / 10,
           {0.001, 1e15},
           {0.01, hundredths},
           0.01},
          {"end_temperature",
           "Last temperature",
           "The annealing stops when it has cooled to this.",
           hundredths / 100,
           {0.001, 1e15},
           {0.01, hundredths / 10},
           0.01},
          {"cooling",
           "Cooling rate B",
           "Each epoch multiplies the temperature by this.",
           0.8,
           {0, 0.999},
           {0.5, 0.99},
           0.01}};
}

Cooling::Cooling(const Parameters& values) {
  const double end = values["end_temperature"];
  const double rate = values["cooling"];
  double temperature = values["start_temperature"];
  // Lowering the first temperature alone is a way to switch the annealing off.
  const Assignments changed = values.changed();
  const auto is_end = [](const auto& setting) { return setting.first == "end_temperature"; };
  if (end > temperature && std::any_of(changed.begin(), changed.end(), is_end)) {
    throw InputError(fmt::format("parameter end_temperature ({}) must not be above start_temperature ({})",
                                 readable(end, 6), readable(temperature, 6)));
  }
  while (temperature > end) {
    temperatures.push_back(temperature);
    temperature *= rate;
  }
}

void Annealing::begin(const Shop& shop, const Plan& plan, Random random) {
  graph_.assign(shop, plan);
  random_ = random;
  trial_ = {};
  epoch_ = machine_ = index_ = 0;
  has_pairs_ = false;
  for (int machine = 0; machine < shop.machines(); ++machine) has_pairs_ |= graph_.queue(machine).size() > 1;
  if (has_pairs_) find_pair();
}

void Annealing::find_pair() {
  while (index_ + 1 >= std::ssize(graph_.queue(machine_))) {
    index_ = 0;
    if (++machine_ < std::ssize(graph_.loads())) continue;
    machine_ = 0;
    ++epoch_;
  }
}

const Annealing::Trial& Annealing::try_swap(const Shop& shop, const Cooling& cooling) {
  const std::vector<int>& queue = graph_.queue(machine_);
  trial_ = {Fate::none, queue[index_], queue[index_ + 1], machine_, epoch_};
  trial_.fate = judge(shop, cooling.temperatures[epoch_]);
  if (trial_.kept()) {
    const Ticks before = graph_.makespan();
    graph_.move(shop, graph_[trial_.first].option, index_ + 1);
    trial_.change = shop.weights().makespan * shop.tick() * static_cast<double>(graph_.makespan() - before);
  }
  ++index_;
  find_pair();
  return trial_;
}

// A swap leaves the workloads alone, and a longer makespan is known exactly without making the swap.
Annealing::Fate Annealing::judge(const Shop& shop, double temperature) {
  const int successor = graph_[trial_.first].job_after;
  if (successor == trial_.second || graph_.reaches(successor, graph_[trial_.second].job_before))
    return Fate::cycle;
  const Ticks delay = graph_.path_after_swap(trial_.first) - graph_.makespan();
  trial_.change = shop.weights().makespan * shop.tick() * static_cast<double>(delay);
  if (trial_.change <= 0) return Fate::no_worse;
  trial_.draw = random_.unit();
  return below_boltzmann(trial_.draw, trial_.change / temperature) ? Fate::risked : Fate::refused;
}

std::string Annealing::narrate(const Shop& shop, const Cooling& cooling) const {
  if (trial_.fate == Fate::none) return "the annealing starts from the dispatched order.";
  const double temperature = cooling.temperatures[trial_.epoch];
  const std::string swap =
      fmt::format("at temperature {}, swapping {} and {} on machine {}", readable(temperature, 3),
                  shop.label(trial_.first), shop.label(trial_.second), trial_.machine + 1);
  if (trial_.fate == Fate::cycle) return swap + " would make each wait for the other, so it is rejected.";
  if (trial_.change == 0) return swap + " changes no cost, so it is kept.";
  if (trial_.change < 0) return fmt::format("{} saves {}, so it is kept.", swap, readable(-trial_.change));
  return fmt::format(
      "{} costs {} more. Its chance is exp(−Δ/T) = {:.3f} and the draw is {:.3f}, so it is {}.", swap,
      readable(trial_.change), portable::exp(-trial_.change / temperature), trial_.draw,
      trial_.kept() ? "kept" : "rejected");
}

}  // namespace swarmlab::flexible_job_shop
