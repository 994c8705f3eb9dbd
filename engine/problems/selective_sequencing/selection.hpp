#pragma once

#include <functional>

#include "engine/problems/selective_sequencing/shop.hpp"

namespace swarmlab::selective_sequencing {

/// The paper's step 2: cuts `order` off before the first job that would pass the horizon or the capacity.
void select_jobs(const Shop& shop, Plan& order);

/// One job that the repair has added or removed.
struct Mend {
  enum class Reason : std::uint8_t { over_storage, short_of_demand, past_horizon, over_capacity };

  Reason reason;
  int job;
  double amount;  ///< The load, makespan or weight that was wrong before.
};

/// Hears of each change, with the sequence that it leaves.
using MendObserver = std::function<void(const Mend&, const Plan&)>;

/// The paper's step 3: empties overfull lines, then fills those that are short. It adds no job twice, and
/// none that would overfill its line, so it always ends. The result keeps every limit, but may miss a demand.
void repair(const Shop& shop, Plan& sequence, const MendObserver& observer = {});

}  // namespace swarmlab::selective_sequencing
