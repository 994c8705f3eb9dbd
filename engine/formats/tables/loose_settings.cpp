#include "engine/formats/tables/loose_settings.hpp"

#include <algorithm>

#include "engine/formats/tables/spelt_number.hpp"

namespace swarmlab::tables {
namespace {

/// Nobody keeps settings further to the right, and a row of a matrix has thousands of cells.
constexpr int widest_settings = 30;

bool has_digit(std::string_view text) {
  return text.find_first_of("0123456789") != std::string_view::npos;
}

LooseSetting setting_called(const Layout& layout, const Vocabulary& vocabulary, std::string_view label) {
  if (label.empty() || is_numeric(label)) return {};
  const auto is_setting = [&](const Meaning& meaning) {
    return meaning && layout.headings[meaning.heading].scope == Scope::instance;
  };
  const Title title(label);
  if (const Meaning meaning = vocabulary.meaning(title)) {
    return {is_setting(meaning) ? meaning.heading : -1, std::string(label)};
  }
  const std::vector<Meaning> near = vocabulary.resemblances(title, true);
  const auto found = std::find_if(near.begin(), near.end(), is_setting);
  return {
      .heading = found == near.end() ? -1 : found->heading, .label = std::string(label), .misspelt = true};
}

}  // namespace

std::vector<LooseSetting> settings_in_row(const Layout& layout, const Vocabulary& vocabulary,
                                          const Cells& cells, int row, int end) {
  std::vector<LooseSetting> settings;
  for (int column = 0; column < std::min(cells.width(row), widest_settings); ++column) {
    const std::string_view cell = cells.cell(row, column);
    const std::size_t sign = std::min(cell.find_first_of(":="), cell.size());
    LooseSetting setting = setting_called(layout, vocabulary, trimmed(cell.substr(0, sign)));
    if (setting.heading < 0) continue;
    const Heading& heading = layout.headings[setting.heading];
    setting.row = row;
    setting.value = trimmed(cell.substr(std::min(sign + 1, cell.size())));
    const std::string_view next = cells.cell(row, column + 1);
    const std::string_view below = row + 1 < end ? cells.cell(row + 1, column) : "";
    // "Capacity: a case study" is a title.
    if (!setting.value.empty() && heading.numeric() && !has_digit(setting.value)) continue;
    if (setting.value.empty() && !has_digit(next) && is_numeric(below)) {
      setting.value = below;
    } else if (setting.value.empty() && setting_called(layout, vocabulary, next).heading < 0) {
      setting.value = next;
      ++column;
    }
    for (; is_numeric(cells.cell(row, column + 1)); ++column) {
      if (heading.numeric()) setting.leftover = cells.cell(row, column + 1);
      if (!heading.numeric()) setting.value.append(" ").append(cells.cell(row, column + 1));
    }
    const bool suits = heading.numeric()
                           ? is_numeric(setting.value)
                           : std::count(heading.choices.begin(), heading.choices.end(), setting.value) > 0;
    if (!setting.value.empty() && (suits || !setting.misspelt)) settings.push_back(std::move(setting));
  }
  return settings;
}

}  // namespace swarmlab::tables
