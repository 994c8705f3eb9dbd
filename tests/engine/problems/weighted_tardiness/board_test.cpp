#include "engine/core/board.hpp"

#include "tests/support/support.hpp"

namespace swarmlab::testing {

TEST_CASE("Dragging the urgent job to the front puts it on time", "[board]") {
  const NamedInstance instance = instance_from("weighted-tardiness", R"("jobs": [
      {"time": 4, "weight": 1, "due": 9}, {"time": 3, "weight": 1, "due": 9}, {"time": 2, "weight": 5, "due": 2}])");
  const auto planner = instance.problem->planner(*instance.data);
  const HandPlan first = planner->describe(planner->start());
  CHECK(first.cost.objective == 35);
  CHECK(first.board.lanes[0].cards[2].faulty);
  const Plan plan = planner->move(first.plan, {.card = 2, .lane = 0, .place = 0}).plan;
  CHECK(plan == Plan{2, 0, 1});
  CHECK(planner->describe(plan).cost.objective == 0);
  CHECK(planner->particle(plan).same);
}

}  // namespace swarmlab::testing
