#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "engine/problems/vehicle_routing/readers.hpp"

namespace swarmlab::vehicle_routing {
namespace {

// Any other key may be a constraint, and is refused. SCALE only tells LKH how many decimals to keep.
const std::vector<std::string> vrplib_keys{"NAME",
                                           "COMMENT",
                                           "TYPE",
                                           "DIMENSION",
                                           "VEHICLES",
                                           "CAPACITY",
                                           "SERVICE_TIME",
                                           "SCALE",
                                           "EDGE_WEIGHT_TYPE",
                                           "NODE_COORD_TYPE",
                                           "DISPLAY_DATA_TYPE"};
const std::vector<std::string> vrplib_sections{"NODE_COORD_SECTION", "DEMAND_SECTION", "TIME_WINDOW_SECTION",
                                               "SERVICE_TIME_SECTION", "DEPOT_SECTION"};

bool among(const std::vector<std::string>& words, const std::string& word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool marks_vrplib(const Line& line) {
  return line.keyword() == "NODE_COORD_SECTION" ||
         (line.keyword() == "DIMENSION" && line.words.size() > 1 && line.words[1] == ":");
}

/// The file's keys and sections, which may come in any order.
class VrplibFile {
 public:
  explicit VrplibFile(std::string_view text) : lines_(lines_of(text)) {
    Part* section = nullptr;
    for (const Line& line : lines_) {
      if (line.keyword() == "EOF") break;
      if (line.words[0].starts_with('#')) continue;
      if (!line.starts_with_number()) {
        section = add_part(line);
      } else if (section != nullptr) {
        section->rows.push_back(&line);
      } else {
        line.fail("these numbers belong to no section");
      }
    }
  }

  Notes notes;

  bool has(const std::string& name) const { return parts_.count(name) > 0; }
  const Line& line_of(const std::string& name) const { return *part(name).heading; }
  const std::vector<const Line*>& rows(const std::string& name) const { return part(name).rows; }

  double number(const std::string& key) const { return line_of(key).number_at(value_word(key)); }
  int whole(const std::string& key, int low, int high) const {
    return whole_number_at(line_of(key), value_word(key), key, low, high);
  }

  /// A section's numbers by node, each row with its line in place of the node's own number.
  std::vector<std::vector<double>> table(const std::string& name, std::vector<std::string> columns,
                                         int nodes) const {
    columns.insert(columns.begin(), "node");
    std::vector<std::vector<double>> values(nodes);
    for (const Line* line : rows(name)) {
      const std::vector<double> row = line->numbers(columns);
      const int node =
          whole_number_at(*line, 0, fmt::format("with a DIMENSION of {}, a node", nodes), 1, nodes);
      if (!values[node - 1].empty()) line->fail(fmt::format("node {} comes twice in {}", node, name));
      (values[node - 1] = row)[0] = line->number;
    }
    for (int node = 1; node <= nodes; ++node) {
      if (values[node - 1].empty())
        line_of(name).fail(fmt::format("{} has no row for node {} of {}", name, node, nodes));
    }
    return values;
  }

  [[noreturn]] void missing(const std::string& cause) const {
    lines_.back().fail("the file ends without " + cause);
  }

 private:
  struct Part {
    const Line* heading;
    std::vector<const Line*> rows;
  };

  /// Returns the part where it is a section.
  Part* add_part(const Line& line) {
    const std::string name = line.keyword();
    const bool section = among(vrplib_sections, name);
    if (!section && !among(vrplib_keys, name)) {
      line.fail(fmt::format(
          "{} is not a number, nor a key or a section of routing with time windows that Swarmlab reads",
          in_quotes(line.words[0])));
    }
    if (has(name) && name != "COMMENT") line.fail(name + " is given twice");
    if (!section && in_data_ && name != "COMMENT") {
      notes.warn(fmt::format(
          "The key {} on line {} comes after a data section, where other programs miss it. It counts here.",
          name, line.number));
    }
    in_data_ = in_data_ || section;
    Part& added = parts_[name] = {&line};
    if (name == "TYPE") require_one_of(name, {"VRPTW", "CVRPTW"});
    if (name == "EDGE_WEIGHT_TYPE") require_one_of(name, {"EUC_2D", "FLOOR_2D", "EXACT_2D"});
    return section ? &added : nullptr;
  }

  void require_one_of(const std::string& key, const std::vector<std::string>& choices) const {
    const std::string_view value = line_of(key).words[value_word(key)];
    if (among(choices, in_capitals(value))) return;
    line_of(key).fail(fmt::format("{} must be {}, not {}", key, listed(choices, "or"), in_quotes(value)));
  }

  const Part& part(const std::string& name) const {
    if (!has(name)) missing(name);
    return parts_.at(name);
  }

  std::size_t value_word(const std::string& key) const {
    const Line& line = line_of(key);
    const std::size_t word = line.words.size() > 1 && line.words[1] == ":" ? 2 : 1;
    if (line.words.size() != word + 1) line.fail(key + " takes one value");
    return word;
  }

  std::vector<Line> lines_;
  std::map<std::string, Part> parts_;
  bool in_data_ = false;
};

/// From 0.
int depot_node(const VrplibFile& file, int nodes) {
  if (!file.has("DEPOT_SECTION")) return 0;
  std::optional<int> found;
  for (const Line* line : file.rows("DEPOT_SECTION")) {
    for (std::size_t word = 0; word < line->words.size(); ++word) {
      if (line->number_at(word) == -1) continue;
      if (found) line->fail("this is a second depot, and Swarmlab routes from one");
      found = whole_number_at(*line, word, "the depot", 1, nodes) - 1;
    }
  }
  return found.value_or(0);
}

void read_sites(const VrplibFile& file, RoutingFile& read) {
  const int nodes = file.whole("DIMENSION", 2, 10 * most_customers);
  const auto positions = file.table("NODE_COORD_SECTION", {"x", "y"}, nodes);
  const auto demands = file.table("DEMAND_SECTION", {"demand"}, nodes);
  const auto windows = file.table("TIME_WINDOW_SECTION", {"earliest", "latest"}, nodes);
  const int home = depot_node(file, nodes);
  std::vector<std::vector<double>> services(nodes, {0, 0});
  if (file.has("SERVICE_TIME")) {
    services.assign(nodes,
                    {static_cast<double>(file.line_of("SERVICE_TIME").number), file.number("SERVICE_TIME")});
    services[home][1] = 0;
  }
  if (file.has("SERVICE_TIME_SECTION"))
    services = file.table("SERVICE_TIME_SECTION", {"service time"}, nodes);
  if (demands[home][1] != 0 || services[home][1] != 0) {
    file.line_of(demands[home][1] != 0 ? "DEMAND_SECTION" : "SERVICE_TIME_SECTION")
        .fail(fmt::format("node {} is the depot, so its value in this section must be 0", home + 1));
  }
  const auto add = [&](int node) {
    const auto line = [&](const auto& table) { return static_cast<int>(table[node][0]); };
    read.network.sites.push_back({positions[node][1], positions[node][2], demands[node][1], windows[node][1],
                                  windows[node][2], services[node][1]});
    read.lines.push_back({line(positions), line(demands), line(windows), line(services)});
  };
  add(home);
  for (int node = 0; node < nodes; ++node) {
    if (node != home) add(node);
  }
  read.notes.say(
      fmt::format("VRPLIB. Node {} is the depot, and customers are numbered from 1 without it.", home + 1));
}

}  // namespace

std::optional<RoutingFile> read_vrplib(std::string_view text) {
  const std::vector<Line> opening = opening_lines(text);
  if (std::none_of(opening.begin(), opening.end(), marks_vrplib)) return {};
  const VrplibFile file(text);
  RoutingFile read;
  read_sites(file, read);
  read.notes.add(file.notes);
  read.network.vehicles =
      file.has("VEHICLES") ? file.whole("VEHICLES", 1, 1'000'000) : read.network.customers();
  if (!file.has("VEHICLES")) read.notes.say("The file sets no limit to the fleet.");
  if (file.has("CAPACITY")) {
    read.network.capacity = file.number("CAPACITY");
  } else {
    read.lacks = {"capacity"};
  }
  return read;
}

}  // namespace swarmlab::vehicle_routing
