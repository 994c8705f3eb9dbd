#pragma once

#include "engine/core/problem.hpp"

namespace swarmlab::flexible_job_shop {

/// Xia and Wu's hybrid: PSO assigns the machines, and annealing orders each particle's operations.
Algorithm pso_sa();

/// The algorithms that every problem takes, which here also keep the front.
Algorithm keyed_pso();
Algorithm keyed_de();
Algorithm keyed_random();

/// Tabu search under path relinking in a small population.
Algorithm best();

/// Branch and bound, for shops of up to most_exact_operations.
Algorithm exact();
inline constexpr int most_exact_operations = 30;

}  // namespace swarmlab::flexible_job_shop
