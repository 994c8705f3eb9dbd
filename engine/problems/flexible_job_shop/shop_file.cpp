#include "engine/problems/flexible_job_shop/shop_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/formats/input_error.hpp"
#include "engine/formats/number_list.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/flexible_job_shop/instance.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

using Listed = std::vector<ListedNumber>;
using Lines = std::vector<std::string_view>;

enum class Layout : std::uint8_t { flexible, classical };

/// The numbers of lines first..end-1 without their comments, placed by their lines in the whole file.
Listed numbers_in(const Lines& lines, std::size_t first, std::size_t end) {
  std::string text(first, '\n');
  for (std::size_t line = first; line < end; ++line)
    text.append(lines[line].substr(0, lines[line].find('#'))) += '\n';
  return read_number_list(text);
}

/// Takes the numbers in turn, under one layout.
class JobReader {
 public:
  /// With `wrapped`, a job may go on over several lines. It still has to end with one.
  JobReader(const Listed& numbers, Layout layout, bool wrapped)
      : numbers_(numbers), layout_(layout), wrapped_(wrapped) {}

  /// Returns false where the numbers do not fit, and error() says why.
  bool read() {
    try {
      read_all();
    } catch (const InputError& error) {
      error_ = error.what();
    }
    return error_.empty();
  }

  const std::string& error() const { return error_; }
  std::size_t jobs_read() const { return jobs_.size(); }

  /// Machines count from 0 where one is 0, and from 1 where one has the declared number. Otherwise custom
  /// decides.
  Json fields(Notes& notes) {
    const bool from_one = line_of_last_ > 0 || (line_of_zero_ == 0 && layout_ == Layout::flexible);
    notes.say(layout_ == Layout::flexible ? "A flexible job shop (.fjs)."
                                          : "A classical job shop: each operation has one machine.");
    if (!from_one) notes.say("The file counts machines from 0; Swarmlab counts them from 1.");
    for (Routing& job : jobs_) {
      for (auto& alternatives : job) {
        for (Alternative& alternative : alternatives) alternative.machine -= from_one ? 1 : 0;
      }
    }
    return fields_of(machines_, jobs_);
  }

 private:
  void read_all() {
    const int jobs = whole("the number of jobs", 1, most_jobs);
    machines_ = whole("the number of machines", 1, most_machines);
    // The mean number of machines for an operation is often wrong, and not needed.
    if (!at_line_end()) ++next_;
    while (std::ssize(jobs_) < jobs) {
      subject_.clear();
      if (next_ == numbers_.size()) {
        fail(fmt::format("the file ends after {}, but declares {}", counted(jobs_.size(), "job"),
                         readable(jobs)));
      }
      jobs_.push_back(read_job());
    }
    subject_.clear();
    if (next_++ < numbers_.size())
      fail(fmt::format("this line is left over after the {} declared", counted(jobs, "job")));
  }

  Routing read_job() {
    job_start_ = next_;
    subject_ = fmt::format("job {}: ", jobs_.size() + 1);
    const int count =
        layout_ == Layout::classical ? machines_ : whole("the number of operations", 1, most_operations);
    Routing job;
    while (std::ssize(job) < count) {
      subject_ = fmt::format("job {}, operation {} of {}: ", jobs_.size() + 1, job.size() + 1, count);
      if (++operations_ > most_operations)
        fail("a shop may have at most " + counted(most_operations, "operation"));
      job.push_back(read_operation());
    }
    int extra = 0;
    for (; !at_line_end(); ++next_) ++extra;
    subject_ = fmt::format("job {}: ", jobs_.size() + 1);
    if (extra > 0) {
      fail(fmt::format("{} {} left over after its {}", counted(extra, "number"), extra == 1 ? "is" : "are",
                       counted(count, "operation")));
    }
    if (!doubt_.empty()) throw InputError(doubt_);
    return job;
  }

  std::vector<Alternative> read_operation() {
    const int count = layout_ == Layout::classical ? 1 : whole("the number of machines", 1, machines_);
    options_ += count;
    if (options_ > most_options) fail("a shop may have at most " + counted(most_options, "choice"));
    std::vector<Alternative> alternatives;
    while (std::ssize(alternatives) < count) {
      const int machine = read_machine();
      for (const Alternative& earlier : alternatives) {
        if (earlier.machine == machine) doubt(fmt::format("machine {} is listed twice", machine));
      }
      const double time = take("a time");
      if (time < 0 || time > longest_time) {
        fail(fmt::format("a time must be from 0 to {}, not {}", readable(longest_time), time));
      }
      alternatives.push_back({machine, time});
    }
    return alternatives;
  }

  int read_machine() {
    const int machine = whole("a machine", 0, static_cast<int>(longest_time));
    if (machine > machines_)
      doubt(fmt::format("there is no machine {} among {}", machine, counted(machines_, "machine")));
    if (machine == 0) line_of_zero_ = line();
    if (machine == machines_) line_of_last_ = line();
    if (line_of_zero_ > 0 && line_of_last_ > 0) {
      doubt(fmt::format("machines 0 (line {}) and {} (line {}) cannot both be among {}", line_of_zero_,
                        machines_, line_of_last_, counted(machines_, "machine")));
    }
    return machine;
  }

  double take(const char* what) {
    if (next_ == numbers_.size() || (at_line_end() && next_ != job_start_ && !wrapped_)) {
      fail(fmt::format("{} is missing at the end of the line", what));
    }
    return numbers_[next_++].value;
  }

  int whole(const char* what, int low, int high) {
    const double value = take(what);
    if (value != std::floor(value) || value < low || value > high) {
      fail(fmt::format("{} must be a whole number from {} to {}, not {}", what, low, readable(high), value));
    }
    return static_cast<int>(value);
  }

  bool at_line_end() const { return next_ == numbers_.size() || numbers_[next_].starts_line; }
  int line() const { return numbers_[next_ - 1].line; }

  std::string placed(const std::string& cause) const {
    return fmt::format("line {}: {}{}", line(), subject_, cause);
  }
  [[noreturn]] void fail(const std::string& cause) const { throw InputError(placed(cause)); }

  /// A fault that waits for the job's end, because a wrong count of numbers would explain it better.
  void doubt(const std::string& cause) {
    if (doubt_.empty()) doubt_ = placed(cause);
  }

  const Listed& numbers_;
  Layout layout_;
  bool wrapped_;
  std::size_t next_ = 0;
  std::size_t job_start_ = 0;
  std::string subject_;
  std::string doubt_;
  std::string error_;
  int machines_ = 0;
  int operations_ = 0;
  int options_ = 0;
  int line_of_zero_ = 0;
  int line_of_last_ = 0;
  std::vector<Routing> jobs_;
};

/// Whether most jobs have a classical line's length, for a damaged file to get the right message.
bool looks_classical(const Listed& numbers, const std::vector<int>& widths) {
  const auto fitting = std::count_if(widths.begin() + 1, widths.end(),
                                     [&](int width) { return width == 2 * numbers[1].value; });
  return 2 * fitting >= std::ssize(widths) - 1;
}

/// `said` is the layout's name, or empty.
Json read_shop(const Listed& numbers, const std::string& said, Notes& notes) {
  const bool said_classical = said == "classical";
  const std::vector<int> widths = widths_of(numbers);
  const bool spare_lines = static_cast<double>(widths.size() - 1) > numbers[0].value;
  std::string error;
  for (const bool wrapped : {false, true}) {
    if (wrapped && !spare_lines) break;
    JobReader flexible(numbers, Layout::flexible, wrapped);
    JobReader classical(numbers, Layout::classical, wrapped);
    const bool is_flexible = !said_classical && flexible.read();
    const bool is_classical = said != "flexible" && classical.read() && (said_classical || widths[0] == 2);
    if (is_flexible && is_classical) {
      throw InputError(fmt::format("line {}: this reads both as a classical job shop and as a flexible one",
                                   numbers[0].line),
                       Question{"Which kind of job shop is this?",
                                "shop",
                                {{"Flexible: each operation lists its machines", "flexible"},
                                 {"Classical: one machine for each operation", "classical"}}});
    }
    if (is_flexible) return flexible.fields(notes);
    if (is_classical) return classical.fields(notes);
    if (wrapped) break;
    const bool may_be_classical = said != "flexible";
    if (may_be_classical && classical.error().empty()) {
      error =
          fmt::format("line {}: the jobs are classical, so the third number is left over", numbers[0].line);
    } else if (said_classical || (may_be_classical && looks_classical(numbers, widths) &&
                                  classical.jobs_read() >= flexible.jobs_read())) {
      error = classical.error() + " (read as a classical job shop)";
    } else {
      error = flexible.error() + " (read as a flexible job shop)";
    }
  }
  throw InputError(error);
}

/// Whether the line holds two or three numbers and nothing else.
bool is_shop_header(std::string_view line) {
  try {
    const std::size_t count = read_number_list(line.substr(0, line.find('#'))).size();
    return count == 2 || count == 3;
  } catch (const InputError&) {
    return false;
  }
}

/// In the OR-Library's file, each instance has a line "instance NAME" between rules of plus signs, and a
/// description.
std::vector<Listed> library_sections(const Lines& lines) {
  const auto is_rule = [](std::string_view line) { return trimmed(line).starts_with("+++"); };
  const auto is_title = [](std::string_view line) { return trimmed(line).starts_with("instance "); };
  std::vector<Listed> sections;
  if (std::none_of(lines.begin(), lines.end(), is_rule)) return sections;
  for (auto title = std::find_if(lines.begin(), lines.end(), is_title); title != lines.end();) {
    const auto next = std::find_if(title + 1, lines.end(), is_title);
    const auto header = std::find_if(title, next, is_shop_header);
    if (header != next) {
      sections.push_back(
          numbers_in(lines, header - lines.begin(), std::find_if(header, next, is_rule) - lines.begin()));
    }
    title = next;
  }
  return sections;
}

}  // namespace

std::optional<Collection> read_shop_file(std::string_view text, const ReadOptions& options) {
  std::string said = options.answered("shop");
  const bool asked_for = !options.problem.empty() || !said.empty();
  if (options.jobs && !asked_for) return {};
  const Lines lines = split(text, '\n');
  if (std::vector<Listed> sections = library_sections(lines); !sections.empty()) {
    const auto count = static_cast<int>(sections.size());
    return Collection{count, [all = std::move(sections)](int index, Reading& reading) {
                        return read_shop(all[index], "classical", reading.notes);
                      }};
  }
  const auto header = std::find_if(lines.begin(), lines.end(), [](std::string_view line) {
    return !trimmed(line).empty() && !trimmed(line).starts_with('#');
  });
  if (header == lines.end() || !is_shop_header(*header)) return {};
  Listed numbers = numbers_in(lines, 0, lines.size());
  // Lines that are all as short as the first are some other problem's table.
  const std::vector<int> widths = widths_of(numbers);
  if (!asked_for && *std::max_element(widths.begin(), widths.end()) == widths[0]) return {};
  if (!asked_for && has_matrix_shape(numbers)) return {};
  const auto says_classical = [](std::string_view line) { return trimmed(line) == "# classical"; };
  if (said.empty() && std::any_of(lines.begin(), lines.end(), says_classical)) said = "classical";
  return Collection{1, [said, all = std::move(numbers)](int, Reading& reading) {
                      return read_shop(all, said, reading.notes);
                    }};
}

}  // namespace swarmlab::flexible_job_shop
