#pragma once

#include "engine/problems/vehicle_routing/instance.hpp"
#include "engine/search/direct.hpp"

namespace swarmlab::vehicle_routing {

/// Evaluates a plan and holds it as `member`, with keys that follow the order of its customers. The keys of
/// the reference points stay 0, which the picture takes to mean that there are none.
void hold_plan(const Deliveries& instance, DirectState& state, int member, const Plan& plan);

/// A plan's map alone, for an exhibit.
Pane map_pane(const Deliveries& instance, std::string title, const Plan& plan);

}  // namespace swarmlab::vehicle_routing
