#include "web/worker/desk.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/numbers.hpp"
#include "engine/problems/catalogue.hpp"
#include "engine/problems/loading.hpp"
#include "web/worker/sheet_edits.hpp"

namespace swarmlab::web {
namespace {

constexpr std::size_t most_remembered_cells = 2'000'000;
constexpr std::size_t most_remembered_drafts = 500;

std::vector<const Problem*> generating_problems() {
  std::vector<const Problem*> generating;
  for (const Problem& problem : problems()) {
    if (problem.generate) generating.push_back(&problem);
  }
  return generating;
}

std::string summary_of(const NamedInstance& instance) {
  std::string summary = fmt::format("{}, {}", instance.problem->title, instance.data->size());
  if (const auto& known = instance.known)
    summary += fmt::format(". Recognised by its content. {}: {}", known->label(), readable(known->value));
  return summary;
}

}  // namespace

void Desk::push(Draft draft, bool new_source) {
  const int source = new_source ? ++sources_ : history_[at_].source;
  if (!history_.empty())
    history_.erase(history_.begin() + static_cast<std::ptrdiff_t>(at_) + 1, history_.end());
  history_.push_back({std::move(draft), source});
  std::size_t cells = 0;
  for (const State& state : history_) cells += state.draft.cells();
  while ((cells > most_remembered_cells && history_.size() > 2) || history_.size() > most_remembered_drafts) {
    cells -= history_.front().draft.cells();
    history_.pop_front();
  }
  at_ = history_.size() - 1;
  open_ = true;
}

void Desk::open(Upload upload) {
  Draft read = Draft::of_upload(std::move(upload));
  if (read.hopeless()) throw InputError(read.fault.words);
  // A file can be opened again, and so is worth no memory. What was typed stays, for undo.
  if (std::none_of(history_.begin(), history_.end(), [](const State& state) { return state.draft.edited; }))
    history_.clear();
  push(std::move(read), true);
}

void Desk::obey(const DeskCommand& command, const Selection& selection) {
  using Act = DeskCommand::Act;
  if (command.act == Act::take_shown || (command.act == Act::open && history_.empty()))
    return push(Draft::of_instance(selection.study().instance, selection.file_name()), true);
  if (history_.empty()) return;
  switch (command.act) {
    case Act::open: open_ = true; return;
    case Act::close:
    case Act::discard:
      open_ = false;
      if (command.act == Act::discard || (history_.size() == 1 && !draft().upload)) history_.clear();
      return;
    case Act::undo: at_ -= at_ > 0 ? 1 : 0; return;
    case Act::redo: at_ += at_ + 1 < history_.size() ? 1 : 0; return;
    case Act::generate: {
      const Problem& problem = *generating_problems().at(command.row);
      return push(Draft::generated(problem, problem.generator, 1), true);
    }
    case Act::set_generator: return set_generator(command.name, command.text);
    case Act::answer: {
      Draft next = draft();
      next.answer(command.row, command.text);
      return push(std::move(next), true);
    }
    default: return edit(command);
  }
}

void Desk::set_generator(const std::string& key, const std::string& value) {
  if (!draft().generator) return;
  Parameters parameters = *draft().generator;
  if (!key.empty()) parameters.set({{key, value}});
  const std::int64_t seed = key.empty() ? parse_integer("the seed", value, 0, largest_seed) : draft().seed;
  push(Draft::generated(*draft().problem, parameters, seed), true);
}

void Desk::edit(const DeskCommand& command) {
  if (!draft().whole || draft().sheet.rows.empty()) return;
  Draft next = draft();
  edit_sheet(next.sheet, command);
  next.reread();
  push(std::move(next));
}

std::optional<Selection> Desk::accepted(const Selection& selection, bool replace) const {
  if (history_.empty() || !draft().instance) return {};
  const NamedInstance& instance = *draft().instance;
  if (instance.built_in != nullptr) return selection.with_built_in(instance);
  const Shelf& shelf = selection.shelf();
  const std::string name = draft().shelf_name();
  const Shelf::File namesake = shelf.named(name);
  if (const Shelf::File same = shelf.holding(instance); same && (!draft().upload || same == namesake))
    return selection.with_file(*same, instance.number);
  const bool replaced = replace && namesake && namesake->own();
  auto [file, part] = draft().to_shelve(replaced ? name : shelf.free_name(name));
  return selection.with_file(std::move(file), part);
}

const Problem& Desk::problem(const Selection& selection) const {
  const Problem* drafted = history_.empty() ? nullptr : draft().problem;
  const Problem& problem = drafted != nullptr ? *drafted : *selection.study().instance.problem;
  return problem.generate ? problem : problems().front();
}

Delivery Desk::csv_template(const Selection& selection) const {
  return {Delivery::Kind::csv_template, problem(selection).name + "-template.csv",
          swarmlab::csv_template(problem(selection))};
}

DeskView Desk::view(const Selection& selection) const {
  if (!open_) return {};
  const Draft& shown = draft();
  DeskView view{.open = true,
                .source = history_[at_].source,
                .origin = shown.origin,
                .questions = shown.questions,
                .problem = problem(selection).title,
                .sheet = shown.sheet,
                .editable = shown.whole,
                .excerpt = shown.excerpt(),
                .warnings = shown.warnings,
                .notes = shown.notes,
                .fault = shown.fault,
                .can_undo = at_ > 0,
                .can_redo = at_ + 1 < history_.size()};
  for (const Problem* generating : generating_problems()) {
    if (shown.generator && generating == shown.problem)
      view.generator = {static_cast<int>(view.generators.size()), shown.generator->list(), shown.seed};
    view.generators.push_back(generating->title);
  }
  for (const Shelf::File& file : selection.shelf().files()) {
    if (file->own()) view.stored.push_back(file->name);
  }
  if (!shown.instance) return view;
  view.summary = summary_of(*shown.instance);
  const Shelf::File namesake = selection.shelf().named(shown.shelf_name());
  if (namesake && namesake->own() && selection.shelf().holding(*shown.instance) != namesake) {
    view.namesake = namesake->name;
    view.revision = !shown.upload && shown.file == namesake->name;
  }
  return view;
}

}  // namespace swarmlab::web
