#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/core/study.hpp"

namespace swarmlab {

// The ways to an instance. Bad input is an InputError, which has a Question where an answer would help.

/// Reads a file's bytes, telling the format from the content. `path` names the file in messages.
NamedInstance read_instance(std::string_view bytes, const std::string& path, const ReadOptions& options = {});

/// Gives nothing where no built-in has this name.
std::optional<NamedInstance> built_in_instance(std::string_view name, const ReadOptions& options = {});

NamedInstance generate_instance(const Problem& problem, const Assignments& settings, std::uint64_t seed);

/// A landscape's has no rows.
Sheet sheet_of(const NamedInstance& instance);

/// Reads cells as a CSV file's. An InputError has the row and the column where it can tell them.
NamedInstance read_sheet(const Problem& problem, const Sheet& sheet);

/// A small instance as CSV, to fill with one's own data.
std::string csv_template(const Problem& problem);

}  // namespace swarmlab
