#include "native/journal_file.hpp"

#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>

#include "engine/experiment/journal.hpp"
#include "engine/formats/encoding.hpp"
#include "engine/formats/input_error.hpp"

namespace swarmlab::native {
namespace {

using experiments::Experiment;
using experiments::Records;

/// The part of a journal that comes before any torn line.
struct SoundPart {
  off_t bytes = 0;
  bool ended = true;
  bool has_heading = false;
};

SoundPart read_lines(std::FILE* file, const std::string& path, const Experiment& experiment,
                     Records& records) {
  experiments::JournalReader reader(experiment, records);
  SoundPart sound;
  for (bool ended = true; ended;) {
    std::string line;
    int byte = 0;
    while (line.size() < file_size_limit && (byte = std::getc(file)) != EOF && byte != '\n') {
      line += static_cast<char>(byte);
    }
    if (std::ferror(file) != 0) fail_on_file(path, "read the journal");
    ended = byte != EOF;
    if (!within(printable(path), [&] { return reader.read(line, ended); })) break;
    sound.bytes += static_cast<off_t>(line.size()) + (ended ? 1 : 0);
    sound.ended = ended || line.empty();
  }
  sound.has_heading = reader.has_heading();
  return sound;
}

}  // namespace

void read_journal(const std::string& path, const Experiment& experiment, Records& records) {
  const File file(std::fopen(path.c_str(), "rb"));
  if (!file) fail_on_file(path, "open the journal");
  read_lines(file.get(), path, experiment, records);
}

JournalFile::JournalFile(std::string path, const Experiment& experiment, Records& records)
    : path_(std::move(path)), file_(std::fopen(path_.c_str(), "a+b")) {
  if (!file_) fail_on_file(path_, "open the journal");
  if (!std::filesystem::is_regular_file(path_))
    throw InputError(printable(path_), "a journal must be a file");
  // Some cluster file systems have no locks at all, which is no reason to stop.
  if (flock(fileno(file_.get()), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    throw InputError(printable(path_), "another swarmlab is writing this journal; give each shard its own");
  }
  if (std::fseek(file_.get(), 0, SEEK_SET) != 0) fail_on_file(path_, "read the journal");
  const SoundPart sound = read_lines(file_.get(), path_, experiment, records);
  if (ftruncate(fileno(file_.get()), sound.bytes) != 0) fail_on_file(path_, "write the journal");
  std::fseek(file_.get(), 0, SEEK_END);
  if (!sound.ended) write("\n");
  if (!sound.has_heading) write(journal_heading(experiment));
}

void JournalFile::append(const experiments::Record& record) {
  write(journal_line(record));
}

void JournalFile::write(const std::string& text) {
  if (std::fwrite(text.data(), 1, text.size(), file_.get()) != text.size() || std::fflush(file_.get()) != 0) {
    fail_on_file(path_, "write the journal");
  }
}

}  // namespace swarmlab::native
