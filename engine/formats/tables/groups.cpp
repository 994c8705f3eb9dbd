#include "engine/formats/tables/groups.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_map>
#include <utility>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/spelt_number.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab::tables {
namespace {

using Labels = std::vector<std::string_view>;

/// Each label's number after its first `skipped` bytes, or none unless all have one.
std::vector<double> numbers_after(const Labels& labels, std::size_t skipped) {
  std::vector<double> numbers;
  for (const std::string_view label : labels) {
    const auto number = spelt_number(label.substr(skipped)).with_point;
    if (!number || std::abs(*number) > largest_exact_integer) return {};
    numbers.push_back(*number);
  }
  return numbers;
}

/// The length of what all labels have before their last digits, or 0 where they differ in that.
std::size_t common_prefix(const Labels& labels) {
  const auto prefix = [](std::string_view label) {
    return label.substr(0, label.find_last_not_of("0123456789") + 1);
  };
  const bool common = std::all_of(labels.begin(), labels.end(),
                                  [&](std::string_view label) { return prefix(label) == prefix(labels[0]); });
  return common && !labels.empty() ? prefix(labels[0]).size() : 0;
}

bool is_whole(double number) {
  return number == std::floor(number);
}

}  // namespace

Groups::Groups(const std::vector<std::string_view>& cells) {
  std::unordered_map<std::string_view, int> known;
  of.reserve(cells.size());
  for (const std::string_view cell : cells) {
    const auto [entry, added] = known.emplace(cell, count());
    if (added) labels.push_back(cell);
    of.push_back(entry->second);
  }
  numbers = numbers_after(labels, 0);
  bare = !numbers.empty() && std::all_of(numbers.begin(), numbers.end(), is_whole);
  // In 1.9 and 1.10, what follows the point counts on.
  if (const std::size_t prefix = common_prefix(labels); !bare && prefix > 0)
    numbers = numbers_after(labels, prefix);
  if (numbers.empty()) return;

  std::vector<int> order(labels.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return numbers[a] < numbers[b]; });
  const Labels unsorted_labels = std::exchange(labels, {});
  const std::vector<double> unsorted_numbers = std::exchange(numbers, {});
  std::vector<int> places(order.size());
  for (const int group : order) {
    if (numbers.empty() || numbers.back() != unsorted_numbers[group]) {
      numbers.push_back(unsorted_numbers[group]);
      labels.push_back(unsorted_labels[group]);
    }
    places[group] = count() - 1;
  }
  for (int& group : of) group = places[group];
}

bool Groups::numbered(double low, double high) const {
  return !numbers.empty() && numbers.front() >= low && numbers.back() <= high &&
         std::all_of(numbers.begin(), numbers.end(), is_whole);
}

std::string Groups::key() const {
  std::vector<std::string> pairs;
  pairs.reserve(labels.size());
  for (const std::string_view label : labels) {
    pairs.push_back(fmt::format("{} is {}", in_quotes(label), pairs.size() + 1));
  }
  return some_of(std::move(pairs));
}

}  // namespace swarmlab::tables
