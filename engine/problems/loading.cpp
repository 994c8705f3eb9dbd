#include "engine/problems/loading.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/core/embedded.hpp"
#include "engine/core/find_named.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/catalogue.hpp"

namespace swarmlab {
namespace {

/// A file whose format is known, before one of its instances is picked.
struct Source {
  const Problem* problem;
  std::string name;
  Collection collection;
};

std::optional<KnownValue> known_value(const Problem& problem, const Instance& instance) {
  const auto table = embedded_files().find(problem.name + "/known-values.csv");
  if (table == embedded_files().end()) return {};
  const std::size_t row = table->second.find(fmt::format("\n{:016x},", instance.fingerprint()));
  if (row == std::string_view::npos) return {};
  const auto cells = split(table->second.substr(row, table->second.find('\n', row + 1) - row), ',');
  return KnownValue{parse_number(cells[1]).value(), cells[2] == "optimal"};
}

std::string stem_of(std::string_view path) {
  path.remove_prefix(path.find_last_of("/\\") + 1);
  return as_utf8(path.substr(0, path.rfind('.')));
}

Source json_source(std::string_view text, const std::string& path) {
  Json document = parse_json(text);
  const Field top(document);
  require_format(top, "swarmlab-instance", 1);
  const Problem& problem = find_named(problems(), top["problem"].text(), "problem");
  const std::string name = top.has("name") ? top.name() : stem_of(path);
  for (const char* key : {"format", "version", "problem", "name"}) document.erase(key);
  return {&problem, name, {1, [fields = std::move(document)](int) { return fields; }}};
}

Source source_of(const std::string& text, const std::string& path, const ReadOptions& options) {
  const std::size_t start = text.find_first_not_of(" \t\n");
  if (text[start] == '{' || text[start] == '[') return json_source(text, path);
  std::vector<std::string> formats{"Swarmlab's instance JSON"};
  // The first problem's files have no header, so its reader takes any numbers and must be asked last.
  for (auto entry = problems().rbegin(); entry != problems().rend(); ++entry) {
    const Problem& problem = *entry;
    if (!options.problem.empty() && options.problem != problem.name) continue;
    if (auto collection = problem.read(text, options))
      return {&problem, stem_of(path), std::move(*collection)};
    formats.insert(formats.begin() + 1, problem.foreign_formats.begin(), problem.foreign_formats.end());
  }
  throw InputError(
      fmt::format("line {}: {} does not start any format that Swarmlab reads: {}",
                  std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(start), '\n') + 1,
                  in_quotes(text.substr(start, text.find('\n', start) - start)), listed(formats, "or")));
}

/// A value of --with is JSON where it looks like it, and text otherwise.
Json override_value(const std::string& text) {
  if (const auto number = parse_number(text)) return json_number(*number);
  if (text.starts_with('[') || text.starts_with('{') || text.starts_with('"')) return parse_json(text);
  return as_utf8(text);
}

void keep_first_customers(Json& fields, int count) {
  const auto customers = fields.find("customers");
  const auto held = customers != fields.end() && customers->is_array() ? std::ssize(*customers) : 0;
  if (count > held) {
    throw InputError(fmt::format("--customers {}: the instance has {}", count, counted(held, "customer")));
  }
  customers->erase(customers->begin() + count, customers->end());
}

NamedInstance pick(const Source& source, const ReadOptions& options) {
  if (!options.problem.empty() && options.problem != source.problem->name) {
    throw InputError(
        fmt::format("this is an instance of {}, not of {}", source.problem->name, options.problem));
  }
  NamedInstance instance{.problem = source.problem,
                         .name = source.name,
                         .number = options.instance.value_or(1),
                         .count = source.collection.count};
  if (instance.number < 1 || instance.number > instance.count) {
    throw InputError(fmt::format("there is no instance {}: the file holds {}", instance.number,
                                 counted(instance.count, "instance")));
  }
  if (instance.count > 1) instance.name += fmt::format("-{}", instance.number);
  Json fields = source.collection.fields(instance.number - 1);
  if (options.customers) keep_first_customers(fields, *options.customers);
  for (const auto& assignment : options.with) {
    if (assignment.first == "name") {
      instance.name = as_utf8(assignment.second);
    } else {
      fields[assignment.first] =
          within("--with " + printable(assignment.first), [&] { return override_value(assignment.second); });
    }
  }
  instance.data = source.problem->parse(Field(fields));
  instance.known = known_value(*source.problem, *instance.data);
  return instance;
}

}  // namespace

NamedInstance read_instance(std::string_view bytes, const std::string& path, const ReadOptions& options) {
  if (!options.problem.empty()) find_named(problems(), options.problem, "problem");
  return within(printable(path), [&] { return pick(source_of(decode_text(bytes), path, options), options); });
}

std::optional<NamedInstance> built_in_instance(std::string_view name, const ReadOptions& options) {
  for (const Problem& problem : problems()) {
    for (const BuiltIn& built_in : problem.built_ins) {
      if (built_in.name != name) continue;
      NamedInstance instance = read_instance(
          embedded_files().at(fmt::format("{}/{}.json", problem.name, name)), built_in.name, options);
      instance.built_in = &built_in;
      return instance;
    }
  }
  return {};
}

NamedInstance generate_instance(const Problem& problem, const Assignments& settings, std::uint64_t seed) {
  if (!problem.generate) {
    std::vector<std::string> names;
    names.reserve(problem.built_ins.size());
    for (const BuiltIn& built_in : problem.built_ins) names.push_back(built_in.name);
    throw InputError(
        fmt::format("{} has no generator, only the built-ins {}", problem.name, listed(names, "and")));
  }
  Parameters parameters = problem.generator;
  parameters.set(settings);
  std::string name = problem.name;
  for (const auto& [key, value] : parameters.changed()) name += fmt::format("-{}-{}", key, value);
  const auto fields = [&](int) { return problem.generate(parameters, Random(seed).branch(0)); };
  return pick({&problem, fmt::format("{}-seed-{}", name, seed), {1, fields}}, {});
}

}  // namespace swarmlab
