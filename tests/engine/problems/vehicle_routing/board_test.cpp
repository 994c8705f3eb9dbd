#include "engine/core/board.hpp"

#include "tests/support/support.hpp"

namespace swarmlab::testing {

TEST_CASE("Routes built by hand keep their numbers, also in their violations", "[board]") {
  const NamedInstance instance = instance_from("vehicle-routing", R"("vehicles": 2, "capacity": 5,
      "depot": {"x": 0, "y": 0}, "customers": [{"x": 3, "y": 0, "demand": 3, "ready": 0, "due": 4},
                                               {"x": 0, "y": 4, "demand": 3, "ready": 0, "due": 50}])");
  const auto planner = instance.problem->planner(*instance.data);
  Plan plan = planner->start();
  CHECK(planner->describe(plan).violations.size() == 2);
  plan = planner->move(plan, {.card = 1, .lane = 1}).plan;
  plan = planner->move(plan, {.card = 2, .lane = 2}).plan;
  CHECK(planner->describe(plan).cost == Cost{14});
  CHECK(planner->describe(plan).board.lanes.size() == 3);
  CHECK(planner->particle(plan).same);

  const HandPlan joined = planner->describe(planner->move(plan, {.card = 1, .lane = 2, .place = 1}).plan);
  CHECK(joined.cost.objective == 12);
  REQUIRE(joined.violations.size() == 2);
  CHECK_THAT(joined.violations[0], ContainsSubstring("route 2 carries 6"));
  CHECK_THAT(joined.violations[1], ContainsSubstring("route 2 is late at customer 1"));
  CHECK(joined.board.lanes[2].title == "Route 2");
  CHECK(joined.board.lanes[2].cards[1].faulty);
  CHECK(planner->particle(joined.plan).decoded.cost.feasible());
}

}  // namespace swarmlab::testing
