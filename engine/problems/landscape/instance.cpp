#include "engine/problems/landscape/instance.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <nlohmann/json.hpp>

#include "engine/core/find_named.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab::landscape {

using Coordinates = std::array<double, 2>;

void write_plan(Spot position, Plan& plan) {
  const Coordinates coordinates{position.x, position.y};
  plan.resize(sizeof coordinates / sizeof plan[0]);
  std::memcpy(plan.data(), coordinates.data(), sizeof coordinates);
}

Spot position_of(const Plan& plan) {
  Coordinates coordinates{};
  if (!plan.empty()) std::memcpy(coordinates.data(), plan.data(), sizeof coordinates);
  return {coordinates[0], coordinates[1]};
}

Terrain::Terrain(const Field& fields) {
  fields.allow_only({"function"});
  function_ = &find_named(functions(), fields["function"].text(), "function");
  map_ = contour_map(*function_);
}

Json Terrain::fields() const {
  return {{"function", function_->name}};
}

std::string Terrain::csv() const {
  return fmt::format("function,formula\n{},{}\n", function_->name, csv_cell(function_->formula));
}

std::uint64_t Terrain::fingerprint() const {
  Digest digest;
  for (const char letter : function_->name) digest.add(int{letter});
  return digest.hash();
}

Decoder Terrain::decoder() const {
  const auto read = [](Keys keys, Plan& plan) {
    write_plan({std::clamp(keys[0], -farthest, farthest), std::clamp(keys[1], -farthest, farthest)}, plan);
  };
  const auto narrate = [](const std::string& who, Keys keys, const Plan& plan) {
    const Spot at = position_of(plan);
    const bool beyond = at.x != keys[0] || at.y != keys[1];
    return fmt::format(
        "Here the two keys are the coordinates themselves. {} {} x = {}, y = {}.", who,
        beyond ? "has flown past the landscape's edge, and counts as standing at" : "stands at",
        readable(at.x, 4), readable(at.y, 4));
  };
  Decoder decoder;
  decoder.keys = {{"x", "x"}, {"y", "y"}};
  decoder.stages = {{"Read the keys as points", "The first key is x and the second is y.", read, narrate}};
  decoder.cost = [height = function_->height](const Plan& plan) {
    const Spot at = position_of(plan);
    return Cost{height(at.x, at.y)};
  };
  decoder.explain = [read](Keys keys) {
    std::vector<Decoder::Decision> decisions(2);
    read(Coordinates{keys[0], 0}, decisions[0].plan);
    read(keys, decisions[1].plan);
    const Spot at = position_of(decisions[1].plan);
    decisions[0].words = fmt::format("The first key is x: go across to {}.", readable(at.x, 4));
    decisions[1].words = fmt::format("The second key is y: go up or down to {}.", readable(at.y, 4));
    decisions[0].key = 0;
    decisions[1].key = 1;
    return decisions;
  };
  decoder.plural = "points";
  decoder.work = 50;
  return decoder;
}

Json Terrain::solution(const Plan& plan) const {
  const Spot at = position_of(plan);
  return {{"position", Json::array({at.x, at.y})}};
}

Verdict Terrain::check(const Field& solution) const {
  const std::vector<Field> position = solution["position"].list("coordinate", 2, 2);
  const double x = position[0].number(-farthest, farthest);
  const double y = position[1].number(-farthest, farthest);
  return {function_->height(x, y)};
}

}  // namespace swarmlab::landscape
