#pragma once

#include "engine/core/inspection.hpp"
#include "engine/problems/batch_delivery/shop.hpp"

namespace swarmlab::batch_delivery {

/// What one sequence costs in full vehicles and in part-full ones, each split into delivery and lateness.
/// Both plans can be opened.
Exhibit compare_loading(const Shop& shop, const Plan& full, const Plan& part_full);

}  // namespace swarmlab::batch_delivery
