#pragma once

#include <memory>

#include "web/protocol/messages.hpp"
#include "web/worker/address.hpp"
#include "web/worker/shelf.hpp"

namespace swarmlab::web {

/// What the user has chosen to run. Each choice makes a new selection, so one that fails with an InputError
/// leaves the old one whole.
class Selection {
 public:
  /// The first problem's defaults.
  Selection();

  Selection at(const Address& address) const;

  Selection with_built_in(const NamedInstance& instance) const {
    return carried_to(instance, study_.algorithm->name);
  }

  /// Only adds to the shelf.
  Selection with_stored(ShelvedFile file) const;

  /// Shelves a file, and runs one of its instances.
  Selection with_file(ShelvedFile file, int part) const;

  /// Where the run is of that file, it moves to the problem's first instance.
  Selection without_file(const std::string& name) const;

  /// These take a place in the menus of setup().
  Selection with_problem(std::size_t option) const;
  Selection with_instance(std::size_t option) const;
  Selection with_algorithm(std::size_t option) const;

  Selection with_setting(const std::string& key, const std::string& value) const;

  /// It replaces the changes after it, which belonged to another future.
  Selection with_change(const Change& change) const;

  Selection with_default_settings() const;
  Selection with_seed(std::uint64_t seed) const;

  /// A run from elsewhere. Unless its instance is built in, that goes on the shelf.
  Selection with_study(const Study& study) const;

  /// By its place in the menu.
  NamedInstance instance_at(std::size_t option) const { return listed_at(option).first; }

  const Study& study() const { return study_; }
  const Shelf& shelf() const { return shelf_; }

  /// The name of the file that the instance comes from. Empty for a built-in.
  std::string file_name() const { return file_ ? file_->name : ""; }

  Setup setup(const Listing& listing) const;

  /// At iteration 0.
  Address address() const;

 private:
  /// An entry of the instance menu, after the built-ins.
  struct Part {
    Shelf::File file;
    int number;
  };

  Selection with(Study study) const;

  /// Keeps the seed and, within one problem, the algorithm and the settings that still make sense.
  Selection carried_to(const NamedInstance& instance, const std::string& algorithm) const;

  std::vector<Part> listed_parts() const;
  std::pair<NamedInstance, Shelf::File> listed_at(std::size_t option) const;
  Menu instance_menu() const;

  Study study_;
  Shelf shelf_;
  Shelf::File file_;
};

}  // namespace swarmlab::web
