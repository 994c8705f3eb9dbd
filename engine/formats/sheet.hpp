#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace swarmlab {

/// An instance as one table of text with single values beside it: what is edited on the page, and what a CSV
/// file holds. While it is being edited, it need not be a valid instance.
struct Sheet {
  /// A value of the whole instance, such as a capacity.
  struct Setting {
    std::string title;
    std::string help;
    std::string value;
    std::vector<std::string> choices;  ///< Where it is one of a few words.
  };

  struct Column {
    /// A sheet with x and y has a map. A step counts up among the rows that agree in the first column.
    enum class Role : std::uint8_t { number, text, x, y, step };

    std::string title;
    std::string help;
    Role role = Role::number;
    int shared_by = -1;  ///< Rows that agree in that column agree in this one too: a line's demand.
  };

  /// Numbered columns at `first` and after it: "time 1", "time 2".
  struct Series {
    std::string stem;  ///< "time"
    std::string noun;  ///< What each stands for: "machine". Empty where there is none.
    int first = 0;
    int count = 0;
    bool one_for_each_row = false;
  };

  std::string name;
  std::string row_noun;  ///< "job"
  int fixed_rows = 0;    ///< So many at the top cannot be removed and are not numbered: a depot.
  std::vector<Setting> settings;
  std::vector<Column> columns;
  Series series;
  std::vector<std::vector<std::string>> rows;

  // Edits keep the columns in step with the rows. A place out of range changes nothing.

  void set(int row, int column, const std::string& text);

  /// Puts a copy of `row`, without its name and with the next free step, after it. For a fixed row, it copies
  /// the first that is not.
  void duplicate_row(int row);

  /// The last row that is not fixed stays, so that there is always one to copy.
  void erase_row(int row);

  /// Adds a copy of the series' last column, or removes that, unless it has one for each row.
  void resize_series(bool grow);
};

}  // namespace swarmlab
