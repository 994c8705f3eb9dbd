#include "native/outputs.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>

#include "engine/formats/input_error.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab::native {
namespace {

bool is_new(const std::string& path) {
  std::error_code absent;
  return std::filesystem::symlink_status(path, absent).type() == std::filesystem::file_type::not_found;
}

/// A device or a pipe has nothing to lose.
void empty_if_regular(std::FILE* file, const std::string& path) {
  struct stat status {};
  if (fstat(fileno(file), &status) != 0 || (S_ISREG(status.st_mode) && ftruncate(fileno(file), 0) != 0)) {
    fail_on_file(path, "write the file");
  }
}

}  // namespace

OutputFile::OutputFile(std::string path)
    : path_(std::move(path)), new_(is_new(path_)), file_(std::fopen(path_.c_str(), "ab")) {
  if (!file_) fail_on_file(path_, "write the file");
}

OutputFile::~OutputFile() {
  if (new_ && !written_) std::remove(path_.c_str());
}

void OutputFile::write(std::string_view text) {
  if (!std::exchange(written_, true)) empty_if_regular(file_.get(), path_);
  std::fwrite(text.data(), 1, text.size(), file_.get());
}

void OutputFile::finish(std::string_view text) {
  write(text);
  if (std::fflush(file_.get()) != 0 || std::ferror(file_.get()) != 0) fail_on_file(path_, "write the file");
}

void Outputs::protect(const std::string& path, std::string use) {
  uses_.emplace_back(path == "-" ? "/dev/stdin" : path, std::move(use));
}

void Outputs::claim(const std::string& path, const char* flag) {
  std::error_code absent;
  for (const auto& [other, use] : uses_) {
    if (!std::filesystem::is_regular_file(path, absent) || !std::filesystem::equivalent(path, other, absent))
      continue;
    throw InputError(printable(path),
                     fmt::format("{} names the same file as {}, which would be overwritten", flag, use));
  }
  uses_.emplace_back(path, flag);
}

OutputFile* Outputs::open(const FlagValue& path, const char* flag) {
  if (!path) return nullptr;
  // Only files that exist can be compared, whatever links lead to them.
  OutputFile& file = files_.emplace_back(*path);
  claim(*path, flag);
  return &file;
}

}  // namespace swarmlab::native
