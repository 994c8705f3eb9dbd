#include "web/worker/draft.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/encoding.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/loading.hpp"

namespace swarmlab::web {
namespace {

/// Each edit has the whole sheet read again and sent to the page.
constexpr std::size_t most_edited_cells = 300'000;
constexpr std::size_t corner_size = 50;
constexpr std::size_t excerpt_bytes = 8000;
constexpr std::size_t excerpt_lines = 14;

/// The one question that is the page's and not a reader's.
constexpr std::string_view sheet_option = "sheet";

Question which_sheet(const Upload& upload) {
  Question question{"Which sheet holds the table?", std::string(sheet_option)};
  for (const Upload::Page& page : upload.pages)
    question.choices.push_back({printable(page.title, 60), std::to_string(question.choices.size())});
  return question;
}

}  // namespace

Draft Draft::of_upload(Upload upload) {
  Draft draft{.origin = "From " + printable(upload.name, 80)};
  draft.upload = std::make_shared<const Upload>(std::move(upload));
  if (draft.upload->pages.size() == 1) {
    draft.read_upload();
    return draft;
  }
  // The first sheet that makes sense is the likeliest to be meant, and else the fullest.
  draft.offer(which_sheet(*draft.upload));
  for (std::size_t page = 0; page < draft.upload->pages.size(); ++page) {
    draft.answer(0, std::to_string(page));
    if (draft.fault.words.empty()) return draft;
  }
  const auto& pages = draft.upload->pages;
  const auto fullest = std::max_element(
      pages.begin(), pages.end(),
      [](const Upload::Page& a, const Upload::Page& b) { return a.bytes.size() < b.bytes.size(); });
  draft.answer(0, std::to_string(fullest - pages.begin()));
  return draft;
}

Draft Draft::of_instance(NamedInstance instance, const std::string& file) {
  instance.notes = instance.warnings = {};
  Draft draft{.origin = "The instance on screen"};
  draft.take(instance);
  if (instance.count == 1) draft.file = file;
  return draft;
}

Draft Draft::generated(const Problem& problem, const Parameters& parameters, std::int64_t seed) {
  Draft draft{.origin = "Generated", .generator = parameters, .seed = seed, .problem = &problem};
  try {
    draft.take(generate_instance(problem, parameters.changed(), seed));
  } catch (const InputError& error) {
    draft.fault = {error.what()};
  }
  return draft;
}

void Draft::take(const NamedInstance& read) {
  instance = read;
  problem = read.problem;
  warnings = read.warnings;
  notes = read.notes;
  for (const std::string& warning : warnings) std::erase(notes, warning);
  sheet = sheet_of(read);
  first_name = sheet.name;
  whole = cells() <= most_edited_cells;
  if (whole) return;
  warnings.push_back(
      fmt::format("The table has {}, and only up to {} can be edited here. This is its corner.",
                  counted(static_cast<double>(cells()), "cell"), readable(most_edited_cells)));
  sheet.rows.resize(std::min(sheet.rows.size(), corner_size));
  sheet.columns.resize(std::min(sheet.columns.size(), corner_size));
  for (auto& row : sheet.rows) row = {row.begin(), row.begin() + std::ssize(sheet.columns)};
}

const Upload::Page& Draft::page() const {
  return upload->pages.at(upload->pages.size() == 1 ? 0 : std::stoul(questions.front().answer));
}

std::vector<std::string> Draft::excerpt() const {
  if (!upload || !sheet.rows.empty()) return {};
  std::string start = page().bytes.substr(0, excerpt_bytes);
  try {
    start = decode_text(start);
  } catch (const InputError&) {
    return {};
  }
  std::vector<std::string> lines;
  for (const std::string_view line : split(start, '\n')) {
    std::string spaced;
    for (const std::string_view cell : split(line, '\t')) (spaced += cell) += "    ";
    if (lines.size() < excerpt_lines) lines.push_back(printable(spaced));
  }
  return lines;
}

Assignments Draft::answers() const {
  Assignments given;
  for (const auto& [question, answer] : questions) {
    if (!answer.empty() && question.option != sheet_option) given.emplace_back(question.option, answer);
  }
  return given;
}

void Draft::offer(const Question& question) {
  const auto same = [&](const Answered& asked) { return asked.question.option == question.option; };
  if (std::none_of(questions.begin(), questions.end(), same)) questions.push_back({question});
}

void Draft::answer(int question, const std::string& value) {
  if (question < 0 || question >= std::ssize(questions)) return;
  questions[question].answer = as_utf8(value);
  // Later questions arose from the earlier choice.
  if (!questions[question].question.choices.empty()) questions.resize(question + 1);
  read_upload();
}

void Draft::read_upload() {
  instance.reset();
  sheet = {};
  notes = warnings = {};
  fault = {};
  edited = false;
  try {
    ReadOptions options;
    const Assignments given = answers();
    for (const auto& [option, value] : given) options.answer(option, value);
    take(read_instance(page().bytes, upload->name, options));
    file = instance->count == 1 ? upload->name : "";
    if (instance->count > 1)
      offer({fmt::format("Which of its {}? (1 if empty)", counted(instance->count, "instance")), "instance"});
    if (sheet.fixed_rows > 0) offer({"Keep only the first so many customers? (all if empty)", "customers"});
  } catch (const InputError& error) {
    if (error.question) {
      offer(*error.question);
      const auto unanswered = [&](const Answered& asked) {
        return asked.question.option == error.question->option && asked.answer.empty();
      };
      if (std::any_of(questions.begin(), questions.end(), unanswered)) return;
    }
    fault = {error.what()};
  }
}

void Draft::reread() {
  // An edited built-in or part of a file is no longer what its name says.
  if (!std::exchange(edited, true) && file.empty() && sheet.name == first_name) sheet.name += " edited";
  instance.reset();
  fault = {};
  try {
    instance = read_sheet(*problem, sheet);
  } catch (const InputError& error) {
    fault = {error.what(), error.row, error.column};
  }
}

std::string Draft::shelf_name() const {
  if (upload && !edited) return as_utf8(upload->name);
  if (!file.empty() && sheet.name == first_name) return as_utf8(file);
  return sheet.name.empty() ? "unnamed" : sheet.name;
}

std::pair<ShelvedFile, int> Draft::to_shelve(const std::string& name) const {
  if (!upload || edited || instance->count == 1) return {ShelvedFile::of(name, *instance), 1};
  return {{name, decode_text(page().bytes), problem, instance->count, answers()}, instance->number};
}

}  // namespace swarmlab::web
