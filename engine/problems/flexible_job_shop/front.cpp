#include "engine/problems/flexible_job_shop/front.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/flexible_job_shop/schedule.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// Sums of fractions depend on their order in the last digits, which must not make a new point.
bool no_worse(const Objectives& a, const Objectives& b) {
  constexpr double share = 1 - 1e-14;
  return a.makespan * share <= b.makespan && a.total_workload * share <= b.total_workload &&
         a.largest_workload * share <= b.largest_workload;
}

}  // namespace

void Front::offer(const Shop& shop, const Plan& plan) {
  const Objectives values = objectives_of(shop, plan);
  for (const Entry& entry : entries_) {
    if (no_worse(entry.values, values)) return;
  }
  std::erase_if(entries_, [&](const Entry& entry) { return no_worse(values, entry.values); });
  const auto dearer = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) {
    return shop.weigh(entry.values) > shop.weigh(values);
  });
  entries_.insert(dearer, {values, plan, admitted_++});
  if (entries_.size() > capacity) entries_.pop_back();
}

Exhibit Front::exhibit(const Shop& shop) const {
  Scatter scatter{"Total workload", "Makespan", "Number: largest workload", "Lowest weighted sum",
                  shop.tick()};
  Exhibit exhibit;
  for (const auto& [values, plan, serial] : entries_) {
    const std::string title =
        fmt::format("Trade-off {} / {} / {}", readable(values.makespan, 6),
                    readable(values.total_workload, 6), readable(values.largest_workload, 6));
    const std::string tooltip =
        fmt::format("{}\nWeighted sum {}\nClick to see this schedule", capitalised(objectives_text(values)),
                    readable(shop.weigh(values)));
    scatter.dots.push_back({serial, values.total_workload, values.makespan, readable(values.largest_workload),
                            tooltip, title, scatter.dots.empty()});
    exhibit.plans.push_back({title, plan});
  }
  exhibit.beside_picture.push_back({"Non-dominated so far", std::move(scatter), 0.3F});
  return exhibit;
}

std::string Front::narrate(const Front& before) const {
  const auto is_new = [&](const Entry& entry) { return entry.serial >= before.admitted_; };
  const auto fresh = std::count_if(entries_.begin(), entries_.end(), is_new);
  if (fresh == 0) {
    return fmt::format(
        "Each new schedule is equalled or beaten in all three objectives by an earlier one. The front keeps "
        "its {}.",
        counted(entries_.size(), "point"));
  }
  return fmt::format("The front gains {} and loses {}, so it holds {}. New: {}.", counted(fresh, "point"),
                     std::ssize(before.entries_) + fresh - std::ssize(entries_), entries_.size(),
                     objectives_text(std::find_if(entries_.begin(), entries_.end(), is_new)->values));
}

}  // namespace swarmlab::flexible_job_shop
