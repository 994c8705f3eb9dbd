#include "engine/core/names.hpp"

#include <nlohmann/json.hpp>

#include "engine/formats/text.hpp"

namespace swarmlab {

std::string name_or_number(const std::string& name, int number, std::size_t limit) {
  return name.empty() ? std::to_string(number) : printable(name, limit);
}

Json named_record(const std::string& name) {
  Json record = Json::object();
  if (!name.empty()) record["name"] = name;
  return record;
}

}  // namespace swarmlab
