#include "engine/formats/tables/columns.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/spelt_number.hpp"

namespace swarmlab::tables {
namespace {

constexpr std::size_t most_choices = 20;

}  // namespace

Columns::Columns(const Layout& layout, const Vocabulary& vocabulary, const Cells& cells, int header,
                 const ReadOptions& options)
    : layout_(layout),
      vocabulary_(vocabulary),
      cells_(cells),
      header_(header),
      of_heading_(layout.headings.size(), -1) {
  for (int column = 0; column < cells.width(header); ++column) {
    meanings_.push_back(vocabulary.meaning(titles_.emplace_back(title_of(column))));
  }
  filled_.resize(meanings_.size());
  for (int row = header + 1; row < cells.rows(); ++row) {
    for (int column = 0; column < std::min(count(), cells.width(row)); ++column) {
      if (!cells.cell(row, column).empty()) filled_[column] = true;
    }
  }
  for (int index = 0; index < std::ssize(layout.headings); ++index) {
    const Heading& heading = layout.headings[index];
    if (heading.in_series()) series_heading_ = index;
    if (heading.scope == Scope::instance && options.sets(heading.key)) waived_.push_back({index});
  }
  for (const auto& [option, value] : options.answers) {
    if (option.starts_with("column.")) apply_answer(option.substr(7), value);
  }
  share_out_labels();
  settle_rivals();
  ask_about_resemblances();
  order_series();
  for (int index = 0; index < std::ssize(layout.headings); ++index) require(index);
}

void Columns::apply_answer(const std::string& field, const std::string& value) {
  const Meaning meaning = vocabulary_.meaning(Title(field));
  if (!meaning) {
    std::vector<std::string> fields;
    fields.reserve(layout_.headings.size());
    for (const Heading& heading : layout_.headings)
      fields.push_back(heading.title() + (heading.in_series() ? " K" : ""));
    throw InputError(
        fmt::format("there is no field {}; choose from {}", in_quotes(field), listed(fields, "or")))
        .about("column");
  }
  std::replace(meanings_.begin(), meanings_.end(), meaning, Meaning{});
  if (value == "none") {
    waived_.push_back(meaning);
  } else {
    meanings_[column_called(value)] = meaning;
  }
}

int Columns::column_called(const std::string& value) const {
  for (const bool exactly : {true, false}) {
    for (int column = 0; column < count(); ++column) {
      const std::string_view title = title_of(column);
      if (exactly ? title == value : !title.empty() && folded(title) == folded(value)) return column;
    }
  }
  if (const auto number = parse_number(std::string_view(value).substr(value.starts_with('#') ? 1 : 0));
      number && *number >= 1 && *number <= count() && *number == std::floor(*number)) {
    return static_cast<int>(*number) - 1;
  }
  throw InputError(fmt::format("row {} has no column {}; give its title, its number or none",
                               cells_.number(header_), in_quotes(value)))
      .about("column");
}

/// People call a row's name and its code by either's titles, or leave the corner above them blank.
void Columns::share_out_labels() {
  const auto is_identity = [](const Heading& heading) { return heading.kind == Kind::identity; };
  const auto heading = std::find_if(layout_.headings.begin(), layout_.headings.end(), is_identity);
  if (heading == layout_.headings.end()) return;
  const Meaning identity{static_cast<int>(heading - layout_.headings.begin())};
  const Meaning name{layout_.index_of("name")};
  const auto named = std::find(meanings_.begin(), meanings_.end(), name);
  const auto identities = std::count(meanings_.begin(), meanings_.end(), identity);
  if (identities == 0 && !is_taken(identity)) {
    if (title_of(0).empty() && is_spare(0)) {
      meanings_[0] = identity;
    } else if (heading->need == Need::required && named != meanings_.end()) {
      *named = identity;
    }
  }
  if (identities < 2 || named != meanings_.end() || heading->need == Need::required || is_taken(name)) return;
  for (int column = 0; column < count(); ++column) {
    if (meanings_[column] != identity || !filled_[column] || is_numeric(cells_.cell(header_ + 1, column)))
      continue;
    meanings_[column] = name;
    return;
  }
}

void Columns::settle_rivals() {
  for (int column = 0; column < count(); ++column) {
    const Meaning meaning = meanings_[column];
    if (!meaning) continue;
    const Heading& heading = layout_.headings[meaning.heading];
    // A column "distance" full of numbers is not the convention of that name.
    if (!heading.choices.empty() && header_ + 1 < cells_.rows() &&
        is_numeric(cells_.cell(cells_.rows() - 1, column))) {
      meanings_[column] = {};
      continue;
    }
    int& holder = heading.in_series() ? members_.emplace(meaning.label, -1).first->second
                                      : of_heading_[meaning.heading];
    if (holder < 0 || !filled_[holder] ||
        (heading.kind >= Kind::name && folded(title_of(column)) == heading.key)) {
      if (holder >= 0) meanings_[holder] = {};
      holder = column;
    } else if (heading.kind >= Kind::name || !filled_[column] || same_cells(holder, column)) {
      meanings_[column] = {};
    } else {
      const std::string field = field_of(meaning);
      ask(fmt::format("{} and {} could both be the {}; remove one, or choose", mention(holder),
                      mention(column), field),
          {fmt::format("Which column holds the {}?", field),
           "column." + field,
           {{fmt::format("{} (column {})", printable(title_of(holder), 40), holder + 1), answer_for(holder)},
            {fmt::format("{} (column {})", printable(title_of(column), 40), column + 1),
             answer_for(column)}}});
    }
  }
}

void Columns::ask_about_resemblances() const {
  for (int column = 0; column < count(); ++column) {
    if (!is_spare(column)) continue;
    for (const Meaning& near : vocabulary_.resemblances(titles_[column])) {
      const Heading& heading = layout_.headings[near.heading];
      const bool numbers = is_numeric(cells_.cell(header_ + 1, column));
      if (is_taken(near) || heading.scope == Scope::matrix || (numbers && !heading.choices.empty()) ||
          (heading.in_series() && near.label.empty() && !members_.empty())) {
        continue;
      }
      const std::string field = field_of(near);
      ask(fmt::format("the column {} is unknown, but looks like {}; correct its title, or choose",
                      mention(column), in_quotes(field)),
          {fmt::format("Does the column {} hold the {}?", mention(column), field),
           "column." + field,
           {{"Yes", answer_for(column)}, {"No, ignore it", "none"}}});
    }
  }
}

void Columns::require(int heading) const {
  const Heading& wanted = layout_.headings[heading];
  if (wanted.need == Need::optional || wanted.scope > Scope::numbered) return;
  if (wanted.in_series() ? !series_.empty() : of(heading) >= 0) return;
  if (!wanted.waiver.empty() && is_taken({heading})) return;
  const std::string field = field_of({heading, wanted.in_series() ? "1" : ""});
  Question question{fmt::format("Which column holds the {}?", field), "column." + field};
  for (int column = 0; column < count() && question.choices.size() < most_choices; ++column) {
    if (is_spare(column)) question.choices.push_back({mention(column), answer_for(column)});
  }
  if (!wanted.waiver.empty()) question.choices.push_back({"None: " + wanted.waiver, "none"});
  const char* remedy = question.choices.empty() ? "add it" : "add it, or choose";
  ask(fmt::format("the column {} is missing; {}", in_quotes(field), remedy), std::move(question));
}

void Columns::explain(Notes& notes) const {
  std::vector<std::string> taken;
  std::vector<std::string> ignored;
  std::set<std::string> units;
  for (int column = 0; column < count(); ++column) {
    if (is_spare(column)) ignored.push_back(mention(column));
    if (!meanings_[column]) continue;
    const Heading& heading = layout_.headings[meanings_[column].heading];
    if (heading.kind == Kind::time && !titles_[column].time_unit.empty())
      units.insert(titles_[column].time_unit);
    const bool obvious =
        folded(title_of(column)).starts_with(folded(heading.key)) || heading.kind >= Kind::name;
    if (!obvious && (!heading.in_series() || column == series_.front())) {
      taken.push_back(fmt::format("{} as {}", mention(column), field_of(meanings_[column])));
    }
  }
  if (!taken.empty()) notes.say(fmt::format("Read {}.", some_of(taken)));
  if (!ignored.empty()) {
    notes.warn(fmt::format("Ignored {}: {}.", counted(ignored.size(), "column"), some_of(ignored)));
  }
  if (units.size() > 1) {
    notes.warn(fmt::format("The titles give times in {}, but nothing is converted: all need the same unit.",
                           listed({units.begin(), units.end()}, "and")));
  }
}

Question Columns::dismissal(int heading) const {
  const std::string field = layout_.headings[heading].title();
  return {fmt::format("The column {} does not hold one {} for all. Ignore it?", mention(of(heading)), field),
          "column." + field,
          {{"Yes", "none"}}};
}

std::string Columns::mention(int column) const {
  return title_of(column).empty() ? fmt::format("column {}", column + 1) : in_quotes(title_of(column));
}

std::string Columns::field_of(const Meaning& meaning) const {
  return layout_.headings[meaning.heading].title() + (meaning.label.empty() ? "" : ' ' + meaning.label);
}

std::string Columns::answer_for(int column) const {
  const std::string_view title = title_of(column);
  bool usable = !title.empty() && title != "none" && printable(title, 60) == title;
  for (int other = 0; other < count(); ++other)
    usable = usable && (other == column || title_of(other) != title);
  return usable ? std::string(title) : fmt::format("#{}", column + 1);
}

bool Columns::is_taken(const Meaning& meaning) const {
  if (of(meaning.heading) >= 0 || (meaning.heading == series_heading_ && members_.count(meaning.label) > 0))
    return true;
  return std::find(waived_.begin(), waived_.end(), meaning) != waived_.end();
}

bool Columns::same_cells(int one, int other) const {
  for (int row = header_ + 1; row < cells_.rows(); ++row) {
    if (cells_.cell(row, one) != cells_.cell(row, other)) return false;
  }
  return true;
}

void Columns::ask(const std::string& cause, Question question) const {
  const std::string message = fmt::format("row {}: {}", cells_.number(header_), cause);
  if (question.choices.empty()) throw InputError(message);
  throw InputError(message, std::move(question));
}

}  // namespace swarmlab::tables
