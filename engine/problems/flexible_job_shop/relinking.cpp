#include "engine/problems/flexible_job_shop/relinking.hpp"

#include <algorithm>

#include "engine/core/permutation.hpp"
#include "engine/problems/flexible_job_shop/schedule.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// In choosing a first machine, an operation's own time counts so many times the machine's load.
constexpr double speed_preference = 4;

std::vector<int> options_by_operation(const Shop& shop, const Plan& plan) {
  std::vector<int> options(plan.size());
  for (const int option : plan) options[shop.options()[option].operation] = option;
  return options;
}

/// The options in order of their priorities, the lowest first. Ties go by operation, which keeps each job's
/// order.
Plan by_priority(const std::vector<int>& options, const std::vector<double>& priorities) {
  Plan plan = indices_below(static_cast<int>(options.size()));
  std::stable_sort(plan.begin(), plan.end(), [&](int a, int b) { return priorities[a] < priorities[b]; });
  for (int& entry : plan) entry = options[entry];
  return plan;
}

std::vector<double> starts_of(const Shop& shop, const Plan& plan) {
  std::vector<double> starts(plan.size());
  for (const Slot& slot : timetable_of(shop, plan).slots)
    starts[shop.options()[slot.option].operation] = slot.start;
  return starts;
}

std::vector<int> balanced_options(const Shop& shop, Random& random) {
  std::vector<int> order(shop.count());
  for (int operation = 0; operation < shop.count(); ++operation) {
    order[operation] = operation;
    std::swap(order[operation], order[random.below(operation + 1)]);
  }
  std::vector<int> options(shop.count());
  std::vector<double> loads(shop.machines());
  for (const int operation : order) {
    const auto burden = [&](const Option& option) {
      return loads[option.machine] + speed_preference * option.time;
    };
    const auto choices = shop.options_of(operation);
    const Option& option =
        *std::min_element(choices.begin(), choices.end(),
                          [&](const Option& a, const Option& b) { return burden(a) < burden(b); });
    options[operation] = static_cast<int>(&option - shop.options().data());
    loads[option.machine] += option.time;
  }
  return options;
}

}  // namespace

Plan construct(const Shop& shop, Random& random) {
  const std::vector<int> options = balanced_options(shop, random);
  std::vector<double> priorities(shop.count());
  for (const Job& job : shop.jobs()) {
    double left = 0;
    for (int operation = job.end - 1; operation >= job.first; --operation) {
      left += shop.options()[options[operation]].time * random.between(0, 2);
      priorities[operation] = -left;
    }
  }
  return by_priority(options, priorities);
}

int distance(const Shop& shop, const Plan& a, const Plan& b) {
  const std::vector<int> in_a = options_by_operation(shop, a);
  const std::vector<int> in_b = options_by_operation(shop, b);
  std::vector<int> shifts(shop.count());
  for (const Plan* plan : {&a, &b}) {
    std::vector<int> placed(shop.machines());
    for (const int index : *plan) {
      const Option& option = shop.options()[index];
      if (in_a[option.operation] != in_b[option.operation] || option.time == 0) continue;
      shifts[option.operation] = placed[option.machine]++ - shifts[option.operation];
    }
  }
  int twice = 0;
  for (int operation = 0; operation < shop.count(); ++operation) {
    twice += in_a[operation] != in_b[operation] ? 2 : std::abs(shifts[operation]);
  }
  return twice / 2;
}

// As the start times slide from one parent's to the other's, operations pass each other a pair at a time.
Plan relink(const Shop& shop, const Plan& a, const Plan& b, Random& random) {
  const double share = random.between(0.3, 0.7);
  std::vector<int> options = options_by_operation(shop, a);
  std::vector<double> starts = starts_of(shop, a);
  const std::vector<int> other_options = options_by_operation(shop, b);
  const std::vector<double> other_starts = starts_of(shop, b);
  for (int operation = 0; operation < shop.count(); ++operation) {
    if (random.unit() < share) options[operation] = other_options[operation];
    starts[operation] = (1 - share) * starts[operation] + share * other_starts[operation];
  }
  return by_priority(options, starts);
}

}  // namespace swarmlab::flexible_job_shop
