#pragma once

#include "engine/core/random.hpp"
#include "engine/problems/batch_delivery/draft.hpp"

namespace swarmlab::batch_delivery {

/// Gives an order the vehicle that looks cheapest: its customer's nearest with room on either side, or one
/// of its own.
void reload(const Shop& shop, Draft& draft, int order);

/// A small change to a plan, which leaves it feasible.
struct Edit {
  enum class Kind : std::uint8_t {
    shift,         ///< An order moves, and stays in its vehicle.
    shift_reload,  ///< An order moves, and is reloaded.
    swap,          ///< Two orders change places, and vehicles where they can.
    shift_block,   ///< A vehicle's stretch of the sequence moves, or a few neighbours do.
    transfer,      ///< An order changes vehicles, and the sequence stays.
  };

  Kind kind = Kind::shift;
  int order = 0;
  int other = 0;  ///< The second order of a swap.
  int from = 0;
  int to = 0;

  void digest(Digest& digest) const { digest.add_all(static_cast<int>(kind), order, other, from, to); }
};

/// Makes a random edit, mostly over a short distance. The draft must hold at least two orders.
Edit edit_at_random(const Shop& shop, Draft& draft, Random& random);

}  // namespace swarmlab::batch_delivery
