#include "engine/problems/flexible_job_shop/assignment_tree.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "engine/problems/flexible_job_shop/schedule.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

std::vector<int> twins_of(const Shop& shop) {
  std::vector<std::vector<double>> columns(shop.machines(), std::vector<double>(shop.count(), -1));
  for (const Option& option : shop.options()) columns[option.machine][option.operation] = option.time;
  std::map<std::vector<double>, int> latest;
  std::vector<int> twins;
  twins.reserve(columns.size());
  for (int machine = 0; machine < shop.machines(); ++machine) {
    int& twin = latest.emplace(columns[machine], -1).first->second;
    twins.push_back(twin);
    twin = machine;
  }
  return twins;
}

double even_load(const Shop& shop, double total) {
  return shop.tick() == 1 ? std::ceil(total / shop.machines()) : total / shop.machines();
}

}  // namespace

void AssignmentTree::begin(const Shop& shop) {
  *this = {};
  twins_ = twins_of(shop);
  open_.push_back({0, undecided, shop.weigh(lower_bounds(shop))});
}

bool AssignmentTree::visit(const Shop& shop, double cutoff) {
  if (!sequencing_) {
    const Branch node = open_.back();
    open_.pop_back();
    ++assignments_;
    if (node.bound >= cutoff) return false;
    enter(shop, node);
  }
  sequencing_ = bound_ < cutoff;
  if (!sequencing_) return false;
  const double room = cutoff - shop.weigh({0, least_.total_workload, least_.largest_workload});
  const bool found =
      orders_.visit(shop, shop.weights().makespan > 0 ? room / shop.weights().makespan : infinity);
  const bool whole = std::ssize(path_) == shop.count();
  if (found && !whole) branch(shop, cutoff);
  sequencing_ = !orders_.exhausted() && (whole || !found);
  return found && whole;
}

void AssignmentTree::enter(const Shop& shop, const Branch& node) {
  path_.resize(node.depth);
  if (node.option != undecided) path_.push_back(node.option);
  options_.assign(shop.count(), undecided);
  loads_.assign(shop.machines(), 0);
  lengths_.assign(shop.jobs().size(), 0);
  least_ = {};
  for (const int index : path_) {
    const Option& option = shop.options()[index];
    options_[option.operation] = index;
    least_.largest_workload = std::max(least_.largest_workload, loads_[option.machine] += option.time);
  }
  for (int operation = 0; operation < shop.count(); ++operation) {
    const int index = options_[operation];
    const Option& option = index == undecided ? shop.options_of(operation)[0] : shop.options()[index];
    least_.total_workload += option.time;
    least_.makespan = std::max(least_.makespan, lengths_[option.job] += option.time);
  }
  least_.largest_workload = std::max(least_.largest_workload, even_load(shop, least_.total_workload));
  least_.makespan = std::max(least_.makespan, least_.largest_workload);
  bound_ = std::max(node.bound, shop.weigh(least_));
  orders_.begin(shop, options_);
}

double AssignmentTree::bound_with(const Shop& shop, const Option& option) const {
  const double extra = option.time - shop.options_of(option.operation)[0].time;
  const double total = least_.total_workload + extra;
  const double largest =
      std::max({least_.largest_workload, loads_[option.machine] + option.time, even_load(shop, total)});
  return std::max(bound_, shop.weigh({std::max({least_.makespan, lengths_[option.job] + extra, largest}),
                                      total, largest}));
}

// Of several unused machines with the same times, trying the first is enough.
bool AssignmentTree::has_idle_twin(int machine) const {
  return twins_[machine] >= 0 && loads_[machine] == 0 && loads_[twins_[machine]] == 0;
}

// Branches on the operation with the fewest promising machines, and of those on the longest.
void AssignmentTree::branch(const Shop& shop, double cutoff) {
  const auto promising = [&](const Option& option) {
    return !has_idle_twin(option.machine) && bound_with(shop, option) < cutoff;
  };
  std::tuple<std::int64_t, double, int> hardest{most_machines + 1, 0, 0};
  for (int operation = 0; operation < shop.count(); ++operation) {
    if (options_[operation] != undecided) continue;
    const auto options = shop.options_of(operation);
    hardest = std::min(
        hardest, {std::count_if(options.begin(), options.end(), promising), -options[0].time, operation});
  }
  const auto first = std::ssize(open_);
  for (const Option& option : shop.options_of(std::get<2>(hardest))) {
    const auto index = static_cast<int>(&option - shop.options().data());
    if (promising(option)) open_.push_back({static_cast<int>(path_.size()), index, bound_with(shop, option)});
  }
  std::sort(open_.begin() + first, open_.end(), [](const Branch& a, const Branch& b) {
    return a.bound != b.bound ? a.bound > b.bound : a.option > b.option;
  });
}

Plan AssignmentTree::plan() const {
  Plan plan = orders_.order();
  for (int& entry : plan) entry = options_[entry];
  return plan;
}

double AssignmentTree::bound() const {
  double least = sequencing_ ? bound_ : infinity;
  for (const Branch& node : open_) least = std::min(least, node.bound);
  return least;
}

}  // namespace swarmlab::flexible_job_shop
