#include "web/ui/kit/mirror.hpp"

#include <fmt/format.h>

namespace swarmlab::web {
namespace {

std::string json_string(std::string_view text) {
  std::string json = "\"";
  for (const char character : text) {
    if (static_cast<unsigned char>(character) < ' ' || character == '"' || character == '\\') {
      json += fmt::format("\\u{:04x}", static_cast<int>(character));
    } else {
      json += character;
    }
  }
  return json + '"';
}

std::string json_rows(const std::vector<std::vector<std::string>>& rows) {
  std::string json;
  for (const auto& row : rows) {
    json += json.empty() ? "[" : ",[";
    for (const std::string& cell : row) json += (&cell == row.data() ? "" : ",") + json_string(cell);
    json += ']';
  }
  return json;
}

}  // namespace

void Mirror::start(float scale) {
  json_.clear();
  groups_ = {""};
  scale_ = scale;
}

std::string Mirror::path_of(const Node& node) const {
  return groups_.back() + "/" + (node.id.empty() ? node.name : node.id);
}

void Mirror::add(const Node& node, bool in_sight) {
  const Box& box = node.box;
  if (!json_.empty()) json_ += ',';
  json_ += fmt::format(
      R"({{"id":{},"parent":{},"role":"{}","name":{},"value":{},"help":{},"chosen":{},"disabled":{},)"
      R"("inSight":{},"box":[{:.0f},{:.0f},{:.0f},{:.0f}],"range":[{}],"rows":[{}]}})",
      json_string(path_of(node)), json_string(groups_.back()), node.role, json_string(node.name),
      json_string(node.value), json_string(node.help), node.chosen, node.disabled, in_sight,
      box.left * scale_, box.top * scale_, box.width() * scale_, box.height() * scale_,
      fmt::join(node.range, ","), json_rows(node.rows));
}

void Mirror::open(const Node& node) {
  add(node, true);
  groups_.push_back(path_of(node));
}

void Mirror::close() {
  groups_.pop_back();
}

}  // namespace swarmlab::web
