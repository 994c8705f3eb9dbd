#include "engine/problems/vehicle_routing/route_list.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/formats/numbers.hpp"
#include "engine/problems/vehicle_routing/lines.hpp"

namespace swarmlab::vehicle_routing {
namespace {

/// "Route #1:" or "Route 1 :", but not "Routes: 10".
bool lists_route(const Line& line) {
  const std::string keyword = line.keyword();
  return keyword == "ROUTE" || keyword.starts_with("ROUTE#");
}

Json customers_on(const Line& line) {
  const auto colon = std::find(line.words.begin(), line.words.end(), ":");
  if (colon == line.words.end()) line.fail("a colon is missing, as in \"Route #1: 5 3 7\"");
  Json route = Json::array();
  for (std::size_t word = colon - line.words.begin() + 1; word < line.words.size(); ++word) {
    route.push_back(whole_number_at(line, word, "a customer", 0, 1'000'000'000));
  }
  return route;
}

}  // namespace

std::optional<Json> read_route_list(std::string_view text) {
  const std::vector<Line> opening = opening_lines(text);
  if (std::none_of(opening.begin(), opening.end(), lists_route)) return {};
  Json routes = Json::array();
  Json objective;
  for (const Line& line : lines_of(text)) {
    if (lists_route(line)) {
      routes.push_back(customers_on(line));
    } else if (line.keyword() == "COST") {
      if (!objective.is_null()) line.fail("the cost is given twice");
      objective = line.number_at(line.words.size() > 2 && line.words[1] == ":"
                                     ? 2
                                     : std::min<std::size_t>(1, line.words.size() - 1));
    } else if (line.starts_with_number()) {
      line.fail("these numbers belong to no route; a route takes one line, as in \"Route #1: 5 3 7\"");
    }
  }
  return Json{{"solution", {{"routes", std::move(routes)}}}, {"objective", std::move(objective)}};
}

std::string write_route_list(const Json& result) {
  std::string text;
  int number = 0;
  for (const Json& route : result.at("solution").at("routes")) {
    text += fmt::format("Route #{}:", ++number);
    for (const Json& customer : route) text += fmt::format(" {}", customer.get<int>());
    text += '\n';
  }
  const Json& cost = result.at("objective");
  return cost.is_null() ? text : fmt::format("{}Cost {}\n", text, exact_text(cost.get<double>()));
}

}  // namespace swarmlab::vehicle_routing
