#include "engine/problems/flexible_job_shop/sequencing_tree.hpp"

#include <algorithm>

namespace swarmlab::flexible_job_shop {

void SequencingTree::begin(const Shop& shop, const std::vector<int>& options) {
  tasks_.assign(shop.count(), {});
  by_delivery_.resize(std::min(shop.count(), shop.machines()));
  for (auto& operations : by_delivery_) operations.clear();
  const auto option_of = [&](int operation) -> const Option& {
    return options[operation] == undecided ? shop.options_of(operation)[0]
                                           : shop.options()[options[operation]];
  };
  for (int operation = shop.count() - 1; operation >= 0; --operation) {
    const Option& option = option_of(operation);
    Task& task = tasks_[operation];
    task.time = option.time;
    if (operation + 1 < shop.jobs()[option.job].end) {
      task.delivery = tasks_[operation + 1].time + tasks_[operation + 1].delivery;
    }
    if (options[operation] == undecided || option.time == 0) continue;
    const auto machine = std::find_if(by_delivery_.begin(), by_delivery_.end(), [&](const auto& operations) {
      return operations.empty() || option_of(operations[0]).machine == option.machine;
    });
    task.machine = static_cast<int>(machine - by_delivery_.begin());
    const auto shorter = [&](int other) { return tasks_[other].delivery < task.delivery; };
    machine->insert(std::find_if(machine->begin(), machine->end(), shorter), operation);
  }
  open_.assign(1, {});
  path_.clear();
}

bool SequencingTree::visit(const Shop& shop, double cutoff) {
  const Branch node = open_.back();
  open_.pop_back();
  path_.resize(node.depth);
  if (node.operation >= 0) path_.push_back(node.operation);
  replay(shop);
  if (bound(shop) >= cutoff) return false;
  if (std::ssize(order_) == shop.count()) return true;
  branch(shop);
  return false;
}

// Places the path's operations, and every one that needs no machine as soon as its job reaches it.
void SequencingTree::replay(const Shop& shop) {
  order_.clear();
  next_.resize(shop.jobs().size());
  job_free_.assign(shop.jobs().size(), 0);
  machine_free_.assign(by_delivery_.size(), 0);
  const auto place = [&](int job, double start) {
    Task& task = tasks_[next_[job]];
    task.release = -1;
    job_free_[job] = start + task.time;
    order_.push_back(next_[job]++);
  };
  const auto run_on = [&](int job) {
    while (next_[job] < shop.jobs()[job].end && tasks_[next_[job]].machine < 0) place(job, job_free_[job]);
  };
  for (int job = 0; job < std::ssize(next_); ++job) {
    next_[job] = shop.jobs()[job].first;
    run_on(job);
  }
  for (const int operation : path_) {
    const int job = shop.operations()[operation].job;
    double& machine_free = machine_free_[tasks_[operation].machine];
    place(job, std::max(job_free_[job], machine_free));
    machine_free = job_free_[job];
    run_on(job);
  }
}

// The longest job, or for any set of operations on one machine: the first release, their times, the least
// delivery.
double SequencingTree::bound(const Shop& shop) {
  double longest = 0;
  for (int job = 0; job < std::ssize(next_); ++job) {
    double clock = job_free_[job];
    for (int operation = next_[job]; operation < shop.jobs()[job].end; ++operation) {
      Task& task = tasks_[operation];
      task.release = task.machine < 0 ? clock : std::max(clock, machine_free_[task.machine]);
      clock = task.release + task.time;
    }
    longest = std::max(longest, clock);
  }
  for (const auto& operations : by_delivery_) {
    for (const int first : operations) {
      const double release = tasks_[first].release;
      if (release < 0) continue;
      double clock = release;
      for (const int operation : operations) {
        const Task& task = tasks_[operation];
        if (task.release < release) continue;
        clock += task.time;
        longest = std::max(longest, clock + task.delivery);
      }
    }
  }
  return longest;
}

// The machine on which something could end first must start one of those that are ready before then.
void SequencingTree::branch(const Shop& shop) {
  double first_end = infinity;
  int machine = -1;
  const auto waits = [&](int job) { return next_[job] < shop.jobs()[job].end; };
  for (int job = 0; job < std::ssize(next_); ++job) {
    if (!waits(job) || tasks_[next_[job]].release + tasks_[next_[job]].time >= first_end) continue;
    first_end = tasks_[next_[job]].release + tasks_[next_[job]].time;
    machine = tasks_[next_[job]].machine;
  }
  const auto first = std::ssize(open_);
  for (const int operation : by_delivery_[machine]) {
    const Task& task = tasks_[operation];
    const bool ready = task.release < first_end || task.release + task.time == first_end;
    if (ready && next_[shop.operations()[operation].job] == operation) {
      open_.push_back({static_cast<int>(path_.size()), operation});
    }
  }
  // The longest delivery goes on top, to be tried first.
  std::reverse(open_.begin() + first, open_.end());
}

}  // namespace swarmlab::flexible_job_shop
