#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::flexible_job_shop {

/// Xia and Wu's hybrid: PSO assigns the machines, and annealing orders each particle's operations.
Algorithm pso_sa();

/// The algorithms that every problem takes, which here also keep the front.
Algorithm keyed_pso();
Algorithm keyed_de();
Algorithm keyed_random();

}  // namespace swarmlab::flexible_job_shop
