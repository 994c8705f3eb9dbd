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
  return next;
}

Selection Selection::at(const Address& address) const {
  if (!address.file.empty() && !has_file(address.file)) {
    throw InputError(
        fmt::format("this run is of the file {}, which a link does not hold. Open that file to see it",
                    in_quotes(address.file)));
  }
  Study study(address.file.empty() ? instance_named_by(address) : part_of_file(address.part),
              address.algorithm, address.settings, address.seed);
  study.changes = address.changes;
  return with(std::move(study));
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

Selection Selection::with_file(const std::string& name, std::string bytes) const {
  const NamedInstance instance = read_instance(bytes, name);
  Selection next = carried_to(instance, study_.algorithm->name);
  next.file_ = std::make_shared<const File>(File{name, std::move(bytes), instance.problem, instance.count});
  return next;
}

NamedInstance Selection::part_of_file(int part) const {
  return read_instance(file_->bytes, file_->name, {.instance = part});
}

Selection Selection::with_problem(std::size_t option) const {
  return carried_to(default_instance(problems().at(option)), study_.algorithm->name);
}

NamedInstance Selection::instance_at(std::size_t option) const {
  const auto& built_ins = study_.instance.problem->built_ins;
  if (option < built_ins.size()) return built_in_instance(built_ins[option].name).value();
  // The menu may be that of the problem before, where the user was quicker than the worker.
  const auto part = static_cast<int>(option - built_ins.size()) + 1;
  return option >= instance_menu().options.size() || part > most_listed_parts ? study_.instance
                                                                              : part_of_file(part);
}

Selection Selection::with_instance(std::size_t option) const {
  return carried_to(instance_at(option), study_.algorithm->name);
}

Selection Selection::with_study(const Study& study) const {
  if (study.instance.built_in != nullptr) return with(study);
  const NamedInstance& instance = study.instance;
  if (file_ && instance.count == file_->count && part_of_file(instance.number).json() == instance.json())
    return with(study);
  Selection next = with(study);
  next.study_.instance.number = next.study_.instance.count = 1;
  next.file_ = std::make_shared<const File>(
      File{instance.name + ".json", instance.json().dump(), instance.problem, 1});
  return next;
}

std::pair<std::string, std::string> Selection::file() const {
  return file_ ? std::pair(file_->name, file_->bytes) : std::pair<std::string, std::string>();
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
  if (file_ && file_->problem == instance.problem) {
    const auto list = [&](int part) {
      const std::string name = printable(file_->name, 60);
      menu.options.push_back({file_->count == 1 ? name : fmt::format("{} no. {}", name, part), "your file"});
    };
    for (int part = 1; part <= std::min(file_->count, most_listed_parts); ++part) list(part);
    if (instance.number > most_listed_parts) list(instance.number);
  }
  menu.chosen =
      static_cast<int>(instance.built_in != nullptr
                           ? instance.built_in - built_ins.data()
                           : std::ssize(built_ins) + std::min(instance.number - 1, most_listed_parts));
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
              .known = instance.known,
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
