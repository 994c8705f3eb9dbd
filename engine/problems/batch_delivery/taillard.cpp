#include "engine/problems/batch_delivery/taillard.hpp"

#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "engine/formats/input_error.hpp"
#include "engine/formats/number_list.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/batch_delivery/generator.hpp"
#include "engine/problems/batch_delivery/instance.hpp"

namespace swarmlab::batch_delivery {
namespace {

constexpr std::string_view size_caption = "number of jobs, number of machines";
constexpr std::string_view times_caption = "processing times";
constexpr double longest_time = 1e6;

struct NumberLine {
  int number;
  std::vector<double> values;

  std::string place() const { return fmt::format("line {}", number); }
};

struct SeededShop {
  Shop shop;
  std::int64_t seed = 1;
};

/// Compares the letters alone, in lower case, so that spacing and punctuation do not matter.
bool starts_with_caption(std::string_view text, std::string_view caption) {
  const auto letter = [](char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; };
  std::size_t at = 0;
  for (const char wanted : caption) {
    if (!letter(wanted)) continue;
    while (at < text.size() && !letter(text[at]) && (text[at] < '0' || text[at] > '9')) ++at;
    if (at == text.size() || (text[at] | 0x20) != wanted) return false;
    ++at;
  }
  return true;
}

std::vector<NumberLine> number_lines(std::string_view text) {
  std::string bare;
  for (const std::string_view line : split(text, '\n')) {
    if (!starts_with_caption(line, size_caption) && !starts_with_caption(line, times_caption)) bare += line;
    bare += '\n';
  }
  std::vector<NumberLine> lines;
  for (const ListedNumber& number : read_number_list(bare)) {
    if (number.starts_line) lines.push_back({number.line});
    lines.back().values.push_back(number.value);
  }
  if (lines.empty()) throw InputError("line 1: no numbers follow this caption");
  return lines;
}

SeededShop read_heading(const NumberLine& line) {
  if (line.values.size() < 2 || line.values.size() > 5) {
    throw InputError(line.place(),
                     fmt::format("a flow shop starts with its jobs and machines, and perhaps a seed and two "
                                 "bounds, but this line has {}",
                                 counted(line.values.size(), "number")));
  }
  const auto whole = [&](const char* name, std::size_t index, std::int64_t low, std::int64_t high) {
    return parse_integer(line.place() + ": " + name, exact_text(line.values[index]), low, high);
  };
  SeededShop read;
  read.shop.orders.resize(whole("the number of jobs", 0, 1, most_orders));
  read.shop.machines = static_cast<int>(whole("the number of machines", 1, 1, most_machines));
  read.shop.times.resize(read.shop.orders.size() * read.shop.machines);
  if (line.values.size() > 2) read.seed = whole("the seed", 2, 0, 1'000'000'000'000);
  return read;
}

void read_machine(const NumberLine& line, int machine, Shop& shop) {
  if (line.values.size() != shop.orders.size()) {
    throw InputError(line.place(),
                     fmt::format("machine {} has {} for {}", machine + 1, counted(line.values.size(), "time"),
                                 counted(shop.count(), "job")));
  }
  for (std::size_t job = 0; job < line.values.size(); ++job) {
    const double time = line.values[job];
    if (time < 0 || time > longest_time) {
      throw InputError(line.place(), fmt::format("the time of job {} must be from 0 to {}, not {}", job + 1,
                                                 readable(longest_time), exact_text(time)));
    }
    shop.times[job * shop.machines + machine] = time;
  }
}

Json with_generated_terms(SeededShop read, Notes& notes) {
  Random random(read.seed);
  draw_terms(read.shop, generator_parameters(), random);
  // The recipe's delivery cost suits a mean time of 2. Unscaled, sharing a vehicle would hardly ever pay.
  read.shop.delivery_cost = std::round(read.shop.delivery_cost * std::max(1.0, read.shop.mean_time() / 2));
  const std::string note = fmt::format(
      "Only the times are the file's. Due dates, customers and costs are generated from seed {}.", read.seed);
  notes.say("Taillard's flow shop layout: a line of times for each machine.");
  notes.warn(note);
  return fields_of(read.shop, {}, note);
}

void ask_if_flow_shop(const std::vector<ListedNumber>& numbers) {
  if (!has_matrix_shape(numbers)) return;
  throw InputError(
      fmt::format("line {}: this may be a flow shop without Taillard's captions", numbers[0].line),
      Question{"Is this a flow shop, with a line of times for each machine?",
               "problem",
               {{"Yes", "batch-delivery"}}});
}

}  // namespace

std::optional<Collection> read_taillard(std::string_view text, const ReadOptions& options) {
  const bool asked_for = options.problem == "batch-delivery" && starts_with_numbers(text);
  if (!asked_for && !starts_with_caption(text, size_caption)) {
    if (options.problem.empty() && !options.jobs && starts_with_numbers(text))
      ask_if_flow_shop(read_number_list(text));
    return {};
  }
  const std::vector<NumberLine> lines = number_lines(text);
  std::vector<SeededShop> shops;
  for (std::size_t at = 0; at < lines.size();) {
    SeededShop read = read_heading(lines[at++]);
    for (int machine = 0; machine < read.shop.machines; ++machine) {
      if (at == lines.size()) {
        throw InputError(lines.back().place(),
                         fmt::format("instance {} ends after {} of its {}", shops.size() + 1, machine,
                                     counted(read.shop.machines, "machine")));
      }
      read_machine(lines[at++], machine, read.shop);
    }
    shops.push_back(std::move(read));
  }
  const auto count = static_cast<int>(shops.size());
  return Collection{count, [all = std::move(shops)](int index, Reading& reading) {
                      return with_generated_terms(all[index], reading.notes);
                    }};
}

}  // namespace swarmlab::batch_delivery
