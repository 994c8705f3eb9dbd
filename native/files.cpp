#include "native/files.hpp"

#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>

#include "engine/formats/encoding.hpp"
#include "engine/formats/input_error.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab::native {

void fail_on_file(const std::string& path, const char* action) {
  const std::string reason = std::strerror(errno);
  throw InputError(printable(path), std::string("cannot ") + action + ": " + reason);
}

bool may_exist(const std::string& path) {
  std::error_code unreadable;
  return std::filesystem::exists(path, unreadable) || unreadable;
}

std::string display_name(const std::string& path) {
  return path == "-" ? "stdin" : path;
}

std::string read_file(const std::string& path) {
  const File file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"));
  if (!file) fail_on_file(path, "open the file");
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (bytes.size() <= file_size_limit && std::feof(file.get()) == 0) {
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
    if (std::ferror(file.get()) != 0) fail_on_file(display_name(path), "read the file");
  }
  return bytes;
}

}  // namespace swarmlab::native
