#pragma once

#include "engine/search/population.hpp"

namespace swarmlab {

struct SampleState : PopulationState {
  Crowd crowd() const;
};

Parameters sample_parameters(const Instance& instance);

/// The baseline: fresh random keys in every iteration, and no memory but the best.
Program<SampleState> random_program(const Instance& instance, const Parameters& parameters);

}  // namespace swarmlab
