// The result JSON: written from a run, and judged against an instance.
#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/core/study.hpp"
#include "engine/formats/encoding.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab {
namespace {

Json changes_until(const std::vector<Change>& changes, std::int64_t iteration) {
  Json list = Json::array();
  for (const Change& change : changes) {
    if (change.iteration > iteration) break;
    list.push_back(
        change.key.empty()
            ? Json{{"after", change.iteration}, {"particle", change.member + 1}, {"keys", change.keys}}
            : Json{{"after", change.iteration},
                   {"parameter", change.key},
                   {"value", parse_number(change.value).value_or(0)}});
  }
  return list;
}

}  // namespace

Json Study::result(const Run& run, double seconds) const {
  const Json solution = instance.data->solution(run.progress().best.plan);
  const Verdict verdict = instance.data->check(Field(solution));
  return result({.objective = verdict.objective,
                 .feasible = verdict.feasible(),
                 .proved = run.progress().proved,
                 .iterations = run.progress().iteration,
                 .evaluations = run.progress().evaluations,
                 .seconds = std::round(seconds * 1e6) / 1e6,
                 .state = fmt::format("{:016x}", run.search().digest().hash())},
                solution);
}

Json Study::result(const Ending& ending, const Json& solution) const {
  return {{"format", "swarmlab-result"},
          {"version", 1},
          {"problem", instance.problem->name},
          {"instance", instance.name},
          {"algorithm", algorithm->name},
          {"seed", seed},
          {"parameters", parameters.json()},
          {"changes", changes_until(changes, ending.iterations)},
          {"objective", ending.objective ? json_number(*ending.objective) : Json()},
          {"feasible", ending.feasible},
          {"proved", ending.proved},
          {"iterations", ending.iterations},
          {"evaluations", ending.evaluations},
          {"seconds", ending.seconds},
          {"fingerprint", fmt::format("{:016x}", instance.data->fingerprint())},
          {"state", ending.state},
          {"solution", solution}};
}

Verdict check_result(const NamedInstance& instance, std::string_view bytes) {
  const std::string text = decode_text(bytes);
  std::optional<Json> foreign;
  if (instance.problem->read_solution) foreign = instance.problem->read_solution(text);
  const Json document = foreign ? *foreign : parse_json(text);
  const Field result(document);
  if (!result.has("solution") && !result.has("format")) return instance.data->check(result);
  if (result.has("format")) require_format(result, "swarmlab-result", 1);
  if (result.has("problem") && result["problem"].text() != instance.problem->name) {
    result["problem"].fail(fmt::format("the result is for {}, but the instance is of {}",
                                       in_quotes(result["problem"].text()), instance.problem->name));
  }
  Verdict verdict = instance.data->check(result["solution"]);
  if (verdict.objective && result.has("objective") && !result["objective"].json().is_null()) {
    const double stated = result["objective"].number(-largest_exact_integer, largest_exact_integer);
    if (std::abs(stated - *verdict.objective) > std::max(1e-4, 1e-12 * std::abs(stated))) {
      verdict.misstatement = fmt::format("the stated objective is {}, but the solution costs {}",
                                         exact_text(stated), exact_text(*verdict.objective));
    }
  }
  return verdict;
}

}  // namespace swarmlab
