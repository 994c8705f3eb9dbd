#pragma once

#include "engine/search/population.hpp"

namespace swarmlab {

/// The state of a method that works on solutions themselves. Its members are the few solutions that it
/// holds, whose keys serve only to place them in the swarm's view.
struct DirectState : PopulationState {
  /// Shows a solution as `member`, and keeps it as the leader and the best where it is better. Counting
  /// evaluations is left to the method.
  void hold(int member, Keys keys, const Plan& plan, Cost cost);

  /// Makes `size` members, which all hold what one draw of random keys decodes to.
  void start_at_random(const Decoder& decoder, int size);

  Crowd crowd() const { return crowd_of("solution"); }
};

/// For Program::inspect.
Inspection inspect_solution(const Moment<DirectState>& at);

/// Evenly spaced keys between −1 and 1 that sort to `order`, which lists each index once.
std::vector<double> keys_of_order(const Plan& order);

}  // namespace swarmlab
