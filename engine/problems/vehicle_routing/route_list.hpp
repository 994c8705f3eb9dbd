#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/formats/json.hpp"

namespace swarmlab::vehicle_routing {

/// Lines such as "Route #1: 5 3 7" and "Cost 827.3", for Problem::read_solution.
std::optional<Json> read_route_list(std::string_view text);
std::string write_route_list(const Json& result);

}  // namespace swarmlab::vehicle_routing
