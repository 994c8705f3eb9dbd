#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "engine/core/candidate.hpp"

namespace swarmlab::vehicle_routing {

/// The table of distances then takes 72 MB.
inline constexpr int most_customers = 3000;
inline constexpr double largest_coordinate = 1e8;
inline constexpr double largest_amount = 1e9;  ///< Of a time, a demand or the capacity.

/// Sums of decimals are not exact, so a time or a load may pass its limit by this much. Searches use half of
/// it, so that what they accept passes the check in any order of summation.
inline constexpr double tolerance = 1e-6;
inline constexpr double search_tolerance = tolerance / 2;

/// How a straight line's length becomes a distance, and with it a travel time.
enum class Convention : std::uint8_t { exact, truncate_1, round };
inline constexpr std::array<const char*, 3> convention_names{"exact", "truncate-1", "round"};

/// The depot or a customer. Service must start from `ready` to `due`.
struct Site {
  double x = 0;
  double y = 0;
  double demand = 0;
  double ready = 0;
  double due = infinity;
  double service = 0;
};

inline constexpr int depot = 0;

/// An instance's numbers. Site 0 is the depot, so a customer's index is also the number that users see.
struct Network {
  std::vector<Site> sites;
  int vehicles = 1;
  double capacity = 0;
  double speed = 1;
  Convention convention = Convention::exact;

  std::vector<double> distances;  ///< Filled by `tabulate`, as is `pace`.
  double pace = 1;                ///< Time for a unit of distance.

  void tabulate();

  int customers() const { return static_cast<int>(sites.size()) - 1; }

  /// The vehicles that a plan can make use of.
  int usable_vehicles() const { return vehicles < customers() ? vehicles : customers(); }

  /// A distance from the coordinates alone.
  double measure(int from, int to) const;

  /// A site's row of the table, which is symmetric.
  const double* around(int site) const { return distances.data() + sites.size() * site; }
  double distance(int from, int to) const { return around(from)[to]; }
};

/// A total distance to six decimals, so that the same routes cost the same in whatever order they are added.
double settled(double total);

}  // namespace swarmlab::vehicle_routing
