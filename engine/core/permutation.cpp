#include "engine/core/permutation.hpp"

#include <fmt/core.h>

#include <numeric>

namespace swarmlab {
namespace {

std::vector<std::string> faults_in(const std::vector<int>& indices, int count, std::string_view noun,
                                   std::string_view holder, bool all_needed) {
  std::vector<std::string> faults;
  std::vector<int> seen(count);
  for (const int index : indices) {
    if (index >= 0 && index < count) {
      ++seen[index];
    } else {
      faults.push_back(
          fmt::format("there is no {} {}; the numbers run from 1 to {}", noun, index + 1, count));
    }
  }
  for (int index = 0; index < count; ++index) {
    if (all_needed && seen[index] == 0)
      faults.push_back(fmt::format("{} {} is missing from {}", noun, index + 1, holder));
    if (seen[index] > 1) {
      faults.push_back(fmt::format("{} {} appears {} times in {}", noun, index + 1, seen[index], holder));
    }
  }
  return faults;
}

}  // namespace

std::vector<int> indices_below(int count) {
  std::vector<int> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

std::vector<int> read_indices(const Field& list) {
  constexpr int bound = 1'000'000'000;
  std::vector<int> indices;
  for (const Field& number : list.list("position", 0, 1'000'000)) {
    indices.push_back(static_cast<int>(number.integer(-bound, bound)) - 1);
  }
  return indices;
}

std::vector<std::string> permutation_faults(const std::vector<int>& indices, int count, std::string_view noun,
                                            std::string_view holder) {
  return faults_in(indices, count, noun, holder, /*all_needed=*/true);
}

std::vector<std::string> selection_faults(const std::vector<int>& indices, int count, std::string_view noun,
                                          std::string_view holder) {
  return faults_in(indices, count, noun, holder, /*all_needed=*/false);
}

}  // namespace swarmlab
