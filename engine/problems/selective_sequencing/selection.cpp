#include "engine/problems/selective_sequencing/selection.hpp"

#include <algorithm>

namespace swarmlab::selective_sequencing {
namespace {

class Repair {
 public:
  Repair(const Shop& shop, Plan& sequence, const MendObserver& observer)
      : shop_(shop), sequence_(sequence), observer_(observer), usage_(usage_of(shop, sequence)) {}

  /// Step 3.2.
  void empty_overfull_lines() {
    for (int line = 0; line < shop_.line_count(); ++line) {
      while (exceeds(usage_.loads[line], shop_.lines[line].storage)) {
        if (!remove_slowest(line, Mend::Reason::over_storage, usage_.loads[line])) break;
      }
    }
    // The setup that closes a gap can be longer than all that stood in it.
    make_room();
  }

  /// Step 3.3. Making room for one line can leave an earlier one short, so the lines are passed repeatedly.
  void fill_short_lines() {
    for (bool added = true; added;) {
      added = false;
      for (int line = 0; line < shop_.line_count(); ++line) {
        while (exceeds(shop_.lines[line].demand, usage_.loads[line]) && add_thriftiest(line)) {
          added = true;
          make_room();
        }
      }
    }
  }

 private:
  struct Standing {
    bool selected = false;
    bool added = false;
  };

  /// Most sequences need no repair, so this is filled only on demand.
  Standing& standing(int job) {
    if (standings_.empty()) {
      standings_.resize(shop_.jobs.size());
      for (const int selected : sequence_) standings_[selected].selected = true;
    }
    return standings_[job];
  }

  void make_room() {
    while (exceeds(usage_.makespan, shop_.horizon) || exceeds(usage_.weight, shop_.capacity)) {
      if (sequence_.empty()) return;
      const auto lighter = [&](int a, int b) { return load_behind(a) < load_behind(b); };
      const int line = shop_.jobs[*std::max_element(sequence_.begin(), sequence_.end(), lighter)].line;
      if (exceeds(usage_.makespan, shop_.horizon)) {
        remove_slowest(line, Mend::Reason::past_horizon, usage_.makespan);
      } else {
        remove_slowest(line, Mend::Reason::over_capacity, usage_.weight);
      }
    }
  }

  double load_behind(int job) const { return usage_.loads[shop_.jobs[job].line]; }

  bool remove_slowest(int line, Mend::Reason reason, double amount) {
    const std::vector<int>& jobs = shop_.lines[line].jobs;
    const auto slowest =
        std::find_if(jobs.rbegin(), jobs.rend(), [&](int job) { return standing(job).selected; });
    if (slowest == jobs.rend()) return false;
    const int job = *slowest;
    const auto found = std::find(sequence_.begin(), sequence_.end(), job);
    const int place = static_cast<int>(found - sequence_.begin());
    usage_.makespan -=
        shop_.detour(shop_.job_at(sequence_, place - 1), job, shop_.job_at(sequence_, place + 1));
    standing(job).selected = false;
    sequence_.erase(found);
    book({reason, job, amount}, -shop_.jobs[job].weight);
    return true;
  }

  bool add_thriftiest(int line) {
    const double load = usage_.loads[line];
    const std::vector<int>& jobs = shop_.lines[line].jobs;
    const auto thriftiest = std::find_if(jobs.begin(), jobs.end(), [&](int job) {
      return !standing(job).selected && !standing(job).added && shop_.jobs[job].weight > 0 &&
             !exceeds(load + shop_.jobs[job].weight, shop_.lines[line].storage);
    });
    if (thriftiest == jobs.end()) return false;
    const int job = *thriftiest;
    usage_.makespan += shop_.detour(sequence_.empty() ? shop_.idle() : sequence_.back(), job, shop_.idle());
    standing(job) = {true, true};
    sequence_.push_back(job);
    book({Mend::Reason::short_of_demand, job, load}, shop_.jobs[job].weight);
    return true;
  }

  void book(const Mend& mend, double weight) {
    usage_.weight += weight;
    usage_.loads[shop_.jobs[mend.job].line] += weight;
    if (observer_) observer_(mend, sequence_);
  }

  const Shop& shop_;
  Plan& sequence_;
  const MendObserver& observer_;
  Usage usage_;  // Step 3.1.
  std::vector<Standing> standings_;
};

}  // namespace

void select_jobs(const Shop& shop, Plan& order) {
  double clock = 0;
  double weight = 0;
  for (int place = 0; place < std::ssize(order); ++place) {
    const int job = order[place];
    clock += shop.setup(shop.job_at(order, place - 1), job) + shop.jobs[job].time;
    weight += shop.jobs[job].weight;
    if (exceeds(clock, shop.horizon) || exceeds(weight, shop.capacity)) {
      order.resize(place);
      return;
    }
  }
}

void repair(const Shop& shop, Plan& sequence, const MendObserver& observer) {
  Repair steps(shop, sequence, observer);
  steps.empty_overfull_lines();
  steps.fill_short_lines();
}

}  // namespace swarmlab::selective_sequencing
