#include "engine/formats/tables/header_search.hpp"

#include <algorithm>

#include "engine/formats/tables/loose_settings.hpp"
#include "engine/formats/tables/spelt_number.hpp"

namespace swarmlab::tables {
namespace {

/// Enough to tell a header from other rows. The one that is chosen is then read in full.
constexpr int titles_tried = 100;

std::vector<Title> titles_in(const Cells& cells, int row, int most) {
  std::vector<Title> titles;
  for (int column = 0; column < std::min(cells.width(row), most); ++column) {
    const std::string_view cell = cells.cell(row, column);
    if (!cell.empty() && !spelt_number(cell).valid()) titles.emplace_back(cell);
  }
  return titles;
}

int numbers_in_row(const Cells& cells, int row) {
  int count = 0;
  for (int column = 0; column < std::min(cells.width(row), titles_tried); ++column) {
    count += is_numeric(cells.cell(row, column)) ? 1 : 0;
  }
  return count;
}

/// How many different columns of a layout these titles name. A series counts as two at most.
int known_columns(const Layout& layout, const std::vector<Title>& titles) {
  const Vocabulary& vocabulary = Vocabulary::of(layout);
  std::vector<int> counts(layout.headings.size());
  int known = 0;
  for (const Title& title : titles) {
    const Meaning meaning = vocabulary.meaning(title);
    if (!meaning || layout.headings[meaning.heading].scope == Scope::instance) continue;
    known += ++counts[meaning.heading] <= (meaning.label.empty() ? 1 : 2) ? 1 : 0;
  }
  return known;
}

/// A comment or a title may use the same words as a header, but has no such rows below it.
bool heads_rows(const Cells& cells, int row, char separator) {
  if (row + 1 == cells.rows()) return separator != ' ';
  if (separator == ' ') return cells.width(row + 1) == cells.width(row) && numbers_in_row(cells, row + 1) > 1;
  for (int below = row + 1; below < std::min(row + 4, cells.rows()); ++below) {
    if (cells.width(below) > 1) return true;
  }
  return false;
}

bool words_above_numbers(const Cells& cells, int row) {
  return row + 1 < cells.rows() && cells.filled(row) >= 3 && numbers_in_row(cells, row) == 0 &&
         cells.width(row + 1) == cells.width(row) && numbers_in_row(cells, row + 1) >= 2;
}

/// Excel's first line `sep=;` leaves one.
std::string separators_for(std::string_view text) {
  if (text.starts_with('"')) text.remove_prefix(1);
  if (text.size() > 4 && folded(text.substr(0, 3)) == "sep" && text[3] == '=') return {text[4]};
  return ",;\t| ";
}

struct Fit {
  int score = 0;
  int missing = 0;  ///< Required columns that nothing resembles.
};

/// Optional columns do not count: one time, a weight and a due date mean weighted tardiness, whatever else
/// the table has.
Fit fit_of(const Layout& layout, const Cells& cells, int header, const ReadOptions& options) {
  const Vocabulary& vocabulary = Vocabulary::of(layout);
  std::vector<int> points(layout.headings.size(), -2);
  const auto award = [&](int heading, int value) { points[heading] = std::max(points[heading], value); };
  const auto count = [&](const Meaning& meaning, int value) {
    if (!layout.headings[meaning.heading].in_series()) return award(meaning.heading, value);
    award(meaning.heading,
          meaning.label.empty() ? 0 : std::min(std::max(points[meaning.heading], 0) + value, 4));
  };
  for (const Title& title : titles_in(cells, header, most_columns)) {
    if (const Meaning meaning = vocabulary.meaning(title)) {
      count(meaning, 2);
    } else {
      for (const Meaning& near : vocabulary.resemblances(title)) count(near, 1);
    }
  }
  for (const auto& answer : options.answers) {
    if (!answer.first.starts_with("column.")) continue;
    if (const Meaning meaning = vocabulary.meaning(Title(answer.first.substr(7)))) count(meaning, 2);
  }
  for (int row = 0; row < cells.rows(); ++row) {
    if (row == header || (row > header && cells.filled(row) > 2)) continue;
    for (const LooseSetting& setting : settings_in_row(layout, vocabulary, cells, row, header)) {
      award(setting.heading, setting.misspelt ? 1 : 2);
    }
  }
  Fit fit;
  for (std::size_t index = 0; index < points.size(); ++index) {
    const Heading& heading = layout.headings[index];
    if (heading.need == Need::optional) continue;
    if (heading.scope == Scope::instance)
      points[index] = options.sets(heading.key) ? 2 : std::max(points[index], 0);
    fit.score += points[index];
    fit.missing += points[index] < 0 ? 1 : 0;
  }
  return fit;
}

std::vector<const Layout*> best_fitting(const std::vector<const Layout*>& layouts, const Cells& cells,
                                        int header, const ReadOptions& options) {
  std::vector<const Layout*> best;
  Fit best_fit;
  for (const Layout* layout : layouts) {
    const Fit fit = fit_of(*layout, cells, header, options);
    if (best.empty() || fit.score > best_fit.score) {
      best.clear();
      best_fit = fit;
    }
    if (fit.score == best_fit.score) best.push_back(layout);
  }
  // A layout must not win merely by having the fewest columns to miss.
  const bool tells_little = best_fit.score < 0 || (best_fit.missing > 1 && best_fit.score <= 2);
  return tells_little ? layouts : best;
}

}  // namespace

std::optional<Sighting> find_table(std::string_view text, const std::vector<const Layout*>& layouts,
                                   const ReadOptions& options) {
  std::optional<Sighting> found;
  int most_known = 1;
  for (const char separator : separators_for(text)) {
    // Blanks also part the words of one title.
    if (layouts.empty() || (separator == ' ' && found)) break;
    const Cells cells = opening_cells(text, separator);
    for (int row = 0; row < cells.rows(); ++row) {
      if (cells.width(row) < 2 || !heads_rows(cells, row, separator)) continue;
      if (!found && separator != ' ' && words_above_numbers(cells, row))
        found = {separator, row, cells.number(row)};
      const std::vector<Title> titles = titles_in(cells, row, titles_tried);
      for (const Layout* layout : layouts) {
        const int known = known_columns(*layout, titles);
        if (known > most_known) found = {separator, row, cells.number(row), {}, true};
        most_known = std::max(most_known, known);
      }
    }
  }
  if (found)
    found->layouts = best_fitting(layouts, opening_cells(text, found->separator), found->header, options);
  return found;
}

}  // namespace swarmlab::tables
