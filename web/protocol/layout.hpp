#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>
#include <vector>

namespace swarmlab::web {

enum class Tab : std::uint8_t { explore, race, experiment, lessons };
enum class Panel : std::uint8_t {
  algorithm,
  parameters,
  picture,
  swarm,
  convergence,
  exhibit,
  member,
  header,
  transport,
  board
};

/// As in addresses and lessons. The board has none: it opens and closes with its plan.
inline constexpr std::array<std::string_view, 4> tab_names{"explore", "race", "experiment", "lessons"};
inline constexpr std::array<std::string_view, 9> panel_names{
    "algorithm", "parameters", "picture", "swarm", "convergence", "exhibit", "member", "header", "transport"};

/// In the order of their keys, from 1.
inline constexpr std::array enlargeable_panels{Panel::picture, Panel::swarm, Panel::convergence,
                                               Panel::exhibit, Panel::member};

inline std::string_view name_of(Panel panel) {
  return panel_names[static_cast<std::size_t>(panel)];
}

/// What of the page is in sight. The worker only keeps it, for the address.
struct Layout {
  Tab tab = Tab::explore;
  std::optional<Panel> enlarged;
  std::vector<Panel> hidden;
  bool presenting = false;

  bool shows(Panel panel) const { return std::find(hidden.begin(), hidden.end(), panel) == hidden.end(); }
};

}  // namespace swarmlab::web
