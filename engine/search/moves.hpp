#pragma once

#include <algorithm>
#include <cstdint>

#include "engine/core/candidate.hpp"
#include "engine/core/random.hpp"

namespace swarmlab {

/// A change to a sequence, between two different places.
struct Move {
  enum class Kind : std::uint8_t { insert, interchange };

  Kind kind;
  int from;
  int to;

  /// `length` must be at least 2.
  static Move draw(Kind kind, int length, Random& random) {
    const int from = random.below(length);
    const int other = random.below(length - 1);
    return {kind, from, other + (other >= from ? 1 : 0)};
  }

  int first() const { return std::min(from, to); }
  int last() const { return std::max(from, to); }

  void apply(Plan& sequence) const {
    const auto at = [&](int place) { return sequence.begin() + place; };
    if (kind == Kind::interchange) {
      std::iter_swap(at(from), at(to));
    } else if (from < to) {
      std::rotate(at(from), at(from + 1), at(to + 1));
    } else {
      std::rotate(at(to), at(from), at(from + 1));
    }
  }
};

}  // namespace swarmlab
