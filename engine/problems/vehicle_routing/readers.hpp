#pragma once

#include <optional>

#include "engine/core/problem.hpp"
#include "engine/problems/vehicle_routing/lines.hpp"
#include "engine/problems/vehicle_routing/network.hpp"

// Each reader gives nothing for a text that is not in its format. What the numbers mean is checked later, by
// the instance, once --customers and --with have had their say.
namespace swarmlab::vehicle_routing {

/// Solomon's layout, which Gehring and Homberger share, with its full header or with just a name and a line
/// of two numbers.
std::optional<Network> read_solomon(std::string_view text);

/// VRPLIB with coordinates and time windows.
std::optional<Network> read_vrplib(std::string_view text, const ReadOptions& options);

/// Either of the two, for Problem::read.
std::optional<Collection> read_benchmark(std::string_view text, const ReadOptions& options);

/// Lines such as "Route #1: 5 3 7" and "Cost 827.3", for Problem::read_solution.
std::optional<Json> read_route_list(std::string_view text);

/// A word of `line` as a whole number from `low` to `high`, which is called `what`.
int whole_number_at(const Line& line, std::size_t word, std::string_view what, int low, int high);

}  // namespace swarmlab::vehicle_routing
