#pragma once

#include "engine/problems/batch_delivery/edits.hpp"
#include "engine/problems/batch_delivery/instance.hpp"
#include "engine/search/direct.hpp"

namespace swarmlab::batch_delivery {

/// Temperatures in the shop's own units of cost, so that one setting suits every instance.
struct Cooling {
  /// `cost` is that of a good plan. `heat` and `chill` are multiples of one order's delay by one operation.
  Cooling(const Shop& shop, double cost, double heat, double chill);

  /// Falls geometrically from `hot` to `cold` as `share` goes from 0 to 1.
  double at(double share) const;

  double hot;
  double cold;
};

inline constexpr double usual_heat = 3;
inline constexpr double usual_chill = 0.15;

/// The state of a method that anneals a plan, which is its member 0.
struct AnnealingState : DirectState {
  Draft draft;
  Random random;
  double temperature = 0;
  int kept = 0;  ///< Of this phase's edits.

  // The last edit tried.
  Edit edit;
  double change = 0;
  double allowance = 0;
  bool loosens = false;  ///< Undone at an equal cost, for packing the vehicles worse.

  /// Holds a complete plan, at the cost that the plain sum gives it.
  void hold_plan(const Shop& shop, int member, const Plan& plan);
  void hold_draft(const Shop& shop, int member);

  /// Tries edits until the cursor is at `moves`, and returns false where the slice ends first.
  bool anneal(const Shop& shop, int moves, Slice& slice);

  std::string narrate_edit(const Factory& factory) const;
  void digest(Digest& digest) const;
};

}  // namespace swarmlab::batch_delivery
