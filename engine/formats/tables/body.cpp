#include "engine/formats/tables/body.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/spelt_number.hpp"

namespace swarmlab::tables {
namespace {

/// "a job", "an order".
std::string with_article(const std::string& noun) {
  return (noun.find_first_of("aeiou") == 0 ? "an " : "a ") + noun;
}

constexpr int rows_near_an_end = 30;

class RowSorter {
 public:
  RowSorter(const Layout& layout, const Vocabulary& vocabulary, const Cells& cells, int header,
            const Columns& columns, Notes& notes)
      : layout_(layout),
        vocabulary_(vocabulary),
        cells_(cells),
        header_(header),
        columns_(columns),
        notes_(notes) {
    for (int column = 0; column < columns.count(); ++column) {
      if (!columns.meaning(column)) continue;
      const Heading& heading = layout.headings[columns.meaning(column).heading];
      if (heading.kind >= Kind::name) labels_.push_back(column);
      if (heading.numeric() && heading.scope <= Scope::numbered && heading.need == Need::required) {
        amounts_.push_back(column);
      }
    }
  }

  Body sort(const std::string& totals) {
    read_above();
    std::vector<std::string> skipped;
    for (int row = header_ + 1; row < cells_.rows(); ++row) {
      if (is_decoration(row) || take_settings_below(row)) continue;
      if (body_.rows.empty() && holds_units(row)) {
        notes_.warn(fmt::format("Skipped row {}, which seems to hold units.", cells_.number(row)));
      } else if (is_comment(row)) {
        skipped.push_back(in_quotes(first_text(row)));
      } else {
        body_.rows.push_back(row);
      }
    }
    for (int count = footnotes(); count > 0; --count) {
      skipped.push_back(in_quotes(first_text(body_.rows.back())));
      body_.rows.pop_back();
    }
    if (!skipped.empty())
      notes_.warn(fmt::format("Skipped {}: {}.", counted(skipped.size(), "comment"), some_of(skipped)));
    if (totals != "keep") drop_totals(totals == "skip");
    require_even_rows();
    return std::move(body_);
  }

 private:
  [[noreturn]] void fail(int row, const std::string& cause) const {
    throw InputError(fmt::format("row {}", cells_.number(row)), cause);
  }

  int numbers_in(int row) const {
    return static_cast<int>(std::count_if(amounts_.begin(), amounts_.end(),
                                          [&](int column) { return is_numeric(cells_.cell(row, column)); }));
  }

  std::string_view first_text(int row) const {
    int column = 0;
    while (column < cells_.width(row) && cells_.cell(row, column).empty()) ++column;
    return cells_.cell(row, column);
  }

  void read_above() {
    std::vector<std::string> ignored;
    bool values_of_labels = false;
    for (int row = 0; row < header_; ++row) {
      const std::size_t before = body_.settings.size();
      for (LooseSetting& setting : settings_in_row(layout_, vocabulary_, cells_, row, header_)) {
        body_.settings.push_back(std::move(setting));
      }
      const bool sets = body_.settings.size() > before;
      const bool used = sets || (values_of_labels && is_numeric(first_text(row)));
      values_of_labels = sets;
      if (used || is_decoration(row) || first_text(row).starts_with("sep=")) continue;
      if (amounts_.size() > 1 && numbers_in(row) == std::ssize(amounts_)) {
        fail(row, fmt::format("this looks like {}, but stands above the header in row {}; move it below",
                              with_article(layout_.noun), cells_.number(header_)));
      }
      ignored.push_back(in_quotes(first_text(row)));
      for (int column = 1; column < cells_.width(row); ++column) {
        if (!is_numeric(cells_.cell(row, column))) continue;
        notes_.warn(fmt::format("Ignored row {}, {}: it is no value that this problem has.",
                                cells_.number(row), ignored.back()));
        ignored.pop_back();
        break;
      }
    }
    if (!ignored.empty())
      notes_.say(fmt::format("Passed over the text above the header: {}.", some_of(ignored)));
  }

  /// Markdown's rules and fences, and the header again.
  bool is_decoration(int row) const {
    bool rule = true;
    bool repeats = true;
    for (int column = 0; column < cells_.width(row) && (rule || repeats); ++column) {
      const std::string_view cell = cells_.cell(row, column);
      rule = rule &&
             (cell.empty() || (cell.size() > 1 && cell.find_first_not_of("-=:") == std::string_view::npos));
      repeats = repeats && cell == cells_.cell(header_, column);
    }
    return rule || (repeats && cells_.width(row) == columns_.count()) ||
           (cells_.cell(row, 0).starts_with("```") && cells_.filled(row) == 1);
  }

  bool is_comment(int row) const { return cells_.cell(row, 0).starts_with("# ") && numbers_in(row) == 0; }

  /// How many rows of one text each end the table, set off by an empty row.
  int footnotes() const {
    const std::vector<int>& rows = body_.rows;
    int count = 0;
    for (int at = static_cast<int>(rows.size()) - 1; at > 0; --at) {
      if (cells_.filled(rows[at]) > 1 || is_numeric(first_text(rows[at]))) break;
      if (cells_.number(rows[at]) > cells_.number(rows[at] - 1) + 1)
        count = static_cast<int>(rows.size()) - at;
    }
    return count;
  }

  bool take_settings_below(int row) {
    const bool at_an_end = row - header_ <= rows_near_an_end || cells_.rows() - row <= rows_near_an_end;
    if (!at_an_end || is_numeric(first_text(row)) || cells_.filled(row) > 2) return false;
    std::vector<LooseSetting> settings = settings_in_row(layout_, vocabulary_, cells_, row, row);
    if (settings.empty()) return false;
    body_.settings.push_back(std::move(settings[0]));
    return true;
  }

  bool holds_units(int row) const {
    const auto names_something = [&](int column) {
      const std::string_view cell = cells_.cell(row, column);
      const std::string word = folded(cell);
      return !word.empty() && cell[0] != '(' && cell[0] != '[' && word != "unit" && word != "units" &&
             word != "text";
    };
    return row + 1 < cells_.rows() && numbers_in(row) == 0 &&
           std::none_of(labels_.begin(), labels_.end(), names_something) &&
           std::any_of(amounts_.begin(), amounts_.end(),
                       [&](int column) { return !cells_.cell(row, column).empty(); });
  }

  bool is_named(int row) const {
    return std::any_of(labels_.begin(), labels_.end(),
                       [&](int column) { return !cells_.cell(row, column).empty(); });
  }

  /// The word that calls this row a total. We put an apostrophe before such a name, to keep it one.
  std::string_view totals_label(int row) const {
    const auto calls = [](std::string_view cell) { return !cell.starts_with('\'') && names_totals(cell); };
    for (const int column : labels_) {
      if (calls(cells_.cell(row, column))) return cells_.cell(row, column);
    }
    return calls(first_text(row)) ? first_text(row) : "";
  }

  /// The sums of `amounts_` under either decimal mark, which is not yet known.
  std::vector<SpeltNumber> sums_of(const std::vector<int>& rows) const {
    std::vector<SpeltNumber> sums(amounts_.size(), {0, 0});
    for (const int row : rows) {
      for (std::size_t at = 0; at < sums.size(); ++at) {
        const SpeltNumber number = spelt_number(cells_.cell(row, amounts_[at]));
        *sums[at].with_point += number.with_point.value_or(0);
        *sums[at].with_comma += number.with_comma.value_or(0);
      }
    }
    return sums;
  }

  int sums_in(int row, const std::vector<SpeltNumber>& sums) const {
    const auto equal = [](const std::optional<double>& value, const std::optional<double>& sum) {
      return value && *sum != 0 && std::abs(*value - *sum) <= 1e-6 * std::abs(*sum);
    };
    int count = 0;
    for (std::size_t at = 0; at < sums.size(); ++at) {
      const SpeltNumber number = spelt_number(cells_.cell(row, amounts_[at]));
      count += equal(number.with_point, sums[at].with_point) || equal(number.with_comma, sums[at].with_comma)
                   ? 1
                   : 0;
    }
    return count;
  }

  void drop_totals(bool told) {
    std::vector<int> data;
    std::vector<int> suspects;
    for (const int row : body_.rows) (totals_label(row).empty() ? data : suspects).push_back(row);
    if (suspects.empty() && data.size() > 2 && !is_named(data.back()) &&
        std::all_of(data.begin(), data.end() - 1, [&](int row) { return is_named(row); })) {
      suspects.push_back(data.back());
      data.pop_back();
    }
    if (suspects.empty() || data.empty()) return;
    const std::vector<SpeltNumber> sums = sums_of(data);
    std::vector<std::string> dropped;
    for (const int row : suspects) {
      if (!holds_totals(row, sums_in(row, sums), row > data.back(), told)) {
        data.push_back(row);
      } else {
        dropped.push_back(std::to_string(cells_.number(row)));
      }
    }
    if (!dropped.empty()) notes_.warn(fmt::format("Skipped the totals in row {}.", some_of(dropped)));
    std::sort(data.begin(), data.end());
    body_.rows = std::move(data);
  }

  bool holds_totals(int row, int sums, bool at_end, bool told) const {
    const std::string_view label = totals_label(row);
    const int numbers = numbers_in(row);
    if (label.empty()) return sums > 0 && sums == numbers;
    if (told || 2 * sums > numbers || (at_end && numbers < std::ssize(amounts_))) return true;
    if (!at_end) return false;
    throw InputError(fmt::format("row {}: {} may hold totals, but its numbers are not the columns' sums",
                                 cells_.number(row), in_quotes(label)),
                     Question{fmt::format("Is {} in row {} {}?", in_quotes(label), cells_.number(row),
                                          with_article(layout_.noun)),
                              "totals",
                              {{"No, leave it out", "skip"}, {"Yes", "keep"}}});
  }

  /// A comma in a name or a number that is not in quotes moves all that follows it.
  void require_even_rows() const {
    int narrowest = most_columns;
    for (const int row : body_.rows) narrowest = std::min(narrowest, cells_.width(row));
    const int width = columns_.count();
    for (const int row : body_.rows) {
      const bool pushed_out = cells_.width(row) > std::max(width, narrowest) &&
                              !columns_.meaning(width - 1) && is_numeric(cells_.cell(row, width - 1));
      for (int column = pushed_out ? width - 1 : width; column < cells_.width(row); ++column) {
        if (cells_.cell(row, column).empty()) continue;
        fail(row,
             fmt::format("{} is left over: the row of {} has {}, and the header {}; remove it, or put quotes "
                         "around a cell that holds the separator",
                         in_quotes(cells_.cell(row, column)), in_quotes(first_text(row)),
                         counted(cells_.width(row), "cell"), width));
      }
    }
  }

  const Layout& layout_;
  const Vocabulary& vocabulary_;
  const Cells& cells_;
  int header_;
  const Columns& columns_;
  Notes& notes_;
  std::vector<int> labels_;   // The columns that name a row.
  std::vector<int> amounts_;  // Those in which every row needs a number.
  Body body_;
};

}  // namespace

Body find_body(const Layout& layout, const Vocabulary& vocabulary, const Cells& cells, int header,
               const Columns& columns, const ReadOptions& options, Notes& notes) {
  return RowSorter(layout, vocabulary, cells, header, columns, notes).sort(options.answered("totals"));
}

Body whole_body(const Vocabulary& vocabulary, const Cells& cells, int header) {
  Body body;
  for (int row = 0; row < header; ++row) {
    const std::string label(cells.cell(row, 0));
    body.settings.push_back(
        {vocabulary.meaning(Title(label)).heading, label, std::string(cells.cell(row, 1)), row});
  }
  body.rows.resize(cells.rows() - header - 1);
  std::iota(body.rows.begin(), body.rows.end(), header + 1);
  return body;
}

}  // namespace swarmlab::tables
