#pragma once

#include <cstddef>
#include <string>

#include "engine/formats/json.hpp"

namespace swarmlab {

/// What a job or a customer is called: the user's name for it, cut to `limit` characters, or else `number`.
std::string name_or_number(const std::string& name, int number, std::size_t limit);

/// A record of the instance JSON, which starts with its "name" where it has one.
Json named_record(const std::string& name);

}  // namespace swarmlab
