#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::flexible_job_shop {

/// Reads the two layouts that start with the numbers of jobs and machines, and then give a line for each job:
/// - flexible (.fjs): the count of operations, and for each the count of its machines and their machine–time
///   pairs;
/// - classical: a machine–time pair for each machine, alone or in the OR-Library's file of many instances.
/// A text that fits both is a question.
std::optional<Collection> read_shop_file(std::string_view text, const ReadOptions& options);

}  // namespace swarmlab::flexible_job_shop
