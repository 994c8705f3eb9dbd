#include "engine/problems/recognition.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/core/find_named.hpp"
#include "engine/formats/json_place.hpp"
#include "engine/formats/number_list.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/data_table.hpp"
#include "engine/formats/tables/header_search.hpp"
#include "engine/problems/catalogue.hpp"

namespace swarmlab {
namespace {

/// A list of the lines of a file of bare line ends would take sixteen times the file's room.
constexpr std::ptrdiff_t most_text_lines = 1'100'000;

bool is_wanted(const Problem& problem, const ReadOptions& options) {
  return options.problem.empty() || options.problem == problem.name;
}

Recognised as_json(std::string_view text) {
  Json document = parse_json(text);
  const Field top(document);
  require_format(top, "swarmlab-instance", 1);
  Recognised found{.problem = &find_named(problems(), top["problem"].text(), "problem"), .is_json = true};
  if (top.has("name")) found.name = top.name();
  for (const char* key : {"format", "version", "problem", "name"}) document.erase(key);
  found.collection.fields = [text, fields = std::move(document)](int, Reading& reading) mutable {
    reading.origin = [text](const FieldPath& path) { return Origin{json_place(text, path)}; };
    reading.notes.say("Swarmlab's instance JSON.");
    return std::move(fields);
  };
  return found;
}

std::optional<Recognised> as_benchmark(std::string_view text, const ReadOptions& options) {
  // The first problem's files have no header, so its reader takes any numbers and must be asked last.
  for (auto problem = problems().rbegin(); problem != problems().rend(); ++problem) {
    if (!problem->read || !is_wanted(*problem, options)) continue;
    if (auto collection = problem->read(text, options)) return Recognised{&*problem, std::move(*collection)};
  }
  return {};
}

std::optional<tables::Sighting> sight_table(std::string_view text, const ReadOptions& options) {
  std::vector<const tables::Layout*> layouts;
  for (const Problem& problem : problems()) {
    if (!is_wanted(problem, options)) continue;
    for (const tables::Layout& layout : problem.layouts) layouts.push_back(&layout);
  }
  return tables::find_table(text, layouts, options);
}

Recognised as_table(std::string_view text, const tables::Sighting& table, const ReadOptions& options) {
  Question question{"Which problem is this table for?", "problem"};
  const Problem* owner = nullptr;
  for (const Problem& problem : problems()) {
    const auto fits = [&](const tables::Layout& layout) {
      return std::find(table.layouts.begin(), table.layouts.end(), &layout) != table.layouts.end();
    };
    if (std::none_of(problem.layouts.begin(), problem.layouts.end(), fits)) continue;
    owner = &problem;
    question.choices.push_back({problem.title, problem.name});
  }
  if (question.choices.size() > 1) {
    throw InputError(
        fmt::format("row {}: the titles do not tell which problem this table is for", table.header_number),
        std::move(question));
  }
  return {owner, {1, [text, table, &options](int, Reading& reading) {
                    return tables::read_table(*table.layouts.front(), text, table.separator, table.header,
                                              options, reading);
                  }}};
}

[[noreturn]] void refuse_format(std::string_view text, const ReadOptions& options) {
  std::vector<std::string> formats{"Swarmlab's instance JSON", "a CSV table with a header"};
  for (const Problem& problem : problems()) {
    if (!is_wanted(problem, options)) continue;
    formats.insert(formats.end(), problem.foreign_formats.begin(), problem.foreign_formats.end());
  }
  const std::size_t start = text.find_first_not_of(" \t\n");
  throw InputError(fmt::format("line {}: {} does not start any format that Swarmlab reads: {}",
                               std::count(text.begin(), text.begin() + start, '\n') + 1,
                               in_quotes(text.substr(start, text.find('\n', start) - start)),
                               listed(formats, "or")));
}

/// A title may start with a bracket too: "[Draft] Orders".
bool starts_as_json(std::string_view text) {
  text = trimmed(text);
  if (!text.starts_with('[')) return text.starts_with('{');
  const std::string_view inside = trimmed(text.substr(1));
  return inside.empty() || text.ends_with(']') || inside.find_first_of("[{\"") == 0;
}

}  // namespace

Recognised recognise(std::string_view text, const ReadOptions& options) {
  if (starts_as_json(text)) return as_json(text);
  if (std::count(text.begin(), text.end(), '\n') > most_text_lines) {
    throw InputError("the file has more than the limit of " + counted(most_text_lines, "line"));
  }
  const std::optional<tables::Sighting> table = sight_table(text, options);
  // Solomon's files have a header too, between blanks. A table's title may start with a number.
  const bool blank_separated = table && (table->separator == ' ' || table->separator == '\t');
  if (table && table->known_titles && (!blank_separated || starts_with_numbers(text)))
    return as_table(text, *table, options);
  if (auto benchmark = as_benchmark(text, options)) return std::move(*benchmark);
  if (table) return as_table(text, *table, options);
  refuse_format(text, options);
}

}  // namespace swarmlab
