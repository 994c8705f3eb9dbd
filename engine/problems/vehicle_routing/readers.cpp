#include "engine/problems/vehicle_routing/readers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/vehicle_routing/instance.hpp"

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

/// Number, x, y, service time, demand, one visit, its one possible day, and the window.
bool in_cordeau_layout(const Line& line, int number) {
  const auto& words = line.words;
  return words.size() == 10 && words[0] == std::to_string(number) && words[5] == "1" && words[6] == "1" &&
         words[7] == "1";
}

/// Another problem's reader would take these bare numbers for a damaged file of its own.
void refuse_cordeau(const std::vector<Line>& lines) {
  for (std::size_t at = 0; at + 2 < lines.size(); ++at) {
    if (in_cordeau_layout(lines[at], 1) && in_cordeau_layout(lines[at + 1], 2) &&
        in_cordeau_layout(lines[at + 2], 3)) {
      lines[at].fail(
          "this looks like Cordeau's routing layout, which Swarmlab does not read; it reads Solomon's "
          "layout, VRPLIB with time windows, CSV tables and its own instance JSON");
    }
  }
}

Origin origin_in(const std::vector<SiteLines>& lines, const FieldPath& path) {
  if (path.field != "depot" && path.index < 0) return {};
  const SiteLines& site = lines.at(path.index + 1);
  const int line = path.key == "demand"                       ? site.demand
                   : path.key == "service"                    ? site.service
                   : path.key == "ready" || path.key == "due" ? site.window
                                                              : site.position;
  return {fmt::format("line {}", line)};
}

}  // namespace

int whole_number_at(const Line& line, std::size_t word, std::string_view what, int low, int high) {
  return within(fmt::format("line {}", line.number),
                [&] { return static_cast<int>(parse_integer(what, line.words[word], low, high)); });
}

std::optional<Collection> read_benchmark(std::string_view text, const ReadOptions& options) {
  std::optional<RoutingFile> file = read_vrplib(text);
  if (!file) file = read_solomon(text);
  if (!file) {
    refuse_cordeau(opening_lines(text));
    return {};
  }
  file->network.convention = Convention::truncate_1;
  if (!options.sets("distance"))
    file->notes.say("Distances are cut to one decimal, as in the published optima.");
  return Collection{1, [read = std::move(*file)](int, Reading& reading) {
                      reading.notes.add(read.notes);
                      reading.origin = [lines = read.lines](const FieldPath& path) {
                        return origin_in(lines, path);
                      };
                      Json fields = fields_of(read.network);
                      for (const std::string& key : read.lacks) fields.erase(key);
                      return fields;
                    }};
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

}  // namespace swarmlab::vehicle_routing
