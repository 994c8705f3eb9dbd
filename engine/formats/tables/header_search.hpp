#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "engine/formats/reading.hpp"
#include "engine/formats/tables/layout.hpp"

namespace swarmlab::tables {

/// Where a text's table starts, and whose it may be.
struct Sighting {
  char separator = ',';
  int header = 0;  ///< Among the rows that are not empty.
  int header_number = 0;

  /// The layouts that fit its titles best, in the order given. All of them where the titles tell too little.
  std::vector<const Layout*> layouts;

  bool known_titles = false;  ///< Otherwise it is only a row of words above a row of numbers.
};

/// Looks for a header among the first rows, under each separator.
std::optional<Sighting> find_table(std::string_view text, const std::vector<const Layout*>& layouts,
                                   const ReadOptions& options);

}  // namespace swarmlab::tables
