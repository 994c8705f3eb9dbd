#pragma once

#include "engine/core/inspection.hpp"
#include "engine/problems/batch_delivery/shop.hpp"

namespace swarmlab::batch_delivery {

/// What one sequence costs in full vehicles and in part-full ones, each split into delivery and lateness.
/// Both plans can be opened.
Exhibit compare_loading(const Shop& shop, const Plan& full, const Plan& part_full);

/// The same for a plan that was loaded freely, beside what H2 makes of its sequence.
Exhibit compare_with_full(const Shop& shop, const Plan& plan);

}  // namespace swarmlab::batch_delivery
