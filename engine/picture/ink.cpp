#include "engine/picture/ink.hpp"

#include <array>

namespace swarmlab {

std::uint32_t colour_of(const Ink& ink, bool dark) {
  // Neighbours differ in lightness as well as hue, and items always carry a label too.
  constexpr std::array<std::uint32_t, 12> items{0x8EC1EC, 0xF3C566, 0x84D2B6, 0xE2A6CB, 0xB5AEEE, 0xF0A682,
                                                0xBFDB7E, 0x6FC7D6, 0xD3BC9F, 0x8FA5E6, 0xF5E08A, 0xB9C3CF};
  switch (ink.role) {
    case Role::text: return dark ? 0xE9EDF5 : 0x1A2130;
    case Role::muted: return dark ? 0xA0AABD : 0x5B657A;
    case Role::grid: return dark ? 0x323A4B : 0xDFE3EB;
    case Role::surface: return dark ? 0x1A202C : 0xFFFFFF;
    case Role::inset: return dark ? 0x242C3B : 0xF2F4F8;
    case Role::page: return dark ? 0x0F131B : 0xF2F4F8;
    case Role::accent: return dark ? 0x7AA7FF : 0x2358D5;
    case Role::band: return dark ? 0x263659 : 0xE3EBFC;
    case Role::best: return dark ? 0xF2B63C : 0xB26D00;
    case Role::own: return dark ? 0x3DCB9C : 0x00835F;
    case Role::local: return dark ? 0xC9A2FF : 0x7B3FC4;
    case Role::nearby: return dark ? 0xFF9CCB : 0xB92D78;
    case Role::inertia: return dark ? 0xB4BDCE : 0x566075;
    case Role::fault: return dark ? 0xFF8A6B : 0xC63A17;
    case Role::item: return items[static_cast<std::size_t>(ink.item) % items.size()];
    case Role::on_item: return 0x1A2130;
  }
  return 0;
}

}  // namespace swarmlab
