#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::weighted_tardiness {

/// Beasley's layout: n times, n weights and n due dates for each instance, with no header that gives n.
std::optional<Collection> read_or_library(std::string_view text, const ReadOptions& options);

}  // namespace swarmlab::weighted_tardiness
