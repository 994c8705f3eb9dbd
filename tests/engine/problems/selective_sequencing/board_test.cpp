#include "engine/core/board.hpp"

#include "tests/support/support.hpp"

namespace swarmlab::testing {

TEST_CASE("A selection built by hand gets keys that stop the decoder where it ends", "[board]") {
  const NamedInstance instance = instance_from("selective-sequencing", R"("capacity": 10, "horizon": 6,
      "lines": [{"demand": 3, "storage": 10}],
      "jobs": [{"time": 1, "weight": 1, "line": 1}, {"time": 3, "weight": 4, "line": 1},
               {"time": 3, "weight": 2, "line": 1}],
      "setups": [[0, 1, 1], [1, 0, 1], [1, 1, 0]])");
  const auto planner = instance.problem->planner(*instance.data);
  CHECK_THAT(planner->describe(planner->start()).violations.at(0), ContainsSubstring("short of its demand"));

  // Job 1 would still fit after job 2, but job 3 would not.
  const Plan one = planner->move(planner->start(), {.card = 1, .lane = 0}).plan;
  CHECK(planner->describe(one).cost == Cost{6});
  CHECK(planner->particle(one).same);

  const HandPlan two = planner->describe(planner->move(one, {.card = 2, .lane = 0, .place = 1}).plan);
  CHECK_THAT(two.violations.at(0), ContainsSubstring("past the horizon"));
  CHECK(two.board.lanes[0].cards[1].faulty);
  CHECK(planner->move(two.plan, {.card = 2, .lane = 1}).plan == one);
}

}  // namespace swarmlab::testing
