#pragma once

#include <cstdio>
#include <memory>
#include <string>

namespace swarmlab::native {

struct CloseFile {
  void operator()(std::FILE* file) const {
    if (file != stdin) std::fclose(file);
  }
};

using File = std::unique_ptr<std::FILE, CloseFile>;

/// Throws an InputError with the system's reason. `action` is what could not be done: "read the file".
[[noreturn]] void fail_on_file(const std::string& path, const char* action);

/// What messages call a path; "-" is standard input.
std::string display_name(const std::string& path);

/// Also true where the system will not say, so that opening the file gives the reason.
bool may_exist(const std::string& path);

/// A file's bytes, or just enough of them to show that it is past the size limit.
std::string read_file(const std::string& path);

}  // namespace swarmlab::native
