#pragma once

#include "engine/problems/flexible_job_shop/instance.hpp"

// An operation has one key. Rounded, it is the paper's priority level, which picks the machine. What the
// rounding leaves over orders the operations; the paper's particles leave nothing over, and anneal the order
// instead.
namespace swarmlab::flexible_job_shop {

/// The nearest whole number from 1 to `levels`.
int level_of_key(double key, int levels);

/// Gives every operation the machine of its level, job by job.
void assign_machines(const Shop& shop, Keys keys, Plan& plan);

/// Orders what assign_machines left. Of each job's next operation, the one with the smallest remainder goes
/// first, then the one whose job has the most work left, then the first.
void dispatch(const Shop& shop, Keys keys, Plan& plan);

/// Keys that decode to exactly this plan.
std::vector<double> keys_of_plan(const Shop& shop, const Plan& plan);

}  // namespace swarmlab::flexible_job_shop
