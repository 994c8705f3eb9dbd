#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "native/files.hpp"
#include "native/inputs.hpp"

namespace swarmlab::native {

ExitStatus check(const Arguments& arguments) {
  if (arguments.source == "-" && arguments.solution == "-") {
    throw InputError("the instance and the solution cannot both come from standard input");
  }
  const NamedInstance instance = instance_of(arguments);
  const std::string bytes = read_file(arguments.solution);
  const Verdict verdict =
      within(printable(display_name(arguments.solution)), [&] { return check_result(instance, bytes); });
  std::vector<std::string> faults = verdict.violations;
  if (!verdict.misstatement.empty()) faults.push_back(verdict.misstatement);

  if (arguments.json) {
    fmt::print("{}", json_text({{"format", "swarmlab-check"},
                                {"version", 1},
                                {"problem", instance.problem->name},
                                {"instance", instance.name},
                                {"feasible", verdict.feasible()},
                                {"objective", verdict.objective ? json_number(*verdict.objective) : Json()},
                                {"violations", faults}}));
  } else {
    fmt::print("{}\n", verdict.feasible() ? "Feasible" : "Not feasible");
    if (verdict.objective)
      fmt::print("{}: {}\n", instance.problem->objective, exact_text(*verdict.objective));
    for (const std::string& fault : faults) fmt::print("Violation: {}\n", fault);
  }
  return faults.empty() ? success : violation;
}

}  // namespace swarmlab::native
