#include "engine/search/direct.hpp"

#include <algorithm>

namespace swarmlab {

void DirectState::hold(int member, Keys keys, const Plan& plan, Cost cost) {
  members.assign(member, keys, plan, cost);
  challenge_leader(member);
  if (cost < progress.best.cost) progress.best.assign(keys, plan, cost);
}

void DirectState::start_at_random(const Decoder& decoder, int size) {
  Random random = progress.random(purpose::position, 0);
  std::vector<double> keys(decoder.dimensions());
  for (double& key : keys) key = random.between(-1, 1);
  Plan plan;
  const Cost cost = decoder.evaluate(keys, plan);
  ++progress.evaluations;
  members = Population(size, decoder.dimensions());
  for (int member = 0; member < size; ++member) hold(member, keys, plan, cost);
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
