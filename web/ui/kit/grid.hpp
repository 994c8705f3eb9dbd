#pragma once

#include "web/ui/kit/widgets.hpp"

namespace swarmlab::web {

struct Grid {
  using Row = std::vector<std::string>;

  std::string name;
  const Row& header;
  const std::vector<Row>& rows;
  int text_columns = 1;  ///< So many stand to the left, and the rest to the right.
  std::string action;    ///< Optional: the name of each row's button, before its first cell.
};

/// Cuts a table off the top of `rest`, with pages where it is too long or too wide. Returns the row whose
/// button was pressed.
std::optional<int> grid(Ui& ui, Box& rest, const Grid& table);

}  // namespace swarmlab::web
