#include "engine/problems/landscape/problem.hpp"

#include <nlohmann/json.hpp>

#include "engine/problems/landscape/instance.hpp"
#include "engine/search/algorithms.hpp"

namespace swarmlab::landscape {
namespace {

/// Gentler pulls than the scheduling paper's keep the swarm on the map, and let it close in by degrees.
BuiltIn built_in_of(const Function& function) {
  return {function.name,
          function.title,
          {{"population", 20},
           {"key_range", function.reach},
           {"inertia", 0.8},
           {"inertia_decay", 0.995},
           {"own_pull", 1},
           {"swarm_pull", 1},
           {"mutation", 0.7},
           {"crossover", 0.9}},
          100};
}

/// Reads what Terrain::csv writes.
std::optional<Collection> read_function(std::string_view text, const ReadOptions&) {
  constexpr std::string_view header = "function,formula\n";
  if (!text.starts_with(header)) return {};
  text.remove_prefix(header.size());
  return Collection{1, [name = std::string(text.substr(0, text.find_first_of(",\n")))](int, Reading&) {
                      return Json{{"function", name}};
                    }};
}

}  // namespace

Problem problem() {
  Problem landscapes{
      .name = "landscape",
      .title = "Landscapes",
      .objective = "Cost",
      .paper = "Test functions of two variables, on which the whole search can be seen",
      .algorithms = {plain_pso(), plain_de(), plain_random()},
      .parse = [](const Field& fields) { return std::make_shared<const Terrain>(fields); },
      .read = read_function,
  };
  for (const Function& function : functions()) landscapes.built_ins.push_back(built_in_of(function));
  return landscapes;
}

}  // namespace swarmlab::landscape
