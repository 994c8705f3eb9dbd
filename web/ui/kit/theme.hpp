#pragma once

#include "engine/picture/drawing.hpp"

// Sizes in the layout's pixels. The colours are in engine/picture/ink.cpp, which SVG shares.
namespace swarmlab::web::theme {

inline constexpr Type small{12};
inline constexpr Type note{13};
inline constexpr Type body{14};
inline constexpr Type strong{14, true};
inline constexpr Type heading{16, true};
inline constexpr Type figure{20, true};

inline constexpr float gap = 12;
inline constexpr float padding = 16;
inline constexpr float card_rounding = 10;
inline constexpr float control_rounding = 7;
inline constexpr float control_height = 34;
inline constexpr float line_height = 20;
inline constexpr double glide_milliseconds = 300;

}  // namespace swarmlab::web::theme
