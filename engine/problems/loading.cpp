#include "engine/problems/loading.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/core/embedded.hpp"
#include "engine/core/find_named.hpp"
#include "engine/formats/encoding.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/data_table.hpp"
#include "engine/problems/catalogue.hpp"
#include "engine/problems/recognition.hpp"

namespace swarmlab {
namespace {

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

/// A value of ReadOptions::with is JSON where it looks like it, and text otherwise.
Json override_value(const std::string& text) {
  if (const auto number = parse_number(trimmed(text))) return json_number(*number);
  if (text.starts_with('[') || text.starts_with('{') || text.starts_with('"')) return parse_json(text);
  return as_utf8(text);
}

void keep_first_customers(Json& fields, int count) {
  const auto customers = fields.find("customers");
  const auto held = customers != fields.end() && customers->is_array() ? std::ssize(*customers) : 0;
  if (count > held) {
    throw InputError(fmt::format("the instance has {}, not {}", counted(held, "customer"), count))
        .about("customers");
  }
  customers->erase(customers->begin() + count, customers->end());
}

/// Asks for the first of the settings that a table or a benchmark file lacks, and names the options for all.
void require_settings(const Problem& problem, const Json& fields) {
  if (problem.layouts.empty()) return;
  std::vector<std::string> titles;
  std::vector<std::string> options;
  Question question;
  for (const tables::Heading& heading : problem.layouts.front().headings) {
    if (heading.question.empty() || fields.contains(heading.key)) continue;
    if (titles.empty()) question = {heading.question, "with." + heading.key};
    titles.push_back(in_quotes(heading.title()));
    options.push_back("with." + heading.key);
  }
  if (titles.empty()) return;
  InputError error("the file does not give " + listed(titles, "or"), std::move(question));
  error.options = std::move(options);
  throw InputError(error);
}

/// Traces a mistake back to the line or the cell that it came from.
std::shared_ptr<const Instance> parse_traced(const Recognised& source, const Json& fields,
                                             const Reading& reading, const ReadOptions& options) {
  try {
    return source.problem->parse(Field(fields));
  } catch (const FieldError& error) {
    const FieldPath path = error.path_in(fields);
    if (!reading.origin || options.sets(path.field)) throw;
    const Origin origin = reading.origin(path);
    // In JSON the keys are the place, and the line only helps to find them.
    InputError traced(origin.place.empty() ? error.what()
                      : source.is_json     ? fmt::format("{} ({} of the file)", error.what(), origin.place)
                                           : fmt::format("{}, {}", origin.place, error.what()));
    traced.row = origin.row;
    traced.column = origin.column;
    throw InputError(traced);
  }
}

NamedInstance pick(const Recognised& source, std::string name, const ReadOptions& options,
                   const Notes& notes = {}) {
  if (!options.problem.empty() && options.problem != source.problem->name) {
    throw InputError(
        fmt::format("this is an instance of {}, not of {}", source.problem->name, options.problem));
  }
  NamedInstance instance{.problem = source.problem,
                         .name = source.name.value_or(std::move(name)),
                         .number = options.instance.value_or(1),
                         .count = source.collection.count};
  if (instance.number < 1 || instance.number > instance.count) {
    throw InputError(fmt::format("there is no instance {}: the file holds {}", instance.number,
                                 counted(instance.count, "instance")))
        .about("instance");
  }
  if (instance.count > 1) instance.name += fmt::format("-{}", instance.number);
  Reading reading;
  Json fields = source.collection.fields(instance.number - 1, reading);
  if (options.customers) keep_first_customers(fields, *options.customers);
  for (const auto& assignment : options.with) {
    if (assignment.first == "name") {
      instance.name = as_utf8(assignment.second);
    } else {
      try {
        fields[assignment.first] = override_value(assignment.second);
      } catch (const InputError& error) {
        throw error.placed("the value for " + in_quotes(assignment.first)).about("with");
      }
    }
  }
  if (!source.is_json) require_settings(*source.problem, fields);
  instance.data = parse_traced(source, fields, reading, options);
  instance.known = known_value(*source.problem, *instance.data);
  reading.notes.add(notes);
  instance.notes = std::move(reading.notes.all);
  instance.warnings = std::move(reading.notes.warnings);
  return instance;
}

const tables::Layout& layout_of(const Problem& problem) {
  if (problem.layouts.empty()) throw InputError(problem.name + " has no table, only built-in instances");
  return problem.layouts.front();
}

}  // namespace

NamedInstance read_instance(std::string_view bytes, const std::string& path, const ReadOptions& options) {
  if (!options.problem.empty()) find_named(problems(), options.problem, "problem");
  return within(printable(path), [&] {
    Notes notes;
    const std::string text = decode_data(bytes, options.answered("encoding"), notes);
    return pick(recognise(text, options), stem_of(path), options, notes);
  });
}

Sheet sheet_of(const NamedInstance& instance) {
  Sheet sheet = instance.data->sheet();
  sheet.name = instance.name;
  return sheet;
}

NamedInstance read_sheet(const Problem& problem, const Sheet& sheet) {
  const auto fields = [&](int, Reading& reading) {
    return tables::read_table(layout_of(problem), sheet, reading);
  };
  return pick({&problem, {1, fields}}, sheet.name, {});
}

std::string csv_template(const Problem& problem) {
  layout_of(problem);
  Sheet sheet = built_in_instance(problem.built_ins.front().name).value().data->sheet();
  // The built-in may round its distances for pencil and paper, which other data should not inherit.
  for (Sheet::Setting& setting : sheet.settings) {
    if (!setting.choices.empty()) setting.value = setting.choices.front();
  }
  return tables::csv_text(sheet);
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
  const auto fields = [&](int, Reading&) { return problem.generate(parameters, Random(seed).branch(0)); };
  return pick({&problem, {1, fields}}, fmt::format("{}-seed-{}", name, seed), {});
}

}  // namespace swarmlab
