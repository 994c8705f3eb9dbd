#include "engine/problems/weighted_tardiness/or_library.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/formats/input_error.hpp"
#include "engine/formats/number_list.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/weighted_tardiness/instance.hpp"

namespace swarmlab::weighted_tardiness {
namespace {

using Numbers = std::vector<ListedNumber>;

/// Whether every block of `jobs` numbers starts a line, and all are broken into lines alike.
bool lines_agree(const Numbers& numbers, std::size_t jobs) {
  for (std::size_t at = jobs; at < numbers.size(); ++at) {
    if (numbers[at].starts_line != numbers[at - jobs].starts_line) return false;
  }
  return true;
}

/// Whether the instance at `start` has the library's ranges: weights from 1 to 10, and some longer time.
bool ranges_agree(const Numbers& numbers, std::size_t start, std::size_t jobs) {
  const auto small = [](const ListedNumber& number) { return number.value >= 1 && number.value <= 10; };
  const ListedNumber* times = numbers.data() + start;
  return std::all_of(times + jobs, times + 2 * jobs, small) && !std::all_of(times, times + jobs, small);
}

bool all_ranges_agree(const Numbers& numbers, std::size_t jobs) {
  for (std::size_t start = 0; start < numbers.size(); start += 3 * jobs) {
    if (!ranges_agree(numbers, start, jobs)) return false;
  }
  return true;
}

void require_whole_instances(const Numbers& numbers, std::size_t jobs) {
  const std::size_t rest = numbers.size() % (3 * jobs);
  if (rest == 0) return;
  throw InputError(
      fmt::format("line {}: numbers are missing or left over: instance {} has {} of the {} that {} take",
                  numbers.back().line, numbers.size() / (3 * jobs) + 1, readable(rest), readable(3 * jobs),
                  counted(jobs, "job")));
}

/// Lines of three numbers may just as well be a table of jobs without its header.
void refuse_bare_table(const Numbers& numbers) {
  if (numbers.size() < 6 || numbers.size() % 3 != 0) return;
  for (std::size_t at = 0; at < numbers.size(); ++at) {
    if (numbers[at].starts_line != (at % 3 == 0)) return;
  }
  throw InputError(
      fmt::format("lines {} to {}: these may be jobs without a header, or OR-Library instances (n times, n "
                  "weights, n due dates)",
                  numbers.front().line, numbers.back().line),
      Question{"If each line is a job, put a header such as \"time weight due\" above them. If these are "
               "OR-Library instances, how many jobs has each?",
               "jobs"});
}

/// Tells the size only where the file leaves one reading: a wrong guess would be a silent misread.
std::size_t tell_jobs(const Numbers& numbers) {
  refuse_bare_table(numbers);
  const std::size_t most = std::min<std::size_t>(numbers.size() / 3, most_jobs);
  const auto lines =
      std::count_if(numbers.begin(), numbers.end(), [](const auto& n) { return n.starts_line; });
  if (lines == 3 && numbers.size() % 3 == 0 && lines_agree(numbers, numbers.size() / 3))
    return numbers.size() / 3;
  std::vector<std::size_t> sizes;
  for (std::size_t jobs = 1; jobs <= most; ++jobs) {
    if (numbers.size() % (3 * jobs) != 0) continue;
    const bool laid_out = lines_agree(numbers, jobs);
    // Without the layout's support, a handful of small numbers could be chance.
    if ((laid_out || jobs >= 10) && all_ranges_agree(numbers, jobs)) sizes.push_back(jobs);
  }
  if (sizes.size() == 1) return sizes[0];
  // A damaged file still shows its size in its first instance, which makes for a better message.
  for (std::size_t jobs = std::min<std::size_t>(numbers.size() / 2, most_jobs); sizes.empty() && jobs >= 10;
       --jobs) {
    if (!ranges_agree(numbers, 0, jobs)) continue;
    require_whole_instances(numbers, jobs);
    break;
  }
  throw InputError(
      fmt::format("lines {} to {}: cannot tell the number of jobs from these {}", numbers.front().line,
                  numbers.back().line, counted(numbers.size(), "number")),
      Question{"If these are OR-Library instances (n times, n weights, n due dates), how many jobs has each?",
               "jobs"});
}

void require_in_range(const Numbers& numbers, std::size_t jobs) {
  constexpr const char* blocks[] = {"time", "weight", "due date"};
  for (std::size_t at = 0; at < numbers.size(); ++at) {
    if (numbers[at].value >= 0 && numbers[at].value <= largest_value) continue;
    throw InputError(fmt::format("line {}: the {} of job {} in instance {} must be from 0 to {}, not {}",
                                 numbers[at].line, blocks[at / jobs % 3], at % jobs + 1, at / (3 * jobs) + 1,
                                 readable(largest_value), exact_text(numbers[at].value)));
  }
}

}  // namespace

std::optional<Collection> read_or_library(std::string_view text, const ReadOptions& options) {
  if (!starts_with_numbers(text)) return {};
  Numbers numbers = read_number_list(text);
  const std::size_t jobs = options.jobs ? static_cast<std::size_t>(*options.jobs) : tell_jobs(numbers);
  if (jobs > most_jobs) {
    throw InputError(
        fmt::format("the instance has {}, and the limit is {}", counted(jobs, "job"), readable(most_jobs)));
  }
  require_whole_instances(numbers, jobs);
  require_in_range(numbers, jobs);
  const auto count = static_cast<int>(numbers.size() / (3 * jobs));
  return Collection{
      count, [jobs, all = std::move(numbers)](int index, Reading& reading) {
        reading.notes.say("OR-Library's layout: all times, then all weights, then all due dates.");
        const ListedNumber* first = all.data() + 3 * jobs * index;
        std::vector<Job> list(jobs);
        for (std::size_t job = 0; job < jobs; ++job) {
          list[job] = {first[job].value, first[jobs + job].value, first[2 * jobs + job].value};
        }
        return fields_of(list);
      }};
}

}  // namespace swarmlab::weighted_tardiness
