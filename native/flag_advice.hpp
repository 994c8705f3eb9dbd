#pragma once

#include <string>

#include "engine/formats/input_error.hpp"

namespace swarmlab::native {

/// An error's message, followed on the same line by the flags that would settle it.
std::string with_flag_advice(const InputError& error);

}  // namespace swarmlab::native
