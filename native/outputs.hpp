#pragma once

#include <list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "native/commands.hpp"
#include "native/files.hpp"

namespace swarmlab::native {

/// A file that is opened before a run, so that a bad path costs no work. It keeps what it held until the
/// first write, and a new one that is never written is removed again.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view text);

  /// Writes the last of the text, and reports what the system could not write, such as on a full disk.
  void finish(std::string_view text = "");

 private:
  std::string path_;
  bool new_;
  bool written_ = false;
  File file_;
};

/// A command's output files, none of which may be a file that it uses for something else.
class Outputs {
 public:
  /// `use` is what a message calls the file: "the instance". The path "-" is standard input.
  void protect(const std::string& path, std::string use);

  /// Refuses a file that is protected already, and protects it as `flag`'s.
  void claim(const std::string& path, const char* flag);

  /// Opens and claims a file, which lasts as long as this object. Null without a path.
  OutputFile* open(const FlagValue& path, const char* flag);

 private:
  std::vector<std::pair<std::string, std::string>> uses_;
  std::list<OutputFile> files_;
};

}  // namespace swarmlab::native
