#include "native/files.hpp"

#include <array>
#include <cerrno>
#include <cstring>

#include "engine/formats/input_error.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab::native {
namespace {

[[noreturn]] void fail(const std::string& path, const char* action) {
  const std::string reason = std::strerror(errno);
  throw InputError(printable(path), std::string("cannot ") + action + " the file: " + reason);
}

}  // namespace

std::string display_name(const std::string& path) {
  return path == "-" ? "stdin" : path;
}

std::string read_file(const std::string& path) {
  const std::unique_ptr<std::FILE, CloseFile> file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"));
  if (!file) fail(path, "open");
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (bytes.size() <= file_size_limit && std::feof(file.get()) == 0) {
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
    if (std::ferror(file.get()) != 0) fail(display_name(path), "read");
  }
  return bytes;
}

OutputFile::OutputFile(std::string path) : path_(std::move(path)), file_(std::fopen(path_.c_str(), "wb")) {
  if (!file_) fail(path_, "write");
}

void OutputFile::write(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), file_.get());
}

void OutputFile::finish() {
  if (std::fflush(file_.get()) != 0 || std::ferror(file_.get()) != 0) fail(path_, "write");
}

}  // namespace swarmlab::native
