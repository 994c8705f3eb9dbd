// How Columns finds the members of a numbered series or a matrix.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/columns.hpp"

namespace swarmlab::tables {

void Columns::order_series() {
  if (series_heading_ < 0) return;
  const bool matrix = layout_.headings[series_heading_].scope == Scope::matrix;
  // A column without a number is the only member, or else a sum of the others.
  if (const auto bare = members_.find(""); bare != members_.end()) {
    const int column = bare->second;
    members_.erase(bare);
    if (members_.empty() && !matrix) return series_.push_back(column);
    meanings_[column] = {};
  }
  for (int number = members_.count("0") > 0 ? 0 : 1; !matrix && series_.size() < members_.size(); ++number) {
    const Meaning wanted{series_heading_, std::to_string(number)};
    if (const auto member = members_.find(wanted.label); member != members_.end()) {
      series_.push_back(member->second);
    } else if (!is_taken(wanted)) {
      const std::string field = field_of(wanted);
      ask(fmt::format("the column {} is missing; number the {}s without gaps", in_quotes(field),
                      layout_.series_noun),
          {fmt::format("The column {} is missing. Go on without it?", in_quotes(field)),
           "column." + field,
           {{"Yes", "none"}}});
    }
  }
}

void Columns::match_matrix(const std::vector<std::vector<std::string>>& namings) {
  if (series_heading_ < 0 || layout_.headings[series_heading_].scope != Scope::matrix) return;
  const Heading& heading = layout_.headings[series_heading_];
  std::map<std::string, int> offered = members_;
  for (int column = 0; column < count(); ++column) {
    if (!meanings_[column] && !title_of(column).empty()) offered.emplace(folded(title_of(column)), column);
  }
  const auto hits = [&](const std::vector<std::string>& names) {
    std::set<int> found;
    for (const std::string& name : names) {
      if (const auto entry = offered.find(folded(name)); entry != offered.end()) found.insert(entry->second);
    }
    return found.size();
  };
  const auto best = std::max_element(namings.begin(), namings.end(),
                                     [&](const auto& a, const auto& b) { return hits(a) < hits(b); });
  if (hits(*best) == 0 && members_.empty()) {
    if (is_taken({series_heading_})) return;
    ask(fmt::format(R"(the columns "{0} 1", "{0} 2" and so on are missing; add one for each {1})",
                    heading.title(), layout_.noun),
        {fmt::format(R"(The columns "{} 1" and so on are missing. Go on without them?)", heading.title()),
         "column." + heading.title(),
         {{"Yes: " + heading.waiver, "none"}}});
  }
  for (const auto& member : members_) meanings_[member.second] = {};
  for (const std::string& name : *best) {
    const auto entry = offered.find(folded(name));
    if (entry == offered.end()) {
      ask(fmt::format("the column {} is missing; each {} needs one of its own",
                      in_quotes(field_of({series_heading_, name})), layout_.noun),
          {});
    }
    series_.push_back(entry->second);
    meanings_[entry->second] = {series_heading_, entry->first};
    offered.erase(entry);
  }
  for (const auto& member : members_) {
    if (best + 1 != namings.end() || meanings_[member.second]) continue;
    ask(fmt::format("the column {} is left over after {}; remove it, or add its row", mention(member.second),
                    counted(best->size(), layout_.noun)),
        {});
  }
}

}  // namespace swarmlab::tables
