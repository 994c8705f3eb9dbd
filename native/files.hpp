#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace swarmlab::native {

struct CloseFile {
  void operator()(std::FILE* file) const {
    if (file != stdin) std::fclose(file);
  }
};

/// What messages call a path; "-" is standard input.
std::string display_name(const std::string& path);

/// A file's bytes, or just enough of them to show that it is past the size limit.
std::string read_file(const std::string& path);

/// A file that is opened before a run, so that a bad path costs no work.
class OutputFile {
 public:
  explicit OutputFile(std::string path);

  void write(std::string_view text);

  /// Reports what the system could not write, such as on a full disk.
  void finish();

 private:
  std::string path_;
  std::unique_ptr<std::FILE, CloseFile> file_;
};

}  // namespace swarmlab::native
