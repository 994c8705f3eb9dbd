#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <set>

#include "engine/formats/numbers.hpp"
#include "engine/problems/catalogue.hpp"
#include "engine/problems/loading.hpp"
#include "native/commands.hpp"

namespace swarmlab::native {
namespace {

/// Some defaults follow an instance's size, so they are shown for this one: the largest built-in.
NamedInstance sample_of(const Problem& problem) {
  return built_in_instance(problem.built_ins.back().name).value();
}

Json json_of(const Parameters& parameters) {
  Json list = Json::array();
  for (const Parameter& parameter : parameters.list()) {
    list.push_back({{"key", parameter.key},
                    {"default", json_number(parameter.standard)},
                    {"minimum", json_number(parameter.allowed.low)},
                    {"maximum", json_number(parameter.allowed.high)},
                    {"integer", parameter.whole()},
                    {"help", parameter.help}});
  }
  return list;
}

Json json_of(const Problem& problem) {
  const NamedInstance sample = sample_of(problem);
  Json algorithms = Json::array();
  for (const Algorithm& algorithm : problem.algorithms) {
    algorithms.push_back({{"name", algorithm.name},
                          {"summary", algorithm.summary},
                          {"iterations", algorithm.iterations},
                          {"parameters", json_of(algorithm.parameters(*sample.data))}});
  }
  Json instances = Json::array();
  for (const BuiltIn& built_in : problem.built_ins) {
    const NamedInstance instance = built_in_instance(built_in.name).value();
    Json entry{{"name", built_in.name}, {"size", instance.data->size()}, {"preset", Json::object()}};
    for (const auto& [key, value] : built_in.preset) entry["preset"][key] = json_number(value);
    if (built_in.iterations) entry["iterations"] = *built_in.iterations;
    if (instance.known) {
      entry["best_known"] = json_number(instance.known->value);
      entry["proven_optimal"] = instance.known->optimal;
    }
    instances.push_back(std::move(entry));
  }
  return {{"name", problem.name},
          {"title", problem.title},
          {"paper", problem.paper},
          {"defaults_for", sample.name},
          {"algorithms", algorithms},
          {"instances", instances},
          {"generator", json_of(problem.generator)}};
}

void print_parameter(const Parameter& parameter) {
  fmt::print("    {:<19} {:<7} {}\n", parameter.key, exact_text(parameter.standard), parameter.help);
}

void print_algorithms(const Problem& problem) {
  const NamedInstance sample = sample_of(problem);
  std::vector<Parameter> distinct;
  std::set<std::pair<std::string, double>> seen;
  fmt::print("\n  Algorithms (the default first)\n");
  for (const Algorithm& algorithm : problem.algorithms) {
    const Parameters parameters = algorithm.parameters(*sample.data);
    std::string keys;
    for (const Parameter& parameter : parameters.list()) {
      keys += ' ' + parameter.key;
      if (seen.emplace(parameter.key, parameter.standard).second) distinct.push_back(parameter);
    }
    fmt::print("    {:<19} {}\n", algorithm.name, algorithm.summary);
    if (!keys.empty()) fmt::print("{:24}takes{}\n", "", keys);
  }
  fmt::print("\n  Parameters for solve --set, with their defaults on {}\n", sample.name);
  for (const Parameter& parameter : distinct) print_parameter(parameter);
}

void print_built_ins(const Problem& problem) {
  fmt::print("\n  Built-in instances\n");
  for (const BuiltIn& built_in : problem.built_ins) {
    const NamedInstance instance = built_in_instance(built_in.name).value();
    std::string line = instance.data->size();
    if (instance.known)
      line += fmt::format(". {} {}", instance.known->label(), readable(instance.known->value));
    for (const auto& [key, value] : built_in.preset) line += fmt::format(". Presets {}={}", key, value);
    fmt::print("    {:<19} {}\n", built_in.name, line);
  }
}

}  // namespace

ExitStatus list(const Arguments& arguments) {
  if (arguments.json) {
    Json all = Json::array();
    for (const Problem& problem : problems()) all.push_back(json_of(problem));
    fmt::print("{}\n", Json{{"format", "swarmlab-list"}, {"version", 1}, {"problems", all}}.dump(2));
    return success;
  }
  for (const Problem& problem : problems()) {
    fmt::print("{}{}\n  {}\n", &problem == &problems().front() ? "" : "\n", problem.name, problem.paper);
    print_algorithms(problem);
    print_built_ins(problem);
    if (!problem.generator.list().empty()) fmt::print("\n  Parameters for generate --set\n");
    for (const Parameter& parameter : problem.generator.list()) print_parameter(parameter);
  }
  return success;
}

}  // namespace swarmlab::native
