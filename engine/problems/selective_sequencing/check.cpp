// The plain evaluator, which every reported solution passes.

#include "engine/core/permutation.hpp"
#include "engine/problems/selective_sequencing/instance.hpp"

namespace swarmlab::selective_sequencing {

Verdict Plant::check(const Field& solution) const {
  const std::vector<int> stated = read_indices(solution["sequence"]);
  Verdict verdict;
  verdict.violations = selection_faults(stated, shop_.count(), "job", "the sequence");

  // The limits are judged on each job's first mention, so that one slip does not hide the other faults.
  Plan sequence;
  std::vector<int> seen(shop_.count());
  for (const int job : stated) {
    if (job >= 0 && job < shop_.count() && ++seen[job] == 1) sequence.push_back(job);
  }
  const Usage usage = usage_of(shop_, sequence);
  if (verdict.feasible()) verdict.objective = rounded(shop_.capacity - usage.weight);
  for (std::string& violation : violations_of(shop_, usage))
    verdict.violations.push_back(std::move(violation));
  return verdict;
}

}  // namespace swarmlab::selective_sequencing
