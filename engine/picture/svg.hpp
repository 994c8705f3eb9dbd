#pragma once

#include <string>
#include <string_view>

#include "engine/picture/picture.hpp"

namespace swarmlab {

/// A drawing as an SVG document, in the light colours.
std::string svg_of(const Drawing& drawing, float width, float height);

/// "tehran  ·  Distance 127,742.9".
std::string caption_of(std::string_view instance, std::string_view objective, double value);

/// A picture under its title and figures.
std::string svg_of(const Picture& picture, std::string_view caption);

}  // namespace swarmlab
