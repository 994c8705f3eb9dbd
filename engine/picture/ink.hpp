#pragma once

#include <cstdint>

namespace swarmlab {

/// What a colour means. One role has one colour in every panel.
enum class Role : std::uint8_t {
  text,
  muted,
  grid,
  surface,
  inset,   ///< A quiet background on the surface.
  page,    ///< Behind the cards.
  accent,  ///< The swarm, and whatever is chosen.
  band,    ///< A pale accent.
  best,    ///< The global best and its pull.
  own,     ///< A personal best and its pull.
  local,   ///< The best of a neighbourhood and its pull.
  nearby,  ///< A better particle close by and its pull.
  inertia,
  fault,    ///< Lateness and broken constraints.
  item,     ///< A job, a route: the colour of Ink::item.
  on_item,  ///< Text on an item's colour.
};

struct Ink {
  Role role = Role::text;
  int item = 0;
  float opacity = 1;

  Ink faded(float share) const { return {role, item, opacity * share}; }
};

inline Ink item_ink(int item) {
  return {Role::item, item};
}

/// The ink's colour as 0xRRGGBB, on a light or a dark surface.
std::uint32_t colour_of(const Ink& ink, bool dark);

}  // namespace swarmlab
