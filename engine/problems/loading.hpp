#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/core/study.hpp"

namespace swarmlab {

// The three ways to an instance. Bad input is an InputError.

/// Reads a file's bytes, telling the format from the content. `path` names the file in messages.
NamedInstance read_instance(std::string_view bytes, const std::string& path, const ReadOptions& options = {});

/// Gives nothing where no built-in has this name.
std::optional<NamedInstance> built_in_instance(std::string_view name, const ReadOptions& options = {});

NamedInstance generate_instance(const Problem& problem, const Assignments& settings, std::uint64_t seed);

}  // namespace swarmlab
