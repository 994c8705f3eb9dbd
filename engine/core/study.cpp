#include "engine/core/study.hpp"

#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/core/find_named.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab {
namespace {

Amendment reprogramming(const Study& study, const Change& change) {
  const Parameters parameters = study.parameters_after(change.iteration);
  for (const Parameter& parameter : parameters.list()) {
    if (parameter.key == change.key && !parameter.live()) {
      throw InputError(fmt::format("parameter {} can only be set at the start", change.key));
    }
  }
  return {change.iteration, study.algorithm->start(*study.instance.data, parameters)};
}

Amendment admission(const Study& study, const Change& change) {
  const Decoder decoder = study.instance.data->decoder();
  if (!study.parameters.has("population") || change.member >= study.parameters.whole("population")) {
    throw InputError(fmt::format("{} has no particle {}", study.algorithm->name, change.member + 1));
  }
  if (std::ssize(change.keys) != decoder.dimensions()) {
    throw InputError(
        fmt::format("a particle has {}, not {}", counted(decoder.dimensions(), "key"), change.keys.size()));
  }
  Amendment amendment{change.iteration, nullptr, change.member, {change.keys}};
  amendment.newcomer.cost = decoder.evaluate(change.keys, amendment.newcomer.plan);
  return amendment;
}

}  // namespace

std::string KnownValue::gap(double objective) const {
  if (objective == value) return "0%";
  if (value == 0) return "–";
  const double percent = 100 * (objective - value) / value;
  return readable(percent, std::abs(percent) < 1 ? 3 : 1) + "%";
}

Json NamedInstance::json() const {
  Json document{{"format", "swarmlab-instance"}, {"version", 1}, {"problem", problem->name}, {"name", name}};
  Json fields = data->fields();
  // Moved into an object that need not grow, because the library would copy a matrix of setups.
  document.get_ref<Json::object_t&>().reserve(document.size() + fields.size());
  for (const auto& field : fields.items()) document[field.key()] = std::move(field.value());
  return document;
}

Study::Study(NamedInstance named_instance, std::string_view algorithm_name, const Assignments& settings,
             std::uint64_t run_seed)
    : instance(std::move(named_instance)),
      algorithm(algorithm_name.empty()
                    ? &instance.problem->algorithms.front()
                    : &find_named(instance.problem->algorithms, algorithm_name, "algorithm")),
      parameters(algorithm->parameters(*instance.data)),
      seed(run_seed) {
  if (instance.built_in != nullptr && algorithm->takes_presets) {
    for (const auto& [key, value] : instance.built_in->preset) parameters.preset(key, value);
  }
  parameters.set(settings);
}

Run Study::start() const {
  Run run(algorithm->start(*instance.data, parameters), seed);
  run.amend(amendments());
  return run;
}

Parameters Study::parameters_after(std::int64_t iteration) const {
  Parameters changed = parameters;
  for (const Change& change : changes) {
    if (change.iteration <= iteration && !change.key.empty()) changed.set({{change.key, change.value}});
  }
  return changed;
}

Amendments Study::amendments() const {
  auto list = std::make_shared<std::vector<Amendment>>();
  for (const Change& change : changes) {
    within(fmt::format("the change after iteration {}", change.iteration), [&] {
      list->push_back(change.key.empty() ? admission(*this, change) : reprogramming(*this, change));
    });
  }
  return list;
}

std::int64_t Study::default_iterations() const {
  if (instance.built_in == nullptr || !algorithm->takes_presets) return algorithm->iterations;
  return instance.built_in->iterations.value_or(algorithm->iterations);
}

}  // namespace swarmlab
