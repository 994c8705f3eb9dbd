#pragma once

#include <string>
#include <string_view>

#include "engine/formats/json.hpp"

namespace swarmlab {

/// "line 7", where the path's field or its element starts in valid JSON. Empty where that is the first line,
/// which may be the only one, or where it is not found.
std::string json_place(std::string_view text, const FieldPath& path);

}  // namespace swarmlab
