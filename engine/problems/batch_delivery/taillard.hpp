#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::batch_delivery {

/// Taillard's flow shops: for each, a line "jobs machines [seed bounds]" and a line of times per machine.
/// Without his captions the layout could be another problem's, and is read only if this one is asked for.
/// All but the times is generated from the instance's seed, and its note says so.
std::optional<Collection> read_taillard(std::string_view text, const ReadOptions& options);

}  // namespace swarmlab::batch_delivery
