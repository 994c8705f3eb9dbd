#pragma once

#include <vector>

#include "engine/formats/tables/columns.hpp"
#include "engine/formats/tables/loose_settings.hpp"

namespace swarmlab::tables {

/// A table's rows, sorted from what people put around them.
struct Body {
  std::vector<int> rows;  ///< Those that hold data.
  std::vector<LooseSetting> settings;
};

/// Leaves out titles, comments, rules, units, repeated headers and totals, and says so. A row that may be
/// data is never left out.
Body find_body(const Layout& layout, const Vocabulary& vocabulary, const Cells& cells, int header,
               const Columns& columns, const ReadOptions& options, Notes& notes);

/// For a sheet, in which nothing is a title or a total: settings above the header, and data below it.
Body whole_body(const Vocabulary& vocabulary, const Cells& cells, int header);

}  // namespace swarmlab::tables
