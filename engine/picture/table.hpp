#pragma once

#include "engine/picture/picture.hpp"

namespace swarmlab {

/// Rows of cells, the first of them the heading.
using Table = std::vector<std::vector<std::string>>;

/// A row for each labelled bar of the picture's Gantt charts, with exact numbers.
Table plan_table(const Picture& picture);

/// Numbers stay numbers, and all else stays text.
std::string csv_of(const Table& table);

}  // namespace swarmlab
