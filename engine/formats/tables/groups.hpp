#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace swarmlab::tables {

/// The different things that a column's cells name: machines, say.
struct Groups {
  /// They are in the order of their numbers where all have one (2, 10 or M2, M10), and else as they first
  /// come.
  explicit Groups(const std::vector<std::string_view>& cells);

  std::vector<int> of;  ///< For each cell, its group.
  std::vector<std::string_view> labels;
  std::vector<double> numbers;  ///< Empty unless all have one.
  bool bare = false;            ///< Whether the labels are numbers and nothing else.

  int count() const { return static_cast<int>(labels.size()); }

  /// Whether all have whole numbers from `low` to `high`.
  bool numbered(double low, double high) const;

  /// Whether they are just 1, 2, 3 and so on, which says no more than their order.
  bool plain() const { return bare && numbered(1, count()); }

  /// "Lathe is 1, Mill is 2 and Saw is 3", cut short where there are many.
  std::string key() const;
};

}  // namespace swarmlab::tables
