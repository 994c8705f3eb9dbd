#pragma once

#include <string>
#include <string_view>

#include "engine/picture/picture.hpp"

namespace swarmlab {

/// A drawing as an SVG document, in the light colours.
std::string svg_of(const Drawing& drawing, float width, float height);

/// A picture under its title and figures.
std::string svg_of(const Picture& picture, std::string_view caption);

}  // namespace swarmlab
