#pragma once

#include "web/protocol/desk.hpp"
#include "web/worker/shelf.hpp"

namespace swarmlab::web {

/// A file as it came.
struct Upload {
  /// A workbook has one for each sheet, and any other file just one.
  struct Page {
    std::string title;
    std::string bytes;
  };

  std::string name;
  std::vector<Page> pages;
};

/// Data on its way to being an instance. Whatever is wrong with it is held in `fault`, and never thrown.
struct Draft {
  static Draft of_upload(Upload upload);

  /// `file` is the name under which it is stored, if it is.
  static Draft of_instance(NamedInstance instance, const std::string& file);

  static Draft generated(const Problem& problem, const Parameters& parameters, std::int64_t seed);

  /// Reads the upload anew.
  void answer(int question, const std::string& value);

  /// Reads the sheet anew, after an edit.
  void reread();

  /// Whether the upload cannot be read, and there is nothing to ask about it.
  bool hopeless() const { return !fault.words.empty() && questions.empty(); }

  /// What to shelve under this name, and which of its parts the instance is.
  std::pair<ShelvedFile, int> to_shelve(const std::string& name) const;

  /// The name that suits it on the shelf.
  std::string shelf_name() const;

  /// The start of an upload that has not become a sheet.
  std::vector<std::string> excerpt() const;

  std::size_t cells() const { return sheet.rows.size() * sheet.columns.size(); }

  std::string origin;
  std::shared_ptr<const Upload> upload;
  std::vector<Answered> questions;
  std::optional<Parameters> generator;
  std::int64_t seed = 1;
  std::string file;        ///< Where it is one instance from a file: that file's name, …
  std::string first_name;  ///< … and the name that the instance had in it.

  const Problem* problem = nullptr;
  Sheet sheet;
  bool whole = true;  ///< A huge sheet is cut down to its corner, and cannot be edited.
  bool edited = false;
  std::vector<std::string> warnings;
  std::vector<std::string> notes;
  std::optional<NamedInstance> instance;
  DeskView::Fault fault;

 private:
  void take(const NamedInstance& read);
  void read_upload();
  void offer(const Question& question);
  const Upload::Page& page() const;
  Assignments answers() const;
};

}  // namespace swarmlab::web
