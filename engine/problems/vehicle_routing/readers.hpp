#pragma once

#include <optional>

#include "engine/core/problem.hpp"
#include "engine/problems/vehicle_routing/lines.hpp"
#include "engine/problems/vehicle_routing/network.hpp"

// Each reader gives nothing for a text that is not in its format. What the numbers mean is checked later, by
// the instance, once --customers and --with have had their say.
namespace swarmlab::vehicle_routing {

/// Where a site's numbers stand in its file.
struct SiteLines {
  int position = 0;
  int demand = position;
  int window = position;
  int service = position;
};

struct RoutingFile {
  Network network;
  std::vector<SiteLines> lines;    ///< By site.
  std::vector<std::string> lacks;  ///< Of "vehicles" and "capacity".
  Notes notes;
};

/// Solomon's layout, which Gehring and Homberger share, with its full header, with just a name and a line
/// of two numbers, or with none.
std::optional<RoutingFile> read_solomon(std::string_view text);

/// VRPLIB with coordinates and time windows.
std::optional<RoutingFile> read_vrplib(std::string_view text);

/// Either of the two, for Problem::read.
std::optional<Collection> read_benchmark(std::string_view text, const ReadOptions& options);

}  // namespace swarmlab::vehicle_routing
