#include "engine/experiment/design.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "engine/core/embedded.hpp"
#include "engine/core/study.hpp"
#include "engine/formats/encoding.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"

namespace swarmlab::experiments {
namespace {

constexpr std::string_view design_format = "swarmlab-experiment";
constexpr std::string_view design_folder = "experiments/";
constexpr std::int64_t most_in_a_file = 100'000'000;

/// The key that marks each Source::Kind.
constexpr std::array<const char*, 4> source_keys{"built_in", "file", "generate", "inline"};

std::string text_or_empty(const Field& owner, std::string_view key) {
  return owner.has(key) ? owner[key].text() : "";
}

/// The values stay text, so that the engine judges them as it does a flag's.
Assignments read_assignments(const Field& owner, std::string_view key) {
  if (!owner.has(key)) return {};
  const Field field = owner[key];
  if (!field.json().is_object()) field.fail(R"(must be an object, as in {"population": 30})");
  Assignments assignments;
  for (const auto& item : field.json().items()) {
    const Json& value = item.value();
    assignments.emplace_back(item.key(), value.is_string() ? value.get<std::string>() : value.dump());
  }
  return assignments;
}

std::optional<Budget> read_budget(const Field& owner) {
  if (!owner.has("budget")) return {};
  const Field field = owner["budget"];
  Budget budget;
  if (field.json() == "own") return budget;
  if (!field.json().is_object() || field.json().empty()) {
    field.fail(R"(must be "own", or limits as in {"evaluations": 100000})");
  }
  field.allow_only({"evaluations", "iterations", "seconds"});
  if (field.has("evaluations")) budget.evaluations = field["evaluations"].integer(1, largest_seed);
  if (field.has("iterations")) budget.iterations = field["iterations"].integer(0, largest_seed);
  if (field.has("seconds")) budget.seconds = field["seconds"].number(least_seconds, most_seconds);
  return budget;
}

std::string read_numbers(const Field& owner, std::string_view key) {
  if (!owner.has(key)) return "";
  const Field field = owner[key];
  std::string text =
      field.json().is_string() ? field.text() : std::to_string(field.integer(0, most_in_a_file));
  try {
    numbers_in("a number", text);
  } catch (const InputError& error) {
    field.fail(error.what());
  }
  return text;
}

Source read_source(const Field& field) {
  if (field.json().is_string()) return {.name = field.text()};
  const auto key = std::find_if(source_keys.begin(), source_keys.end(), [&](auto k) { return field.has(k); });
  if (key == source_keys.end()) field.fail(R"("built_in", "file", "generate" or "inline" is missing)");
  Source source{.kind = static_cast<Source::Kind>(key - source_keys.begin())};
  if (source.kind == Source::Kind::generated) {
    field.allow_only({*key, "set", "seeds", "group", "budget"});
  } else {
    field.allow_only(
        {*key, "instance", "problem", "jobs", "customers", "with", "answers", "group", "budget"});
  }
  source.name = source.kind == Source::Kind::written ? field[*key].json().dump() : field[*key].text();
  source.numbers = read_numbers(field, source.kind == Source::Kind::generated ? "seeds" : "instance");
  source.reading.problem = text_or_empty(field, "problem");
  if (field.has("jobs")) source.reading.jobs = field["jobs"].integer(1, most_in_a_file);
  if (field.has("customers")) source.reading.customers = field["customers"].integer(1, most_in_a_file);
  source.reading.with = read_assignments(field, "with");
  for (const auto& answer : read_assignments(field, "answers")) {
    within(field.place(), [&] { source.reading.answer(answer.first, answer.second); });
  }
  source.settings = read_assignments(field, "set");
  source.group = text_or_empty(field, "group");
  source.budget = read_budget(field);
  return source;
}

Entrant read_entrant(const Field& field) {
  if (field.json().is_string()) return {.algorithm = field.text()};
  field.allow_only({"algorithm", "label", "set", "budget"});
  return {field["algorithm"].text(), text_or_empty(field, "label"), read_assignments(field, "set"),
          read_budget(field)};
}

Sweep read_sweep(const Field& field) {
  field.allow_only({"parameter", "values"});
  Sweep sweep{field["parameter"].text()};
  for (const Field& value : field["values"].list("value", 1, most_variants)) {
    sweep.values.push_back(value.number(-largest_exact_integer, largest_exact_integer));
  }
  return sweep;
}

void read_target(const Field& field, Design& design) {
  design.stop_at_known = field.json() == "best-known";
  if (design.stop_at_known) return;
  if (!field.json().is_number()) field.fail(R"(must be a number or "best-known")");
  design.target = field.number(-largest_exact_integer, largest_exact_integer);
}

void write_text(Json& owner, const char* key, const std::string& text) {
  if (!text.empty()) owner[key] = text;
}

void write_assignments(Json& owner, const char* key, const Assignments& assignments) {
  for (const auto& [name, text] : assignments) {
    const auto number = parse_number(text);
    owner[key][name] = number ? json_number(*number) : Json(text);
  }
}

void write_budget(Json& owner, const std::optional<Budget>& budget) {
  if (!budget) return;
  if (budget->own()) owner["budget"] = "own";
  if (budget->evaluations) owner["budget"]["evaluations"] = *budget->evaluations;
  if (budget->iterations) owner["budget"]["iterations"] = *budget->iterations;
  if (budget->seconds) owner["budget"]["seconds"] = json_number(*budget->seconds);
}

Json source_json(const Source& source) {
  Json json;
  json[source_keys.at(static_cast<std::size_t>(source.kind))] =
      source.kind == Source::Kind::written ? parse_json(source.name) : Json(source.name);
  write_assignments(json, "set", source.settings);
  write_text(json, source.kind == Source::Kind::generated ? "seeds" : "instance", source.numbers);
  write_text(json, "problem", source.reading.problem);
  if (source.reading.jobs) json["jobs"] = *source.reading.jobs;
  if (source.reading.customers) json["customers"] = *source.reading.customers;
  write_assignments(json, "with", source.reading.with);
  write_assignments(json, "answers", source.reading.answers);
  write_text(json, "group", source.group);
  write_budget(json, source.budget);
  return source.kind == Source::Kind::built_in && json.size() == 1 ? Json(source.name) : json;
}

Json entrant_json(const Entrant& entrant) {
  Json json{{"algorithm", entrant.algorithm}};
  write_text(json, "label", entrant.label);
  write_assignments(json, "set", entrant.settings);
  write_budget(json, entrant.budget);
  return json.size() == 1 ? Json(entrant.algorithm) : json;
}

}  // namespace

bool is_design(std::string_view bytes) {
  // By its mark alone, so that a damaged experiment is still reported as one.
  return decode_text(bytes).find(fmt::format("\"{}\"", design_format)) != std::string::npos;
}

Design read_design(std::string_view bytes) {
  const Json document = parse_json(decode_text(bytes));
  const Field top(document);
  require_format(top, design_format, 1);
  top.allow_only({"format", "version", "title", "about", "needs", "instances", "algorithms", "set", "sweep",
                  "seeds", "first_seed", "budget", "target", "reference"});
  Design design{text_or_empty(top, "title"), text_or_empty(top, "about"), text_or_empty(top, "needs")};
  for (const Field& field : top["instances"].list("instance", 1, most_instances)) {
    design.sources.push_back(read_source(field));
  }
  for (const Field& field : top["algorithms"].list("algorithm", 1, most_variants)) {
    design.entrants.push_back(read_entrant(field));
  }
  design.settings = read_assignments(top, "set");
  if (top.has("sweep")) {
    for (const Field& field : top["sweep"].list("sweep", 0, 2)) design.sweeps.push_back(read_sweep(field));
  }
  if (top.has("seeds")) design.seeds = static_cast<int>(top["seeds"].integer(1, most_trials));
  if (top.has("first_seed")) design.first_seed = top["first_seed"].integer(0, largest_seed - most_trials);
  design.budget = read_budget(top).value_or(design.budget);
  if (top.has("target")) read_target(top["target"], design);
  design.gap_to_bound = top.has("reference") && top["reference"].json() != "best-known";
  if (design.gap_to_bound && top["reference"].json() != "lower-bound") {
    top["reference"].fail(R"(must be "best-known" or "lower-bound")");
  }
  return design;
}

std::string design_text(const Design& design) {
  Json json{{"format", design_format}, {"version", 1}};
  write_text(json, "title", design.title);
  write_text(json, "about", design.about);
  write_text(json, "needs", design.needs);
  for (const Source& source : design.sources) json["instances"].push_back(source_json(source));
  for (const Entrant& entrant : design.entrants) json["algorithms"].push_back(entrant_json(entrant));
  write_assignments(json, "set", design.settings);
  for (const Sweep& sweep : design.sweeps) {
    Json values;
    for (const double value : sweep.values) values.push_back(json_number(value));
    json["sweep"].push_back({{"parameter", sweep.parameter}, {"values", values}});
  }
  json["seeds"] = design.seeds;
  if (design.first_seed != 1) json["first_seed"] = design.first_seed;
  write_budget(json, design.budget);
  if (design.target) json["target"] = json_number(*design.target);
  if (design.stop_at_known) json["target"] = "best-known";
  if (design.gap_to_bound) json["reference"] = "lower-bound";
  return json_text(json);
}

std::vector<int> numbers_in(std::string_view name, std::string_view text) {
  std::vector<int> numbers;
  for (const std::string_view part : comma_list(text)) {
    const auto stepped = split(part, '/');
    const auto ends = split(stepped.front(), '-');
    if (stepped.size() > 2 || ends.size() > 2) {
      throw InputError(fmt::format("{} must be like 3, 1-5,9 or 1-125/5, not {}", name, in_quotes(text)));
    }
    const auto first = parse_integer(name, ends.front(), 0, most_in_a_file);
    const auto last = parse_integer(name, ends.back(), first, most_in_a_file);
    const auto step = stepped.size() == 2 ? parse_integer(name, stepped.back(), 1, most_in_a_file) : 1;
    if (std::ssize(numbers) + (last - first) / step >= most_instances) {
      throw InputError(
          fmt::format("{} lists more than {}", in_quotes(text), counted(most_instances, "instance")));
    }
    for (auto number = first; number <= last; number += step) numbers.push_back(static_cast<int>(number));
  }
  return numbers;
}

std::vector<std::string> built_in_design_names() {
  std::vector<std::string> names;
  for (const auto& file : embedded_files()) {
    if (!file.first.starts_with(design_folder)) continue;
    names.emplace_back(file.first.substr(0, file.first.rfind('.')).substr(design_folder.size()));
  }
  std::sort(names.begin(), names.end());
  return names;
}

std::optional<Design> built_in_design(std::string_view name) {
  const auto file = embedded_files().find(fmt::format("{}{}.json", design_folder, name));
  if (file == embedded_files().end()) return {};
  return read_design(file->second);
}

}  // namespace swarmlab::experiments
