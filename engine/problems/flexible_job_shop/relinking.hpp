#pragma once

#include "engine/core/random.hpp"
#include "engine/problems/flexible_job_shop/instance.hpp"

namespace swarmlab::flexible_job_shop {

/// A quick schedule with chance in it: machines are chosen to be fast and evenly loaded, and jobs with much
/// work left tend to go first.
Plan construct(const Shop& shop, Random& random);

/// The operations on different machines, plus half the places by which the others differ on theirs.
int distance(const Shop& shop, const Plan& a, const Plan& b);

/// A plan about half way along a path between two. It keeps every machine that they share, and every order
/// of two operations on such a machine.
Plan relink(const Shop& shop, const Plan& a, const Plan& b, Random& random);

}  // namespace swarmlab::flexible_job_shop
