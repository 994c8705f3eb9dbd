// The commands that write an instance.
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/core/find_named.hpp"
#include "engine/problems/catalogue.hpp"
#include "engine/problems/loading.hpp"
#include "native/inputs.hpp"

namespace swarmlab::native {

ExitStatus convert(const Arguments& arguments) {
  if (arguments.to != "json" && arguments.to != "csv" && arguments.to != "lp") {
    throw InputError("--to must be json, csv or lp, not " + in_quotes(arguments.to));
  }
  const NamedInstance instance = instance_of(arguments);
  if (arguments.to == "lp") {
    const auto model = instance.data->integer_model();
    if (!model)
      throw InputError(fmt::format("--to lp: {} has no integer model to export", instance.problem->name));
    fmt::print("{}", *model);
  } else {
    fmt::print("{}", arguments.to == "json" ? json_text(instance.json()) : instance.data->csv());
  }
  return success;
}

ExitStatus generate(const Arguments& arguments) {
  const Problem& problem = find_named(problems(), arguments.problem, "problem");
  const NamedInstance instance =
      generate_instance(problem, assignments_of(arguments.set, "--set"), seed_of(arguments));
  fmt::print("{}", json_text(instance.json()));
  return success;
}

ExitStatus print_template(const Arguments& arguments) {
  fmt::print("{}", csv_template(find_named(problems(), arguments.problem, "problem")));
  return success;
}

}  // namespace swarmlab::native
