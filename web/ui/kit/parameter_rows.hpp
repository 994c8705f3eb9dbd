#pragma once

#include "web/ui/kit/widgets.hpp"

// Rows of a form. Each returns what the user has set, as text for the worker to check.
namespace swarmlab::web {

inline constexpr float tight_row = 28;
inline constexpr float roomy_row = 46;

/// The knob stays where it was let go until the worker has `answered`. `effect` ends the help.
std::optional<std::string> parameter_row(Ui& ui, Box row, const Parameter& parameter, bool answered,
                                         const std::string& effect = "");

std::optional<std::string> seed_row(Ui& ui, Box row, std::uint64_t seed);
std::string seed_after(std::uint64_t seed);

}  // namespace swarmlab::web
