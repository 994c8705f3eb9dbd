#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "engine/formats/tables/body.hpp"
#include "engine/formats/tables/groups.hpp"

namespace swarmlab::tables {

/// Makes the instance JSON's fields from a text's table, whose header is the row `header` of those that are
/// not empty. A required setting that the table lacks is left out.
Json read_table(const Layout& layout, std::string_view text, char separator, int header,
                const ReadOptions& options, Reading& reading);

/// The same for a sheet. Its errors have a row and a column.
Json read_table(const Layout& layout, const Sheet& sheet, Reading& reading);

/// A table as Layout::read sees it: rows of data from 0, and cells by their headings' keys. Whatever is wrong
/// with a cell is an InputError that names its row, the row's subject, its column and its text.
class DataTable {
 public:
  DataTable(const Layout& layout, Cells cells, int header, char separator, ReadOptions options);

  Json read();
  Origin origin(const FieldPath& path) const;

  Notes notes;

  const ReadOptions& options() const { return options_; }
  int rows() const { return static_cast<int>(body_.rows.size()); }
  bool has(std::string_view key) const { return column_of(key) >= 0; }

  /// Without blanks around it. Empty where there is no such column.
  std::string_view text(int row, std::string_view key) const;

  /// The same where an empty cell is a mistake.
  std::string_view label(int row, std::string_view key) const;

  Groups groups(std::string_view key, const std::vector<int>& rows) const;
  std::vector<int> all_rows() const;

  /// From the name's column, or else from a column of codes.
  std::string name(int row) const;

  double number(int row, std::string_view key);
  std::optional<double> number_if_any(int row, std::string_view key);

  /// `otherwise` where there is no such column. An empty cell in an optional one also gives it, with a
  /// warning.
  double number_or(int row, std::string_view key, double otherwise);

  /// A part of a cell as a time.
  double time_in(std::string_view part, int row, std::string_view key);

  int series_count() const { return static_cast<int>(columns_.series().size()); }
  std::string_view member_text(int row, int member) const;
  double member(int row, int member);

  /// The value that any of `rows` gives, and on which those that give one agree.
  std::optional<double> shared_number(const std::vector<int>& rows, std::string_view key);
  std::string shared_text(const std::vector<int>& rows, std::string_view key) const;

  /// Starts an element of the list `field` with `name`, and remembers the row that it is made from.
  Json& add_record(Json& fields, const std::string& field, int row, const std::string& name);

  /// Refuses more than `most` of something, at the row where they pass that.
  void require_at_most(int count, int most, std::string_view noun, int row) const;

  /// Makes this row the layout's first_row. With -1, there is none.
  void put_first(int row);

  [[noreturn]] void fail(int row, std::string_view key, const std::string& cause) const;

 private:
  /// In `cells_`. A loose setting has no column.
  struct Spot {
    int row;
    int column;
  };

  int column_of(std::string_view key) const;
  const Heading& heading_of(std::string_view key) const { return layout_.headings[layout_.index_of(key)]; }
  std::string_view cell_at(Spot spot) const { return trimmed(cells_.cell(spot.row, spot.column)); }
  bool is_sheet() const { return separator_ == 0; }

  std::string users_text(std::string_view cell) const;
  void order_rows();
  std::vector<std::vector<std::string>> namings() const;
  std::vector<LooseSetting> statements_of(int heading) const;
  void read_setting(int heading, Json& fields);
  Json setting_value(const LooseSetting& setting);
  void explain();
  void warn_of_stray_text(int column);

  double read_number(std::string_view text, const Heading& heading, Spot spot);
  double resolve(std::string_view text, const Heading& heading, Spot spot);
  char shown_decimal_mark();
  std::string subject(int row) const;
  std::string clock_times_in(int row) const;
  InputError error_at(Spot spot, const Heading& heading, const std::string& cause) const;
  [[noreturn]] void refuse_disagreement(int row, std::string_view key, const std::string& here,
                                        const std::string& elsewhere) const;

  const Layout& layout_;
  Cells cells_;
  int header_;
  char separator_;  // 0 for a sheet.
  ReadOptions options_;
  const Vocabulary& vocabulary_;
  Columns columns_;
  Body body_;
  int identity_ = -1;      // The column.
  int first_number_ = -1;  // Where that only counts the rows.
  bool has_first_row_ = false;
  std::map<std::string, std::vector<int>> sources_;          // By field: its rows in cells_.
  std::map<std::string, std::pair<int, double>> defaulted_;  // By key: how many empty cells, and their value.
  std::optional<char> shown_mark_;
  std::string comma_example_;
  std::string thousands_example_;
  std::string clock_example_;
  std::string plain_time_example_;
};

}  // namespace swarmlab::tables
