#pragma once

#include "engine/search/population.hpp"

namespace swarmlab {

struct EvolutionState : PopulationState {
  Population trials;       ///< The mutants, until crossover turns them into trials.
  bool contested = false;  ///< Whether trials are waiting for selection.

  Crowd crowd() const;
  void digest(Digest& digest) const;
};

/// The defaults are those of Tasgetiren et al. (2006).
Parameters evolution_parameters(const Instance& instance);

/// DE/rand/1/bin. The three donors differ from each other and from the target.
Program<EvolutionState> evolution_program(const Instance& instance, const Parameters& parameters);

}  // namespace swarmlab
