#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/formats/json.hpp"
#include "engine/formats/sheet.hpp"
#include "engine/formats/text.hpp"

// A problem describes its table as a Layout. Reading, writing and editing are the same for all of them.
namespace swarmlab::tables {

class DataTable;

enum class Kind : std::uint8_t {
  number,
  whole,
  time,      ///< A number, or a clock time.
  text,      ///< Or a number that only labels something.
  name,      ///< A row's. No constraint depends on it, so it is never asked for.
  identity,  ///< A row's number or code. It stands in for a name, unless it only counts the rows.
};

enum class Need : std::uint8_t { required, optional };

enum class Scope : std::uint8_t {
  row,
  numbered,  ///< A series of columns: "time 1", "time 2".
  matrix,    ///< A series with a column for each row, under that row's number or name.
  instance,  ///< One value for all: in a column, in a row of its own, or from ReadOptions::with.
};

/// A column, a series of columns or a setting.
struct Heading {
  std::string key;        ///< As in the instance JSON. With spaces for underscores, it is the title.
  std::string spellings;  ///< Other titles, between commas. Case, spaces and punctuation do not count.
  std::string help;
  Kind kind = Kind::number;
  double high = 0;
  Need need = Need::required;
  Scope scope = Scope::row;
  double low = 0;

  /// What it would mean to do without a required column: "Every weight is 1". Empty where that cannot be.
  std::string waiver;
  std::string question;  ///< For a required setting.
  std::vector<std::string> choices;
  std::string shared_by;  ///< See Sheet::Column.
  Sheet::Column::Role role = Sheet::Column::Role::number;
  bool in_sheet = true;  ///< False for what is only read.

  std::string title() const;
  bool numeric() const { return kind <= Kind::time; }
  bool in_series() const { return scope == Scope::numbered || scope == Scope::matrix; }
};

struct Layout {
  std::string noun;         ///< What messages call the subject of a row: "job".
  std::string row_noun;     ///< Where a row is less than that.
  std::string series_noun;  ///< "machine"
  std::string first_row;    ///< Where one row is unlike the others: "depot".
  std::vector<Heading> headings;

  /// Makes the instance JSON's fields. Those that are a setting of the same key are already in `fields`.
  std::function<void(DataTable&, Json& fields)> read;

  int index_of(std::string_view key) const;

  /// With the titles and these settings by key, and no rows.
  Sheet blank_sheet(const Assignments& settings = {}, int series_count = 0) const;
};

/// One rectangular table with the settings as columns, which survives sorting.
std::string csv_text(const Sheet& sheet);

/// Whether rows refer to each other by their places. A file then needs a column that numbers them.
bool needs_row_numbers(const Sheet& sheet);
std::string row_number(const Sheet& sheet, int row);

}  // namespace swarmlab::tables
