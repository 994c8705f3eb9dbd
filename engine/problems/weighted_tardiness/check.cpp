// The plain evaluator, which every reported solution passes.

#include "engine/core/permutation.hpp"
#include "engine/problems/weighted_tardiness/instance.hpp"

namespace swarmlab::weighted_tardiness {

Verdict Machine::check(const Field& solution) const {
  Verdict verdict;
  const Plan sequence = read_indices(solution["sequence"]);
  verdict.violations = permutation_faults(sequence, count(), "job", "the sequence");
  if (verdict.feasible()) verdict.objective = total_cost(jobs_, sequence);
  return verdict;
}

}  // namespace swarmlab::weighted_tardiness
