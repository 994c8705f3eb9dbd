// How a DataTable reads the values of the whole instance.
#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/formats/tables/data_table.hpp"

namespace swarmlab::tables {

std::vector<LooseSetting> DataTable::statements_of(int heading) const {
  std::vector<LooseSetting> statements;
  std::copy_if(body_.settings.begin(), body_.settings.end(), std::back_inserter(statements),
               [&](const LooseSetting& setting) { return setting.heading == heading; });
  const int column = columns_.of(heading);
  for (const int row : body_.rows) {
    const std::string_view cell = cells_.cell(row, column);
    if (trimmed(cell).empty() || (!statements.empty() && statements.back().value == cell)) continue;
    statements.push_back({heading, "", std::string(cell), row});
  }
  return statements;
}

void DataTable::read_setting(int heading, Json& fields) {
  const Heading& wanted = layout_.headings[heading];
  const std::vector<LooseSetting> statements = statements_of(heading);
  for (const LooseSetting& setting : statements) {
    if (setting.value.empty() && wanted.need == Need::optional) continue;
    const Json value = setting_value(setting);
    if (!fields.contains(wanted.key)) {
      fields[wanted.key] = value;
      sources_[wanted.key] = {setting.row};
    } else if (fields[wanted.key] != value) {
      InputError error =
          error_at({setting.row, -1}, wanted,
                   fmt::format("is {} here, but {} in row {}; there is one {} for all, so make them agree",
                               in_quotes(setting.value), in_quotes(statements[0].value),
                               cells_.number(statements[0].row), wanted.title()));
      if (columns_.of(heading) >= 0) error.question = columns_.dismissal(heading);
      throw error.about("with." + wanted.key);
    }
  }
}

Json DataTable::setting_value(const LooseSetting& setting) {
  const Heading& heading = layout_.headings[setting.heading];
  const Spot spot{setting.row, -1};
  if (setting.misspelt) {
    throw InputError(fmt::format("row {}: {} is unknown, but looks like {}; correct it, or remove the row",
                                 cells_.number(setting.row), in_quotes(setting.label),
                                 in_quotes(heading.title())));
  }
  if (!setting.leftover.empty()) {
    throw error_at(
        spot, heading,
        fmt::format("takes one number, but {} is followed by {}; remove it, or put quotes around a number "
                    "that holds the separator",
                    in_quotes(setting.value), in_quotes(setting.leftover)));
  }
  if (heading.numeric()) return json_number(read_number(trimmed(setting.value), heading, spot));
  if (heading.choices.empty()) return users_text(setting.value);
  for (const std::string& choice : heading.choices) {
    if (folded(choice) == folded(setting.value)) return choice;
  }
  throw error_at(spot, heading,
                 fmt::format("must be {}, not {}", listed(heading.choices, "or"), in_quotes(setting.value)));
}

}  // namespace swarmlab::tables
