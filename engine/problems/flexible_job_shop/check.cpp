// The plain evaluator. It judges the stated start times, and shares no code with the searches.
#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "engine/formats/numbers.hpp"
#include "engine/problems/flexible_job_shop/instance.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// What start times that were written with few decimals may be off by.
constexpr double rounding_slack = 1e-6;

struct Booking {
  int mentions = 0;
  int machine = -1;  ///< Stays below 0 unless the operation is placed on a machine that can run it.
  double start = 0;
  double time = 0;

  double end() const { return start + time; }
};

using Violations = std::vector<std::string>;

std::string numbered(const Shop& shop, int index) {
  const Operation& operation = shop.operations()[index];
  return fmt::format("operation {}.{}", operation.job + 1, operation.step + 1);
}

void book(const Shop& shop, const Field& entry, std::vector<Booking>& bookings, Violations& violations) {
  constexpr std::int64_t most = 1'000'000'000;
  const auto job = entry["job"].integer(-most, most) - 1;
  const auto step = entry["operation"].integer(-most, most) - 1;
  const auto machine = entry["machine"].integer(-most, most) - 1;
  const double start = entry["start"].number(-largest_exact_integer, largest_exact_integer);
  const auto& jobs = shop.jobs();
  if (job < 0 || job >= std::ssize(jobs) || step < 0 || step >= jobs[job].end - jobs[job].first) {
    violations.push_back(fmt::format("there is no operation {}.{}", job + 1, step + 1));
    return;
  }
  const int index = jobs[job].first + static_cast<int>(step);
  if (++bookings[index].mentions > 1) return;
  for (const Option& option : shop.options_of(index)) {
    if (option.machine == machine) bookings[index] = {1, option.machine, start, option.time};
  }
  if (bookings[index].machine < 0) {
    violations.push_back(fmt::format("{} cannot run on machine {}", numbered(shop, index), machine + 1));
  }
}

void check_mentions(const Shop& shop, const std::vector<Booking>& bookings, Violations& violations) {
  for (int index = 0; index < shop.count(); ++index) {
    const int mentions = bookings[index].mentions;
    if (mentions == 0) violations.push_back(numbered(shop, index) + " is missing");
    if (mentions > 1)
      violations.push_back(fmt::format("{} is placed {} times", numbered(shop, index), mentions));
  }
}

void check_job_order(const Shop& shop, const std::vector<Booking>& bookings, Violations& violations) {
  for (const Job& job : shop.jobs()) {
    int previous = -1;
    for (int index = job.first; index < job.end; ++index) {
      if (bookings[index].machine < 0) continue;
      const double start = bookings[index].start;
      const auto too_early = [&](const std::string& limit) {
        violations.push_back(fmt::format("{} starts at {}, before {}", numbered(shop, index), start, limit));
      };
      if (start < -rounding_slack) too_early("time 0");
      if (previous >= 0 && start < bookings[previous].end() - rounding_slack) {
        too_early(fmt::format("{} ends at {}", numbered(shop, previous), bookings[previous].end()));
      }
      previous = index;
    }
  }
}

/// Each operation that starts on a busy machine is named once, with the one that keeps it busy longest.
void check_machines(const Shop& shop, const std::vector<Booking>& bookings, Violations& violations) {
  std::vector<int> order;
  for (int index = 0; index < shop.count(); ++index) {
    if (bookings[index].time > 0) order.push_back(index);
  }
  const auto rank = [&](int index) {
    return std::tuple(bookings[index].machine, bookings[index].start, index);
  };
  std::sort(order.begin(), order.end(), [&](int a, int b) { return rank(a) < rank(b); });
  int holder = -1;
  for (const int index : order) {
    const Booking& booking = bookings[index];
    const bool shared = holder >= 0 && bookings[holder].machine == booking.machine;
    if (shared && booking.start < bookings[holder].end() - rounding_slack) {
      violations.push_back(fmt::format("{} and {} overlap on machine {}, from {} to {}",
                                       numbered(shop, holder), numbered(shop, index), booking.machine + 1,
                                       booking.start, std::min(booking.end(), bookings[holder].end())));
    }
    if (!shared || booking.end() > bookings[holder].end()) holder = index;
  }
}

std::optional<double> booked_cost(const Shop& shop, const std::vector<Booking>& bookings) {
  Objectives values;
  std::vector<double> loads(shop.machines());
  for (const Booking& booking : bookings) {
    if (booking.machine < 0 || booking.mentions > 1) return {};
    values.makespan = std::max(values.makespan, booking.end());
    values.total_workload += booking.time;
    loads[booking.machine] += booking.time;
  }
  values.largest_workload = *std::max_element(loads.begin(), loads.end());
  return shop.weigh(values);
}

}  // namespace

Verdict Shop::check(const Field& solution) const {
  Verdict verdict;
  std::vector<Booking> bookings(operations_.size());
  for (const Field& entry : solution["operations"].list("placement", 0, std::size_t{10} * most_operations)) {
    book(*this, entry, bookings, verdict.violations);
  }
  check_mentions(*this, bookings, verdict.violations);
  check_job_order(*this, bookings, verdict.violations);
  check_machines(*this, bookings, verdict.violations);
  verdict.objective = booked_cost(*this, bookings);
  return verdict;
}

}  // namespace swarmlab::flexible_job_shop
