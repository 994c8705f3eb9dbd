#pragma once

#include "engine/picture/axis.hpp"
#include "engine/picture/heat_map.hpp"

// The layers of a HeatMap, for heat_map.cpp alone.
namespace swarmlab::heat {

/// Where the part of a map that is in sight lies on screen.
struct Sight {
  Box plot;   ///< On whole pixels.
  Box whole;  ///< Where all of the map would lie; larger than `plot` when zoomed in.
  Scale x;
  Scale y;

  Point operator()(HeatMap::Place place) const { return {x(place.x), y(place.y)}; }
};

/// Shades count from the lowest values'.
Ink shade_ink(const HeatMap& map, int shade);

void draw_hatched(Pen& pen, const Box& box);
void draw_cells(Pen& pen, const HeatMap& map, const Sight& sight);
void draw_surface(Pen& pen, const HeatMap& map, const Sight& sight);
void draw_lines(Pen& pen, const HeatMap& map, const Sight& sight);
void draw_swarm(Pen& pen, const HeatMap::Swarm& swarm, const Sight& sight);

}  // namespace swarmlab::heat
