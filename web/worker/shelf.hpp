#pragma once

#include <memory>

#include "engine/core/study.hpp"

namespace swarmlab::web {

/// An instance of the user's own, or a file that holds several.
struct OwnFile {
  std::string name;
  std::string text;
  const Problem* problem = nullptr;
  int count = 1;
  Assignments answers;  ///< To what the text leaves open.
  std::string credit;   ///< The makers of a public set that was packed into the page.

  /// As instance JSON, which leaves nothing open.
  static OwnFile of(std::string name, const NamedInstance& instance);

  /// The form in which the browser stores it under its name. A damaged or newer record is an InputError.
  static OwnFile from_record(const std::string& name, const std::string& record);
  std::string record() const;

  /// From 1.
  NamedInstance part(int number) const;
};

/// The user's files by name, then the public sets. Copies share the files.
class Shelf {
 public:
  using File = std::shared_ptr<const OwnFile>;

  const std::vector<File>& files() const { return files_; }
  File named(std::string_view name) const;

  /// The file that has this instance in the same place.
  File holding(const NamedInstance& instance) const;

  /// `name`, numbered where it is taken.
  std::string free_name(const std::string& name) const;

  /// In place of any namesake. A full shelf is an InputError.
  File put(OwnFile file);
  void remove(std::string_view name);

 private:
  std::vector<File> files_;
};

}  // namespace swarmlab::web
