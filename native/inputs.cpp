#include "native/inputs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/loading.hpp"
#include "native/files.hpp"

namespace swarmlab::native {
namespace {

/// The three numbers as a JSON list.
std::string weights_of(const std::string& text) {
  std::vector<double> weights;
  for (const std::string_view word : comma_list(text)) weights.push_back(parse_number(word).value_or(-1));
  if (weights.size() != 3 || *std::min_element(weights.begin(), weights.end()) < 0) {
    throw InputError("--weights takes three numbers of 0 or more, as in 1,0,0, not " + in_quotes(text));
  }
  return fmt::format("[{},{},{}]", weights[0], weights[1], weights[2]);
}

}  // namespace

ReadOptions read_options_of(const Arguments& arguments) {
  ReadOptions options{.problem = arguments.problem, .with = assignments_of(arguments.with, "--with")};
  const auto answer = [&](const std::string& option, const FlagValue& value) {
    if (value) options.answer(option, *value, "--" + option);
  };
  answer("jobs", arguments.jobs);
  answer("customers", arguments.customers);
  answer("encoding", arguments.encoding);
  answer("decimal", arguments.decimal);
  answer("totals", arguments.totals);
  answer("shop", arguments.shop);
  for (const auto& [field, title] : assignments_of(arguments.columns, "--column"))
    options.answer("column." + field, title);
  if (arguments.distance) options.with.emplace_back("distance", *arguments.distance);
  if (arguments.weights) options.with.emplace_back("weights", weights_of(*arguments.weights));
  return options;
}

NamedInstance instance_of(const Arguments& arguments) {
  ReadOptions options = read_options_of(arguments);
  if (arguments.instance) options.answer("instance", *arguments.instance, "--instance");
  if (auto built_in = built_in_instance(arguments.source, options)) return std::move(*built_in);

  if (arguments.source != "-" && !may_exist(arguments.source)) {
    throw InputError(printable(arguments.source),
                     "no such file or built-in instance; `swarmlab list` shows the built-ins");
  }
  const std::string name = display_name(arguments.source);
  NamedInstance instance = read_instance(read_file(arguments.source), name, options);
  if (instance.count > 1 && !options.instance) {
    fmt::print(stderr, "swarmlab: {} holds {} instances; this is the first, and --instance K picks another\n",
               printable(name), instance.count);
  }
  print_warnings(instance, name);
  return instance;
}

void print_warnings(const NamedInstance& instance, const std::string& file) {
  for (const std::string& warning : instance.warnings)
    fmt::print(stderr, "swarmlab: {}: {}\n", printable(file), warning);
}

Assignments assignments_of(const std::vector<std::string>& words, std::string_view flag) {
  Assignments assignments;
  for (const std::string& word : words) {
    const std::size_t sign = word.find('=');
    if (sign == std::string::npos)
      throw InputError(fmt::format("{} takes KEY=VALUE, not {}", flag, in_quotes(word)));
    assignments.emplace_back(word.substr(0, sign), word.substr(sign + 1));
  }
  return assignments;
}

std::uint64_t seed_of(const Arguments& arguments) {
  return parse_integer("--seed", arguments.seed, 0, largest_seed);
}

experiments::Budget budget_of(const Arguments& arguments) {
  const auto most = static_cast<std::int64_t>(largest_exact_integer);
  experiments::Budget budget;
  if (arguments.iterations) budget.iterations = parse_integer("--iterations", *arguments.iterations, 0, most);
  if (arguments.evaluations)
    budget.evaluations = parse_integer("--evaluations", *arguments.evaluations, 1, most);
  if (!arguments.time_limit) return budget;
  const double seconds = parse_number(*arguments.time_limit).value_or(0);
  if (seconds <= 0)
    throw InputError("--time-limit must be a number of seconds above 0, not " +
                     in_quotes(*arguments.time_limit));
  budget.seconds = std::clamp(seconds, experiments::least_seconds, experiments::most_seconds);
  return budget;
}

std::optional<double> stated_target(const std::string& text) {
  if (text == "best-known") return {};
  if (const auto value = parse_number(text)) return value;
  throw InputError("--target must be a number or best-known, not " + in_quotes(text));
}

}  // namespace swarmlab::native
