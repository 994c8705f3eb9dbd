#include "engine/experiment/experiment.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "engine/core/find_named.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/catalogue.hpp"
#include "engine/problems/loading.hpp"

namespace swarmlab::experiments {
namespace {

std::string bytes_of(const Source& source, const std::string& needs, const FileReader& read_file) {
  if (source.kind != Source::Kind::file) return source.name;
  try {
    if (!read_file) throw InputError(printable(source.name), "no such file");
    return read_file(source.name);
  } catch (const InputError& error) {
    if (needs.empty()) throw;
    throw InputError(fmt::format("{}. {}", error.what(), printable(needs, 600)));
  }
}

std::vector<NamedInstance> instances_of(const Source& source, const std::string& bytes) {
  const auto load = [&](int number) {
    if (source.kind == Source::Kind::generated) {
      return generate_instance(find_named(problems(), source.name, "problem"), source.settings, number);
    }
    ReadOptions options = source.reading;
    options.instance = number;
    if (source.kind != Source::Kind::built_in) {
      return read_instance(bytes, source.kind == Source::Kind::file ? source.name : "inline", options);
    }
    if (auto built_in = built_in_instance(source.name, options)) return std::move(*built_in);
    throw InputError(fmt::format(R"(no built-in instance is called {}; a file is given as {{"file": PATH}})",
                                 in_quotes(source.name)));
  };
  std::vector<NamedInstance> instances;
  const std::string numbers = source.numbers.empty() ? fmt::format("1-{}", load(1).count) : source.numbers;
  for (const int number : numbers_in("a number", numbers)) instances.push_back(load(number));
  return instances;
}

/// What instances numbered "wt40-1", "wt40-2" or "…-seed-1" have in common.
std::string family_of(const Source& source, const NamedInstance& instance) {
  return instance.name.substr(0,
                              instance.name.rfind(source.kind == Source::Kind::generated ? "-seed-" : "-"));
}

std::string settings_text(const Assignments& settings) {
  std::string text;
  for (const auto& [key, value] : settings) text += fmt::format(" {}={}", key, value);
  return text;
}

template <class Labelled>
void make_labels_unique(std::vector<Labelled>& entries) {
  std::set<std::string> taken;
  std::map<std::string, int> copies;
  for (Labelled& entry : entries) {
    const std::string plain = entry.label;
    while (!taken.insert(entry.label).second)
      entry.label = fmt::format("{} ({})", plain, ++copies[plain] + 1);
  }
}

void check_sweeps(const std::vector<Sweep>& sweeps) {
  if (sweeps.size() > 2) throw InputError("a sweep takes one or two parameters");
  if (sweeps.size() == 2 && sweeps[0].parameter == sweeps[1].parameter) {
    throw InputError(fmt::format("the sweep names {} twice", in_quotes(sweeps[0].parameter)));
  }
  for (const Sweep& sweep : sweeps) {
    if (std::set<double>(sweep.values.begin(), sweep.values.end()).size() < sweep.values.size()) {
      throw InputError(fmt::format("the sweep of {} repeats a value", in_quotes(sweep.parameter)));
    }
  }
}

void add_text(Digest& digest, std::string_view text) {
  digest.add(static_cast<int>(text.size()));
  for (const unsigned char byte : text) digest.add(int{byte});
}

Parameters parameters_of(const NamedInstance& instance, const std::string& algorithm) {
  return Study(instance, algorithm).parameters;
}

}  // namespace

Experiment::Experiment(Design design, const FileReader& read_file) : design_(std::move(design)) {
  check_sweeps(design_.sweeps);
  for (int source = 0; source < std::ssize(design_.sources); ++source) add_subjects(source, read_file);
  for (int entrant = 0; entrant < std::ssize(design_.entrants); ++entrant) add_variants(entrant);
  make_labels_unique(subjects_);
  make_labels_unique(variants_);
  check_size();
  check_settings();
  check_trials();
}

void Experiment::add_subjects(int source, const FileReader& read_file) {
  const Source& origin = design_.sources[source];
  const std::string bytes = bytes_of(origin, design_.needs, read_file);
  const std::vector<NamedInstance> instances = instances_of(origin, bytes);
  const std::string cut = origin.reading.customers ? fmt::format(".{}", *origin.reading.customers) : "";
  std::string group = origin.group;
  if (group.empty())
    group = (instances.size() > 1 ? family_of(origin, instances[0]) : instances[0].name) + cut;
  const auto place = static_cast<int>(std::find(groups_.begin(), groups_.end(), group) - groups_.begin());
  if (place == std::ssize(groups_)) groups_.push_back(group);
  for (const NamedInstance& instance : instances) {
    std::string label = instance.name + cut;
    // A generated instance's name spells out every setting.
    if (origin.kind == Source::Kind::generated && !origin.group.empty()) {
      label = fmt::format("{} #{}", group, label.substr(label.rfind('-') + 1));
    }
    subjects_.push_back({instance, label, place, source});
  }
  if (subjects_.size() > most_instances) {
    throw InputError("an experiment takes at most " + counted(most_instances, "instance"));
  }
}

void Experiment::add_variants(int entrant) {
  const Entrant& entry = design_.entrants[entrant];
  const std::string name =
      entry.label.empty() ? entry.algorithm + settings_text(entry.settings) : entry.label;
  std::vector<Assignments> points(1);
  for (const Sweep& sweep : design_.sweeps) {
    std::vector<Assignments> longer;
    for (const Assignments& point : points) {
      for (const double value : sweep.values) {
        longer.emplace_back(point).emplace_back(sweep.parameter, exact_text(value));
      }
      if (longer.size() > most_variants) break;
    }
    points = std::move(longer);
  }
  const bool nameless = design_.entrants.size() == 1 && !design_.sweeps.empty();
  for (const Assignments& point : points) {
    Variant variant{nameless ? settings_text(point).substr(1) : name + settings_text(point), entrant,
                    entry.settings};
    variant.settings.insert(variant.settings.end(), point.begin(), point.end());
    variants_.push_back(std::move(variant));
  }
  if (variants_.size() > most_variants) {
    throw InputError(
        fmt::format("the algorithms and the sweep make more than {} combinations", readable(most_variants)));
  }
}

void Experiment::check_size() const {
  if (subjects_.empty() || variants_.empty() || design_.seeds < 1) {
    throw InputError("an experiment needs an instance, an algorithm and a seed");
  }
  const double runs = static_cast<double>(subjects_.size() * variants_.size()) * design_.seeds;
  if (runs > most_trials) {
    throw InputError(
        fmt::format("this makes {}; the limit is {}", counted(runs, "run"), readable(most_trials)));
  }
  const auto known = [](const Subject& subject) { return subject.instance.known.has_value(); };
  if (design_.stop_at_known && std::none_of(subjects_.begin(), subjects_.end(), known)) {
    throw InputError("the target is best-known, but no value is known for any of the instances");
  }
}

void Experiment::check_settings() const {
  for (const auto& setting : design_.settings) {
    const auto used_on = [&](const Subject& subject) {
      return std::any_of(design_.entrants.begin(), design_.entrants.end(), [&](const Entrant& entrant) {
        return parameters_of(subject.instance, entrant.algorithm).has(setting.first);
      });
    };
    if (std::any_of(subjects_.begin(), subjects_.end(), used_on)) continue;
    // This fails, and lists the keys that the first algorithm does have.
    parameters_of(subjects_[0].instance, design_.entrants[0].algorithm).set({setting});
  }
}

void Experiment::check_trials() {
  Digest digest;
  digest.add_all(design_.seeds, static_cast<double>(design_.first_seed));
  for (int number = 0; number < trials() / design_.seeds; ++number) {
    const Trial first = trial(number);
    const Subject& subject = subjects_[first.subject];
    within(fmt::format("{} on {}", printable(variants_[first.variant].label), printable(subject.label)), [&] {
      const Study run = study(first);
      // An exact method refuses a large instance as it starts.
      run.start();
      const Limits stops = limits(first, run);
      add_text(digest, fmt::format("{} {:x} {}", subject.instance.problem->name,
                                   subject.instance.data->fingerprint(), run.algorithm->name));
      for (const Parameter& parameter : run.parameters.list()) digest.add(parameter.value);
      digest.add_all(static_cast<double>(stops.iterations), static_cast<double>(stops.evaluations),
                     stops.target, budget(first).seconds.value_or(0));
    });
    timed_ = timed_ || budget(first).seconds;
  }
  fingerprint_ = fmt::format("{:016x}", digest.hash());
}

Trial Experiment::trial(int number) const {
  const auto variants = static_cast<int>(variants_.size());
  const auto subjects = static_cast<int>(subjects_.size());
  return {number, number / variants % subjects, number % variants,
          static_cast<std::uint64_t>(design_.first_seed + number / variants / subjects)};
}

Study Experiment::study(const Trial& trial) const {
  const Variant& variant = variants_[trial.variant];
  Study study(subjects_[trial.subject].instance, design_.entrants[variant.entrant].algorithm, {}, trial.seed);
  for (const auto& setting : design_.settings) {
    if (study.parameters.has(setting.first)) study.parameters.set({setting});
  }
  study.parameters.set(variant.settings);
  return study;
}

const Budget& Experiment::budget(const Trial& trial) const {
  const auto& of_entrant = design_.entrants[variants_[trial.variant].entrant].budget;
  const auto& of_source = design_.sources[subjects_[trial.subject].source].budget;
  if (of_entrant) return *of_entrant;
  return of_source ? *of_source : design_.budget;
}

Limits Experiment::limits(const Trial& trial, const Study& study) const {
  Limits limits = budget(trial).limits(study.default_iterations());
  if (design_.target) limits.target = *design_.target;
  if (design_.stop_at_known && study.instance.known) limits.target = reach_of(study.instance.known->value);
  return limits;
}

double reach_of(double value) {
  return value + std::max(1e-9, 1e-12 * std::abs(value));
}

int shard_of(int trial, int shards) {
  // Dealing each round from another start keeps a shard from getting one variant only.
  const std::uint64_t start = Random::mix(static_cast<std::uint64_t>(trial / shards));
  return static_cast<int>((start % shards + trial) % shards);
}

}  // namespace swarmlab::experiments
