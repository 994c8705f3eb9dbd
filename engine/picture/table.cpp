#include "engine/picture/table.hpp"

#include <algorithm>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab {

Table plan_table(const Picture& picture) {
  Table table{{"where", "what", "start", "end", "details"}};
  for (const Pane& pane : picture.panes) {
    const auto* gantt = std::get_if<Gantt>(&pane.chart);
    if (gantt == nullptr) continue;
    for (const Gantt::Row& row : gantt->rows) {
      for (const Gantt::Bar& bar : row.bars) {
        if (bar.label.empty()) continue;
        std::string details;
        for (const std::string_view line : split(bar.tooltip, '\n'))
          (details += details.empty() ? "" : "; ") += line;
        table.push_back({row.label, bar.label, exact_text(bar.start), exact_text(bar.end), details});
      }
    }
  }
  if (table.size() == 1) return {{"solution"}, {picture.words}};
  return table;
}

std::string csv_of(const Table& table) {
  std::string csv;
  for (const auto& row : table) {
    for (const std::string& cell : row) (csv += parse_number(cell) ? cell : csv_cell(cell)) += ',';
    csv.back() = '\n';
  }
  return csv;
}

}  // namespace swarmlab
