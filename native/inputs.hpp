#pragma once

#include "engine/core/study.hpp"
#include "engine/experiment/design.hpp"
#include "native/commands.hpp"

namespace swarmlab::native {

/// The reading options but --instance, which an experiment reads as a list.
ReadOptions read_options_of(const Arguments& arguments);

/// INSTANCE under the reading options. A built-in's name wins over a file's; write ./NAME for the file.
NamedInstance instance_of(const Arguments& arguments);

/// Tells on standard error what the reader has dropped, guessed or invented.
void print_warnings(const NamedInstance& instance, const std::string& file);

Assignments assignments_of(const std::vector<std::string>& words, std::string_view flag);
std::uint64_t seed_of(const Arguments& arguments);

/// --iterations, --evaluations and --time-limit.
experiments::Budget budget_of(const Arguments& arguments);

/// The number that --target gives, or none for "best-known".
std::optional<double> stated_target(const std::string& text);

}  // namespace swarmlab::native
