#include "engine/problems/flexible_job_shop/decoder.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/numbers.hpp"
#include "engine/problems/flexible_job_shop/schedule.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

struct Waiting {
  double remainder;
  double work_left;
  int option;

  /// The heap's top is the greatest, so this says which goes later.
  bool operator<(const Waiting& other) const {
    if (remainder != other.remainder) return remainder > other.remainder;
    return work_left != other.work_left ? work_left < other.work_left : option > other.option;
  }
};

/// Calls `observe` with each operation dispatched and its closest rival, which is null where it has none.
template <class Observe>
void dispatch_observed(const Shop& shop, Keys keys, Plan& plan, Observe&& observe) {
  thread_local std::vector<Waiting> all;
  thread_local std::vector<Waiting> heap;
  all.resize(plan.size());
  heap.clear();
  for (const Job& job : shop.jobs()) {
    double work_left = 0;
    for (int operation = job.end - 1; operation >= job.first; --operation) {
      const int option = plan[operation];
      work_left += shop.options()[option].time;
      all[operation] = {keys[operation] - shop.level_of(option), work_left, option};
    }
    heap.push_back(all[job.first]);
  }
  std::make_heap(heap.begin(), heap.end());
  for (int& entry : plan) {
    std::pop_heap(heap.begin(), heap.end());
    entry = heap.back().option;
    observe(heap.back(), heap.size() > 1 ? heap.data() : nullptr);
    const Option& option = shop.options()[entry];
    if (option.operation + 1 == shop.jobs()[option.job].end) {
      heap.pop_back();
    } else {
      heap.back() = all[option.operation + 1];
      std::push_heap(heap.begin(), heap.end());
    }
  }
}

std::string why_next(const Waiting& chosen, const Waiting* rival) {
  if (rival == nullptr) return "no other job is waiting";
  if (chosen.remainder != rival->remainder) {
    return fmt::format("its key's remainder, {}, is the smallest", signed_text(chosen.remainder));
  }
  return fmt::format("remainders tie, and no such job has more work left than its {}",
                     readable(chosen.work_left));
}

std::string level_text(const Shop& shop, Keys keys, int index) {
  const Option& option = shop.options()[index];
  return fmt::format("{} gives level {} of {}: machine {}, taking {}", readable(keys[option.operation]),
                     shop.level_of(index), shop.operations()[option.operation].levels, option.machine + 1,
                     readable(option.time));
}

std::vector<Decoder::Decision> explain_keys(const Shop& shop, Keys keys) {
  Plan plan;
  std::vector<std::string> reasons;
  assign_machines(shop, keys, plan);
  dispatch_observed(shop, keys, plan, [&](const Waiting& chosen, const Waiting* rival) {
    reasons.push_back(why_next(chosen, rival));
  });
  const Timetable table = timetable_of(shop, plan);

  std::vector<Decoder::Decision> decisions;
  for (int place = 0; place < shop.count(); ++place) {
    if (!Decoder::tells(place, shop.count())) continue;
    const int operation = shop.options()[plan[place]].operation;
    decisions.push_back(
        {fmt::format("{} is next: {}. Its key {}. It starts at {}.", shop.label(operation), reasons[place],
                     level_text(shop, keys, plan[place]), readable(table.slots[place].start)),
         Plan(plan.begin(), plan.begin() + place + 1), operation});
  }
  return decisions;
}

std::string narrate_assignment(const Shop& shop, const std::string& who, Keys keys, const Plan& plan) {
  const auto first_choices =
      std::count_if(plan.begin(), plan.end(), [&](int option) { return shop.level_of(option) == 1; });
  const int lowest = *std::max_element(plan.begin(), plan.end(),
                                       [&](int a, int b) { return shop.level_of(a) < shop.level_of(b); });
  return fmt::format(
      "Level 1 is an operation's fastest machine. {} has {} of {} there. Its key for {} at {}.", who,
      readable(first_choices), counted(shop.count(), "operation"),
      shop.label(shop.options()[lowest].operation), level_text(shop, keys, lowest));
}

std::string narrate_dispatch(const Shop& shop, const std::string& who, const Plan& plan) {
  return fmt::format(
      "Operations are placed one by one, each as soon as its job and machine are free. {} starts with {} and "
      "gets {}.",
      who, shop.label(shop.options()[plan.front()].operation), objectives_text(objectives_of(shop, plan)));
}

}  // namespace

int level_of_key(double key, int levels) {
  return static_cast<int>(std::clamp(key + 0.5, 1.0, static_cast<double>(levels)));
}

void assign_machines(const Shop& shop, Keys keys, Plan& plan) {
  plan.resize(shop.count());
  for (int index = 0; index < shop.count(); ++index) {
    const Operation& operation = shop.operations()[index];
    plan[index] = operation.first_option + level_of_key(keys[index], operation.levels) - 1;
  }
}

void dispatch(const Shop& shop, Keys keys, Plan& plan) {
  dispatch_observed(shop, keys, plan, [](const Waiting&, const Waiting*) {});
}

std::vector<double> keys_of_plan(const Shop& shop, const Plan& plan) {
  std::vector<double> keys(plan.size());
  for (std::size_t place = 0; place < plan.size(); ++place) {
    const double remainder = (static_cast<double>(place) + 0.5) / shop.count() - 0.5;
    keys[shop.options()[plan[place]].operation] = shop.level_of(plan[place]) + remainder;
  }
  return keys;
}

Decoder Shop::decoder() const {
  const auto self = shared_as<Shop>();
  Decoder decoder;
  for (int operation = 0; operation < count(); ++operation) {
    decoder.keys.push_back({label(operation), "operation " + label(operation), operations_[operation].job});
  }
  decoder.stages = {
      {"Round to priority levels",
       "Each key is rounded to a level, which picks the machine: 1 is the fastest, 2 the next, and so on.",
       [self](Keys keys, Plan& plan) { assign_machines(*self, keys, plan); },
       [self](const std::string& who, Keys keys, const Plan& plan) {
         return narrate_assignment(*self, who, keys, plan);
       }},
      {"Dispatch the operations",
       "Of each job's next operation, the one with the smallest remainder (key minus level) goes first. On a "
       "tie, the job with the most work left does.",
       [self](Keys keys, Plan& plan) { dispatch(*self, keys, plan); },
       [self](const std::string& who, Keys, const Plan& plan) {
         return narrate_dispatch(*self, who, plan);
       }}};
  decoder.cost = [self](const Plan& plan) { return cost_of(*self, plan); };
  decoder.explain = [self](Keys keys) { return explain_keys(*self, keys); };
  decoder.plural = "schedules";
  decoder.work = std::int64_t{20} * count() + machines_;
  return decoder;
}

}  // namespace swarmlab::flexible_job_shop
