#pragma once

#include "engine/core/board.hpp"

namespace swarmlab::batch_delivery {

/// Each order has two cards: one in the sequence, and one in its batch. The last lane is an empty batch.
std::shared_ptr<const Planner> planner_of(const Instance& instance);

}  // namespace swarmlab::batch_delivery
