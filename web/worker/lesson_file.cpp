#include "web/worker/lesson_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/formats/encoding.hpp"
#include "engine/formats/input_error.hpp"
#include "web/worker/lesson_scene.hpp"

namespace swarmlab::web::lessons {
namespace {

constexpr std::string_view lesson_format = "swarmlab-lesson";
constexpr std::size_t most_steps = 20;
constexpr std::size_t most_of_a_kind = 24;
constexpr std::size_t longest_source = 2000;

/// On one line, and without control characters.
std::string line_of(const Field& field, std::size_t limit) {
  const std::string text = field.text();
  if (text.find_first_not_of(' ') == std::string::npos) field.fail("must not be empty");
  within(field.place(), [&] { require_fit(text, limit); });
  return printable(text, limit);
}

Written written(const Field& field) {
  return {line_of(field, longest_source), field.place()};
}

Written address_from(const std::string& base, const Field& change) {
  return {varied(base, line_of(change, longest_source)), change.place()};
}

/// The name of one of the step's runs, or a change to its scene.
Written run_or_address(const Step& step, const Field& field) {
  for (const Definition& run : step.runs) {
    if (run.name == field.text()) return {run.value.text, field.place()};
  }
  if (field.text().find('=') == std::string::npos)
    field.fail(in_quotes(field.text()) + R"( is neither one of "runs" nor a change such as "iteration=20")");
  return address_from(step.scene.text, field);
}

bool is_spelt_with(std::string_view name, std::string_view others) {
  const auto lower = [](char letter) { return letter >= 'a' && letter <= 'z'; };
  return !name.empty() && lower(name.front()) && std::all_of(name.begin(), name.end(), [&](char letter) {
    return lower(letter) || (letter >= '0' && letter <= '9') || others.find(letter) != std::string_view::npos;
  });
}

template <class Read>
std::vector<Definition> definitions(const Field& step, std::string_view key, Read&& read) {
  if (!step.has(key)) return {};
  const Field field = step[key];
  if (!field.json().is_object() || field.json().size() > most_of_a_kind)
    field.fail(fmt::format("must be an object {{…}} of at most {} names", most_of_a_kind));
  std::vector<Definition> list;
  for (const auto& item : field.json().items()) {
    const std::string& name = item.key();
    if (!is_spelt_with(name, "_"))
      field[name].fail("a name starts with a small letter, and goes on with those, digits and _");
    if (is_fact(name) || name == "now") field[name].fail("this name is taken");
    list.push_back({name, read(field[name])});
  }
  return list;
}

Panel panel_of(const Field& field) {
  std::vector<std::string> names;
  for (std::size_t index = 0; index < panel_names.size(); ++index) {
    const auto panel = static_cast<Panel>(index);
    if (panel == Panel::header) continue;
    if (name_of(panel) == field.text()) return panel;
    names.emplace_back(name_of(panel));
  }
  field.fail(fmt::format("must be {}, not {}", listed(names, "or"), in_quotes(field.text())));
}

void read_choices(Step& step, const Field& field) {
  for (const Field& choice : field["choices"].list("choice", 2, 4)) {
    choice.allow_only({"text", "if", "hint"});
    step.foreseen.push_back({written(choice["text"]), written(choice["if"])});
    if (choice.has("hint")) step.foreseen.back().hint = written(choice["hint"]);
  }
}

void read_number(Step& step, const Field& field) {
  step.kind = LessonView::Kind::number;
  if (field["number"].json().is_number())
    field["number"].fail("must be a formula in quotes, so that the engine finds the answer");
  step.goal = written(field["number"]);
  if (field.has("within")) step.tolerance = field["within"].number(0, 1e9);
  if (!field.has("mistakes")) return;
  for (const Field& mistake : field["mistakes"].list("mistake", 0, most_of_a_kind)) {
    mistake.allow_only({"number", "hint"});
    step.foreseen.push_back({{}, written(mistake["number"]), written(mistake["hint"])});
  }
}

void read_task(Step& step, const Field& field) {
  step.kind = LessonView::Kind::task;
  step.goal = written(field["task"]);
  step.solved_by = run_or_address(step, field["solved_by"]);
}

void read_question(Step& step, const Field& field) {
  if (int{field.has("choices")} + int{field.has("number")} + int{field.has("task")} != 1)
    field.fail(R"(needs exactly one of "choices", "number" and "task")");
  for (const auto& [key, owner] :
       {std::pair{"within", "number"}, {"mistakes", "number"}, {"solved_by", "task"}}) {
    if (field.has(key) && !field.has(owner)) field[key].fail("goes only with " + in_quotes(owner));
  }
  step.question = written(field["question"]);
  (field.has("choices") ? read_choices : field.has("number") ? read_number : read_task)(step, field);
}

Step read_step(const Field& field, const std::string& base) {
  field.allow_only({"scene", "panel", "runs", "facts", "text", "question", "choices", "number", "within",
                    "mistakes", "task", "solved_by", "hint", "explanation", "claims", "then"});
  Step step{field.place(), address_from(base, field["scene"]), panel_of(field["panel"])};
  step.runs =
      definitions(field, "runs", [&](const Field& run) { return address_from(step.scene.text, run); });
  step.facts = definitions(field, "facts", written);
  step.text = written(field["text"]);
  read_question(step, field);
  step.hint = written(field["hint"]);
  step.explanation = written(field["explanation"]);
  if (field.has("claims")) {
    for (const Field& claim : field["claims"].list("claim", 0, most_of_a_kind))
      step.claims.push_back(written(claim));
  }
  if (field.has("then")) step.then = run_or_address(step, field["then"]);
  return step;
}

Lesson read_document(const Field& document) {
  require_format(document, lesson_format, 1);
  document.allow_only({"format", "version", "id", "title", "summary", "minutes", "scene", "steps"});
  Lesson lesson{{line_of(document["id"], 40), line_of(document["title"], 48),
                 line_of(document["summary"], 160), static_cast<int>(document["minutes"].integer(1, 120))}};
  if (!is_spelt_with(lesson.entry.id, "-"))
    document["id"].fail("starts with a small letter, and goes on with those, digits and -");
  const std::string base = document.has("scene") ? address_from("", document["scene"]).text : "";
  for (const Field& step : document["steps"].list("step", 1, most_steps))
    lesson.steps.push_back(read_step(step, base));
  lesson.entry.steps = static_cast<int>(lesson.steps.size());
  return lesson;
}

}  // namespace

std::optional<Lesson> read_lesson(std::string_view bytes) {
  std::string text;
  try {
    text = decode_text(bytes);
  } catch (const InputError&) {
    return {};  // Whoever reads the file next says what is wrong with it.
  }
  if (text.find(fmt::format("\"{}\"", lesson_format)) == std::string::npos) return {};
  const Json json = parse_json(text);
  const Field document(json);
  if (document.has("format") && document["format"].text() != lesson_format) return {};
  return read_document(document);
}

void require_fit(std::string_view text, std::size_t limit) {
  const auto starts_character = [](unsigned char byte) { return (byte & 0xC0) != 0x80; };
  const auto length = static_cast<std::size_t>(std::count_if(text.begin(), text.end(), starts_character));
  if (length > limit)
    throw InputError(fmt::format("has {} characters, and there is room for {}", length, limit));
}

}  // namespace swarmlab::web::lessons
