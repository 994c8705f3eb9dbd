#pragma once

#include "engine/problems/selective_sequencing/shop.hpp"

namespace swarmlab::selective_sequencing {

/// No feasible plan costs less than this; it is infinite where the demands alone overrun the horizon.
///
/// It comes from a knapsack in which order does not matter: each job takes its time and its cheapest setup,
/// the horizon grows by the one setup that the first job saves, and a job may be selected in part.
double knapsack_bound(const Shop& shop);

}  // namespace swarmlab::selective_sequencing
