#pragma once

#include <cstdint>

#include "engine/problems/batch_delivery/plan.hpp"

// Ways to put the orders of a plan's sequence into vehicles. Each rewrites the plan's second half.
namespace swarmlab::batch_delivery {

enum class Rule : std::uint8_t {
  next_fit = 1,   ///< H1: an order that does not fit sends its customer's vehicle off.
  first_fit = 2,  ///< H2: an order that does not fit is passed over, and later ones may fill the gap.
};

inline const char* name_of(Rule rule) {
  return rule == Rule::next_fit ? "H1" : "H2";
}

/// Fills vehicles by one of the paper's rules, which never look at the clock. Neither looks ahead, so a
/// part of a sequence is grouped as the whole is.
void fill_vehicles(const Shop& shop, Rule rule, Plan& plan);

/// Cuts each customer's orders, as they become ready, into the cheapest runs that fit a vehicle, by dynamic
/// programming. This is never dearer than H1, but an order cannot skip a vehicle as it can under H2.
void regroup(const Shop& shop, const std::vector<double>& ready, Plan& plan);

/// The plan regrouped where that is cheaper, and else the plan itself.
Plan regrouped(const Shop& shop, const Plan& plan);

}  // namespace swarmlab::batch_delivery
