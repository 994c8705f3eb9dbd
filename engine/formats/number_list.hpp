#pragma once

#include <string_view>
#include <vector>

namespace swarmlab {

struct ListedNumber {
  double value;
  int line;
  bool starts_line;
};

/// Whether the first word is a number, as in most benchmark files.
bool starts_with_numbers(std::string_view text);

/// The blank-separated numbers of a text. Any other word is an InputError that names its line.
std::vector<ListedNumber> read_number_list(std::string_view text);

/// Whether a first line "n m …" stands above just m lines of n numbers, where n is neither m nor that line's
/// own length.
bool has_matrix_shape(const std::vector<ListedNumber>& numbers);

/// How many numbers each line has.
std::vector<int> widths_of(const std::vector<ListedNumber>& numbers);

}  // namespace swarmlab
