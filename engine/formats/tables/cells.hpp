#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace swarmlab::tables {

// Above what the largest instances need. The columns and a cell's length are Excel's own limits.
inline constexpr int most_rows = 600'000;
inline constexpr int most_columns = 16'384;
inline constexpr std::size_t most_cells = 8'000'000;
inline constexpr std::size_t longest_cell = 32'767;

/// Rows of text, packed so that a matrix of millions of numbers takes little more room than its file.
class Cells {
 public:
  /// `number` is what messages call the row. Anything past a limit is an InputError.
  void add_row(int number);
  void add_cell(std::string_view text);
  void drop_last_row_if_empty();

  int rows() const { return static_cast<int>(rows_.size()); }
  int number(int row) const { return rows_[row].number; }
  int width(int row) const;

  /// Empty beyond the row's end.
  std::string_view cell(int row, int column) const;

  /// How many of a row's cells are not empty.
  int filled(int row) const;

 private:
  struct Row {
    std::uint32_t first_cell;
    int number;
  };

  std::string text_;
  std::vector<std::uint32_t> bounds_{0};  // Each cell starts where the one before it ends.
  std::vector<Row> rows_;
};

/// Splits CSV into its rows that are not empty, numbered as a spreadsheet would. Cells lose the blanks around
/// them unless they are in quotes. The separator ' ' stands for any run of blanks.
Cells split_cells(std::string_view text, char separator);

/// The same for the first rows only, and up to any damage: enough to look for a header.
Cells opening_cells(std::string_view text, char separator);

}  // namespace swarmlab::tables
