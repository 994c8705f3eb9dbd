#pragma once

#include <string>
#include <vector>

#include "engine/formats/tables/cells.hpp"
#include "engine/formats/tables/vocabulary.hpp"

namespace swarmlab::tables {

/// A setting that stands outside the table.
struct LooseSetting {
  int heading = -1;
  std::string label;
  std::string value;
  int row = 0;
  bool misspelt = false;  ///< Its label only resembles the heading's.
  std::string leftover;   ///< A second number after the value.
};

/// The settings in one row: `capacity,200`, `capacity: 200`, several such, or labels with their values in the
/// next row if that comes before `end`.
std::vector<LooseSetting> settings_in_row(const Layout& layout, const Vocabulary& vocabulary,
                                          const Cells& cells, int row, int end);

}  // namespace swarmlab::tables
