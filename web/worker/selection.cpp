#include "web/worker/selection.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/core/find_named.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/catalogue.hpp"
#include "engine/problems/loading.hpp"

namespace swarmlab::web {
namespace {

/// The address reaches the rest of a longer file.
constexpr int most_listed_parts = 1000;

NamedInstance default_instance(const Problem& problem) {
  return built_in_instance(problem.built_ins.front().name).value();
}

NamedInstance instance_named_by(const Address& address) {
  const Problem& problem =
      address.problem.empty() ? problems().front() : find_named(problems(), address.problem, "problem");
  if (address.instance.empty()) return default_instance(problem);
  if (!address.problem.empty() || !built_in_instance(address.instance)) {
    find_named(problem.built_ins, address.instance, "instance");
  }
  return built_in_instance(address.instance).value();
}

}  // namespace

Selection::Selection() : study_(default_instance(problems().front()), "") {}

Selection Selection::with(Study study) const {
  Selection next = *this;
  next.study_ = std::move(study);
  if (next.study_.instance.built_in != nullptr) next.file_.reset();
  return next;
}

Selection Selection::at(const Address& address) const {
  const Shelf::File file = shelf_.named(address.file);
  if (!address.file.empty() && !file) {
    throw InputError(
        fmt::format("this run is of the file {}, which a link does not hold. Open that file to see it",
                    in_quotes(address.file)));
  }
  Study study(file ? file->part(address.part) : instance_named_by(address), address.algorithm,
              address.settings, address.seed);
  study.changes = address.changes;
  Selection next = with(std::move(study));
  next.file_ = file;
  return next;
}

Selection Selection::carried_to(const NamedInstance& instance, const std::string& algorithm) const {
  if (instance.problem != study_.instance.problem) return with({instance, "", {}, study_.seed});
  Study study(instance, algorithm, {}, study_.seed);
  for (const Parameter& old : study_.parameters.list()) {
    if (old.value != old.standard && study.parameters.allows(old.key, old.value)) {
      study.parameters.set({{old.key, exact_text(old.value)}});
    }
  }
  return with(std::move(study));
}

Selection Selection::with_stored(ShelvedFile file) const {
  Selection next = *this;
  next.shelf_.put(std::move(file));
  return next;
}

Selection Selection::with_file(ShelvedFile file, int part) const {
  Selection next = carried_to(file.part(part), study_.algorithm->name);
  next.file_ = next.shelf_.put(std::move(file));
  return next;
}

Selection Selection::without_file(const std::string& name) const {
  Selection next = file_name() == name
                       ? carried_to(default_instance(*study_.instance.problem), study_.algorithm->name)
                       : *this;
  next.shelf_.remove(name);
  return next;
}

Selection Selection::with_problem(std::size_t option) const {
  return carried_to(default_instance(problems().at(option)), study_.algorithm->name);
}

std::vector<Selection::Part> Selection::listed_parts() const {
  std::vector<Part> parts;
  for (const Shelf::File& file : shelf_.files()) {
    if (file->problem != study_.instance.problem) continue;
    for (int part = 1; part <= std::min(file->count, most_listed_parts); ++part)
      parts.push_back({file, part});
    if (file == file_ && study_.instance.number > most_listed_parts)
      parts.push_back({file, study_.instance.number});
  }
  return parts;
}

std::pair<NamedInstance, Shelf::File> Selection::listed_at(std::size_t option) const {
  const auto& built_ins = study_.instance.problem->built_ins;
  if (option < built_ins.size()) return {built_in_instance(built_ins[option].name).value(), nullptr};
  const std::vector<Part> parts = listed_parts();
  option -= built_ins.size();
  // The menu may be that of the problem before, where the user was quicker than the worker.
  if (option >= parts.size()) return {study_.instance, file_};
  return {parts[option].file->part(parts[option].number), parts[option].file};
}

Selection Selection::with_instance(std::size_t option) const {
  const auto [instance, file] = listed_at(option);
  Selection next = carried_to(instance, study_.algorithm->name);
  next.file_ = file;
  return next;
}

Selection Selection::with_study(const Study& study) const {
  Selection next = with(study);
  NamedInstance& instance = next.study_.instance;
  if (instance.built_in != nullptr) return next;
  next.file_ = shelf_.holding(instance);
  if (next.file_) return next;
  instance.number = instance.count = 1;
  next.file_ = shelf_.holding(instance);
  if (!next.file_) next.file_ = next.shelf_.put(ShelvedFile::of(shelf_.free_name(instance.name), instance));
  return next;
}

Selection Selection::with_algorithm(std::size_t option) const {
  const auto& algorithms = study_.instance.problem->algorithms;
  return option < algorithms.size() ? carried_to(study_.instance, algorithms[option].name) : *this;
}

Selection Selection::with_setting(const std::string& key, const std::string& value) const {
  Study study = study_;
  study.parameters.set({{key, value}});
  study.changes.clear();
  return with(std::move(study));
}

Selection Selection::with_change(const Change& change) const {
  Study study = study_;
  std::erase_if(study.changes, [&](const Change& old) {
    return old.iteration > change.iteration ||
           (old.iteration == change.iteration && old.key == change.key && old.member == change.member);
  });
  study.changes.push_back(change);
  return with(std::move(study));
}

Selection Selection::with_default_settings() const {
  return with({study_.instance, study_.algorithm->name, {}, study_.seed});
}

Selection Selection::with_seed(std::uint64_t seed) const {
  Study study = study_;
  study.seed = seed;
  return with(std::move(study));
}

Menu Selection::instance_menu() const {
  const NamedInstance& instance = study_.instance;
  const auto& built_ins = instance.problem->built_ins;
  Menu menu;
  for (const BuiltIn& built_in : built_ins) menu.options.push_back({built_in.title, built_in.name});
  if (instance.built_in != nullptr) menu.chosen = static_cast<int>(instance.built_in - built_ins.data());
  for (const auto& [file, part] : listed_parts()) {
    if (file == file_ && part == instance.number) menu.chosen = static_cast<int>(menu.options.size());
    const std::string name = printable(file->name, 60);
    menu.options.push_back({file->count == 1 ? name : fmt::format("{} no. {}", name, part),
                            file->own() ? "your own" : file->credit});
  }
  return menu;
}

Setup Selection::setup(const Listing& listing) const {
  const NamedInstance& instance = study_.instance;
  const Problem& problem = *instance.problem;
  Decoder decoder = instance.data->decoder();
  Setup setup{.instances = instance_menu(),
              .parameters = study_.parameters.list(),
              .seed = study_.seed,
              .listing = listing,
              .objective = problem.objective,
              .keys = std::move(decoder.keys),
              .rank_title = decoder.rank_title};
  for (const Problem& listed : problems()) setup.problems.options.push_back({listed.title});
  setup.problems.chosen = static_cast<int>(&problem - problems().data());
  for (const Algorithm& listed : problem.algorithms)
    setup.algorithms.options.push_back({listed.title, listed.summary});
  setup.algorithms.chosen = static_cast<int>(study_.algorithm - problem.algorithms.data());
  for (const NamedPlan& landmark : instance.data->landmarks()) setup.landmarks.push_back(landmark.title);
  setup.instance = instance.name;
  setup.file_stem =
      fmt::format("{}-{}-seed{}", printable(instance.name, 60), study_.algorithm->name, study_.seed);
  setup.explains = decoder.explain != nullptr;
  Parameters all;
  for (const Algorithm& listed : problem.algorithms) {
    const Parameters own = listed.parameters(*instance.data);
    for (const Parameter& parameter : own.list()) {
      if (!all.has(parameter.key)) all += {parameter};
    }
  }
  setup.sweepable = all.list();
  setup.writes_solution = problem.write_solution != nullptr;
  setup.by_hand = problem.planner != nullptr;
  return setup;
}

Address Selection::address() const {
  const NamedInstance& instance = study_.instance;
  Address address{.problem = instance.problem->name,
                  .part = instance.number,
                  .algorithm = study_.algorithm->name,
                  .seed = study_.seed,
                  .settings = study_.parameters.changed(),
                  .changes = study_.changes};
  if (instance.built_in != nullptr) {
    address.instance = instance.built_in->name;
  } else {
    address.file = file_->name;
  }
  return address;
}

}  // namespace swarmlab::web
