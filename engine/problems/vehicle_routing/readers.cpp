#include "engine/problems/vehicle_routing/readers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/problems/vehicle_routing/instance.hpp"

namespace swarmlab::vehicle_routing {
namespace {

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

}  // namespace swarmlab::vehicle_routing
