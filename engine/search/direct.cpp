#include "engine/search/direct.hpp"

#include <algorithm>

namespace swarmlab {

void DirectState::hold(int member, Keys keys, const Plan& plan, Cost cost) {
  std::copy(keys.begin(), keys.end(), members.keys[member].begin());
  members.plans[member] = plan;
  members.costs[member] = cost;
  challenge_leader(member);
  if (cost < progress.best.cost) progress.best.assign(keys, plan, cost);
}

Inspection inspect_solution(const Moment<DirectState>& at) {
  return {"this method changes solutions, not keys",
          {{"This solution", "Keys that stand for this solution.", Role::text, Term::Part::plain,
            copy_of(at.now.members.keys[at.member])},
           {"The best", "Keys that stand for the best solution so far.", Role::best, Term::Part::plain,
            at.now.leader.keys}}};
}

std::vector<double> keys_of_order(const Plan& order) {
  std::vector<double> keys(order.size());
  const auto count = static_cast<double>(order.size());
  for (std::size_t place = 0; place < order.size(); ++place) {
    keys[order[place]] = (2 * static_cast<double>(place) + 1) / count - 1;
  }
  return keys;
}

}  // namespace swarmlab
