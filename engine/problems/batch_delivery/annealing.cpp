#include "engine/problems/batch_delivery/annealing.hpp"

#include <fmt/core.h>

#include "engine/core/maths.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/search/annealing.hpp"

namespace swarmlab::batch_delivery {
namespace {

/// Saving a vehicle takes many edits that save nothing. Among those, a cooler Metropolis rule on the squared
/// loads leads the way: it fills full vehicles further, and drains the emptiest.
bool loosens_packing(const Shop& shop, const Draft& draft, double allowance, double temperature) {
  constexpr double packing_temperature = 0.003;
  return -draft.packing_gain() * temperature >
         packing_temperature * allowance * shop.capacity * shop.capacity;
}

std::string tell_edit(const Factory& factory, const Edit& edit) {
  const std::string order = factory.label(edit.order);
  switch (edit.kind) {
    case Edit::Kind::shift: return fmt::format("takes order {} to place {}", order, edit.to + 1);
    case Edit::Kind::shift_reload:
      return fmt::format("takes order {} to place {} and reloads it", order, edit.to + 1);
    case Edit::Kind::swap: return fmt::format("swaps orders {} and {}", order, factory.label(edit.other));
    case Edit::Kind::shift_block:
      return fmt::format("takes the stretch from order {} to order {} to place {}", order,
                         factory.label(edit.other), edit.to + 1);
    case Edit::Kind::transfer: break;
  }
  return fmt::format("tries another vehicle for order {}", order);
}

}  // namespace

Cooling::Cooling(const Shop& shop, double cost, double heat, double chill) {
  double weight = 0;
  for (const Order& order : shop.orders) weight += order.weight;
  double delay = weight / shop.count() * shop.mean_time();
  if (delay == 0) delay = shop.delivery_cost;
  // Where little is late, the plan must also be cold enough to feel one vehicle, and not boil.
  cold = chill * std::min(delay, std::max(shop.delivery_cost, cost / 1000));
  hot = std::max(cold, heat * std::min(delay, cost / 16));
}

double Cooling::at(double share) const {
  return cold > 0 ? hot * portable::exp(share * portable::log(cold / hot)) : hot * (1 - share);
}

void AnnealingState::hold_plan(const Shop& shop, int member, const Plan& plan) {
  hold(member, keys_of_order({plan.begin(), plan.begin() + shop.count()}), plan,
       {bill_of(shop, plan).total()});
}

void AnnealingState::hold_draft(const Shop& shop, int member) {
  draft.write(members.plans[member]);
  hold_plan(shop, member, members.plans[member]);
}

bool AnnealingState::anneal(const Shop& shop, int moves, Slice& slice) {
  if (shop.count() < 2) return true;
  for (; progress.cursor < moves && !slice.over(progress); ++progress.cursor) {
    edit = edit_at_random(shop, draft, random);
    allowance = draw_allowance(temperature, random);
    const double limit = draft.cost() + allowance;
    const double cost = draft.judge(shop, limit);
    change = cost - draft.cost();
    ++progress.evaluations;
    loosens = change == 0 && loosens_packing(shop, draft, allowance, temperature);
    if (cost > limit || loosens) {
      draft.undo();
    } else {
      draft.keep(shop);
      ++kept;
      if (draft.cost() < progress.best.cost.objective) hold_draft(shop, 0);
    }
    slice.work -= 80 + draft.take_work(shop);
  }
  // Showing the draft here cannot change the best, which has already seen it.
  draft.write(members.plans[0]);
  const std::vector<double> keys =
      keys_of_order({members.plans[0].begin(), members.plans[0].begin() + shop.count()});
  std::copy(keys.begin(), keys.end(), members.keys[0].begin());
  members.costs[0] = {draft.cost()};
  return progress.cursor == moves;
}

std::string AnnealingState::narrate_edit(const Factory& factory) const {
  if (progress.cursor == 0) return fmt::format("Annealing starts from a cost of {}.", readable(draft.cost()));
  const std::string verdict =
      change > allowance
          ? fmt::format("would rise by at least {}, and chance allows only {}, so it is undone",
                        readable(change), readable(allowance))
      : change > 0 ? fmt::format("rises by {}, but chance allows {}, so it is kept", readable(change),
                                 readable(allowance))
      : loosens    ? "does not change, but the vehicles are packed worse, so it is undone"
      : change < 0 ? fmt::format("falls by {}, so it is kept", readable(-change))
                   : "does not change, so it is kept";
  return fmt::format("Move {} {}. The cost {}.", readable(progress.cursor), tell_edit(factory, edit),
                     verdict);
}

void AnnealingState::digest(Digest& digest) const {
  DirectState::digest(digest);
  digest.add_all(draft, Random(random).unit(), temperature, kept, edit, change, allowance, loosens);
}

}  // namespace swarmlab::batch_delivery
