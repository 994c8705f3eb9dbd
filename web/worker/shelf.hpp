#pragma once

#include <memory>

#include "engine/core/study.hpp"

namespace swarmlab::web {

/// One instance or several, of the user's own or from a public set.
struct ShelvedFile {
  std::string name;
  std::string text;
  const Problem* problem = nullptr;
  int count = 1;
  Assignments answers;  ///< To what the text leaves open.
  std::string credit;   ///< The makers of a public set that was packed into the page.

  bool own() const { return credit.empty(); }

  /// As instance JSON, which leaves nothing open.
  static ShelvedFile of(std::string name, const NamedInstance& instance);

  /// The form in which the browser stores it under its name. A damaged or newer record is an InputError.
  static ShelvedFile from_record(const std::string& name, const std::string& record);
  std::string record() const;

  /// From 1.
  NamedInstance part(int number) const;
};

/// The user's files by name, then the public sets. Copies share the files.
class Shelf {
 public:
  using File = std::shared_ptr<const ShelvedFile>;

  const std::vector<File>& files() const { return files_; }
  File named(std::string_view name) const;

  /// The file that has this instance in the same place.
  File holding(const NamedInstance& instance) const;

  /// `name`, numbered where it is taken.
  std::string free_name(const std::string& name) const;

  /// In place of any namesake. A full shelf is an InputError.
  File put(ShelvedFile file);
  void remove(std::string_view name);

 private:
  std::vector<File> files_;
};

}  // namespace swarmlab::web
