#pragma once

#include "engine/picture/gantt.hpp"
#include "engine/problems/selective_sequencing/shop.hpp"

namespace swarmlab::selective_sequencing {

/// A sequence's jobs, in their lines' colours, and the setups between them. Each `copy` of a sequence in one
/// chart needs a number of its own.
std::vector<Gantt::Bar> sequence_bars(const Shop& shop, const Plan& sequence, int copy = 0);

/// How far a time axis must run: a little past the horizon, unless no sequence could get there.
double time_extent(const Shop& shop);

}  // namespace swarmlab::selective_sequencing
