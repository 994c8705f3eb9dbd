#pragma once

#include <memory>

#include "web/protocol/messages.hpp"
#include "web/worker/address.hpp"

namespace swarmlab::web {

/// What the user has chosen to run. Each choice makes a new selection, so one that fails with an InputError
/// leaves the old one whole.
class Selection {
 public:
  /// The first problem's defaults.
  Selection();

  Selection at(const Address& address) const;
  Selection with_file(const std::string& name, std::string bytes) const;

  /// These take a place in the menus of setup().
  Selection with_problem(std::size_t option) const;
  Selection with_instance(std::size_t option) const;
  Selection with_algorithm(std::size_t option) const;

  Selection with_setting(const std::string& key, const std::string& value) const;

  /// It replaces the changes after it, which belonged to another future.
  Selection with_change(const Change& change) const;

  Selection with_default_settings() const;
  Selection with_seed(std::uint64_t seed) const;

  /// A run from elsewhere. Unless its instance is built in, that becomes the user's file.
  Selection with_study(const Study& study) const;

  /// By its place in the menu.
  NamedInstance instance_at(std::size_t option) const;

  /// The name and bytes of the file opened last, or two empty strings.
  std::pair<std::string, std::string> file() const;

  const Study& study() const { return study_; }
  bool has_file(const std::string& name) const { return file_ && file_->name == name; }

  Setup setup(const Listing& listing) const;

  /// At iteration 0.
  Address address() const;

 private:
  /// The file opened last. It stays in the menu of its problem's instances.
  struct File {
    std::string name;
    std::string bytes;
    const Problem* problem;
    int count;
  };

  Selection with(Study study) const;

  /// Keeps the seed and, within one problem, the algorithm and the settings that still make sense.
  Selection carried_to(const NamedInstance& instance, const std::string& algorithm) const;

  NamedInstance part_of_file(int part) const;
  Menu instance_menu() const;

  Study study_;
  std::shared_ptr<const File> file_;
};

}  // namespace swarmlab::web
