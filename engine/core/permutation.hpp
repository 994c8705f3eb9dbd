#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/formats/json.hpp"

namespace swarmlab {

/// 0, 1, …, count − 1.
std::vector<int> indices_below(int count);

/// A solution's list of numbers from 1, as indices from 0. They may still be out of range.
std::vector<int> read_indices(const Field& list);

/// Names every way in which `indices` fails to hold each of 0..count-1 once, by users' numbers.
std::vector<std::string> permutation_faults(const std::vector<int>& indices, int count, std::string_view noun,
                                            std::string_view holder);

/// The same, where any of them may be left out.
std::vector<std::string> selection_faults(const std::vector<int>& indices, int count, std::string_view noun,
                                          std::string_view holder);

}  // namespace swarmlab
