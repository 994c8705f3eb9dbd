#pragma once

#include <span>

#include "engine/core/candidate.hpp"

namespace swarmlab {

/// The smallest-position-value rule: the indices in order of their keys, ties broken by index.
void sort_keys(Keys keys, Plan& order);

/// Deals the same key values out again so that they sort to `order`. Equal ones are nudged apart.
void repair_keys(std::span<double> keys, const Plan& order);

/// A factor for a member whose keys have grown towards overflow, and 1 for any other. It is a power of two,
/// so scaling by it keeps their order, which clamping would not.
double overflow_guard(Keys keys);

void scale_keys(std::span<double> keys, double factor);

}  // namespace swarmlab
