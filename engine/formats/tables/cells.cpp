#include "engine/formats/tables/cells.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/formats/input_error.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab::tables {
namespace {

constexpr int opening_rows = 60;
constexpr std::size_t opening_bytes = 1 << 18;

class Splitter {
 public:
  Splitter(std::string_view text, char separator) : text_(text), separator_(separator) {}

  void read(Cells& cells, int rows) {
    while (!text_.empty() && cells.rows() < rows) {
      ++row_;
      if (text_[0] != '\n') read_row(cells);
      text_.remove_prefix(text_.empty() ? 0 : 1);
    }
  }

 private:
  void read_row(Cells& cells) {
    cells.add_row(row_);
    for (;; text_.remove_prefix(1)) {
      skip_blanks();
      if (separator_ == ' ' && at_row_end()) break;
      cells.add_cell(text_.starts_with('"') ? take_quoted() : trimmed(take_plain()));
      if (at_row_end()) break;
    }
    cells.drop_last_row_if_empty();
  }

  bool at_row_end() const { return text_.empty() || text_[0] == '\n'; }
  bool ends_cell(char byte) const {
    return byte == separator_ || byte == '\n' || (separator_ == ' ' && byte == '\t');
  }

  void skip_blanks() {
    while (text_.starts_with(' ') || (separator_ != '\t' && text_.starts_with('\t'))) text_.remove_prefix(1);
  }

  std::string_view take_plain() {
    std::size_t length = 0;
    while (length < text_.size() && !ends_cell(text_[length])) ++length;
    const std::string_view cell = text_.substr(0, length);
    text_.remove_prefix(length);
    return cell;
  }

  std::string_view take_quoted() {
    const std::string_view start = text_;
    quoted_.clear();
    while (text_.starts_with('"')) {
      const std::size_t close = text_.find('"', 1);
      if (close == std::string_view::npos) refuse_quote(start);
      if (text_.data() != start.data()) quoted_ += '"';
      quoted_ += text_.substr(1, close - 1);
      text_.remove_prefix(close + 1);
    }
    if (trimmed(take_plain()).empty()) return quoted_;
    // Text goes on after the quotes, so they belong to it: "Blue" team.
    if (quoted_.find_first_of({separator_, '\n'}) != std::string::npos) refuse_quote(start);
    return trimmed(start.substr(0, start.size() - text_.size()));
  }

  [[noreturn]] void refuse_quote(std::string_view start) const {
    throw InputError(fmt::format("row {}: the quote before {} is never closed; close it or remove it", row_,
                                 in_quotes(start.substr(1, start.find('\n') - 1))));
  }

  std::string_view text_;
  char separator_;
  int row_ = 0;
  std::string quoted_;
};

[[noreturn]] void refuse_size(int row, const char* holder, double limit, const char* noun) {
  throw InputError(
      fmt::format("row {}: {} has more than the limit of {}", row, holder, counted(limit, noun)));
}

}  // namespace

void Cells::add_row(int number) {
  if (rows() == most_rows) refuse_size(number, "the table", most_rows, "row");
  rows_.push_back({static_cast<std::uint32_t>(bounds_.size() - 1), number});
}

void Cells::add_cell(std::string_view text) {
  const int row = rows_.back().number;
  if (text.size() > longest_cell) refuse_size(row, "a cell", longest_cell, "byte");
  if (width(rows() - 1) == most_columns) refuse_size(row, "the table", most_columns, "column");
  if (bounds_.size() > most_cells) refuse_size(row, "the table", most_cells, "cell");
  text_ += text;
  bounds_.push_back(static_cast<std::uint32_t>(text_.size()));
}

void Cells::drop_last_row_if_empty() {
  const std::uint32_t first = rows_.back().first_cell;
  if (!trimmed(std::string_view(text_).substr(bounds_[first])).empty()) return;
  text_.resize(bounds_[first]);
  bounds_.resize(first + 1);
  rows_.pop_back();
}

int Cells::width(int row) const {
  const std::size_t end = row + 1 < rows() ? rows_[row + 1].first_cell : bounds_.size() - 1;
  return static_cast<int>(end - rows_[row].first_cell);
}

std::string_view Cells::cell(int row, int column) const {
  if (column < 0 || column >= width(row)) return {};
  const std::size_t at = rows_[row].first_cell + column;
  return {text_.data() + bounds_[at], bounds_[at + 1] - bounds_[at]};
}

int Cells::filled(int row) const {
  int count = 0;
  for (int column = 0; column < width(row); ++column) count += cell(row, column).empty() ? 0 : 1;
  return count;
}

Cells split_cells(std::string_view text, char separator) {
  Cells cells;
  Splitter(text, separator).read(cells, most_rows + 1);
  return cells;
}

Cells opening_cells(std::string_view text, char separator) {
  Cells cells;
  try {
    Splitter(text.substr(0, opening_bytes), separator).read(cells, opening_rows);
  } catch (const InputError&) {
    return cells;  // If a header comes before the damage, split_cells will name it.
  }
  return cells;
}

}  // namespace swarmlab::tables
