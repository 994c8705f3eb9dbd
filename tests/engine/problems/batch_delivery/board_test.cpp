#include "engine/core/board.hpp"

#include "tests/support/support.hpp"

namespace swarmlab::testing {

TEST_CASE("Batches built by hand save vehicles, and are named when they break a rule", "[board]") {
  const NamedInstance instance =
      instance_from("batch-delivery", R"("capacity": 2, "delivery_cost": 10, "jobs": [
      {"times": [1], "weight": 1, "due": 1}, {"times": [2], "weight": 1, "due": 9},
      {"times": [3], "weight": 1, "due": 9, "customer": 2}])");
  const auto planner = instance.problem->planner(*instance.data);
  CHECK(planner->describe(planner->start()).cost.objective == 30);

  // Order 1 waits for order 2, and is 2 late.
  const Plan paired = planner->move(planner->start(), {.card = 3, .lane = 2}).plan;
  CHECK(planner->describe(paired).cost == Cost{22});
  CHECK(planner->particle(paired).same);
  CHECK_FALSE(planner->particle(planner->start()).same);

  const HandPlan crammed = planner->describe(planner->move(paired, {.card = 5, .lane = 1}).plan);
  CHECK(crammed.cost.objective == 15);
  CHECK_FALSE(crammed.cost.feasible());
  CHECK(crammed.board.lanes[1].faulty);
  REQUIRE(crammed.violations.size() == 2);
  CHECK_THAT(crammed.violations[0], ContainsSubstring("batch 1 is overloaded"));
  CHECK_THAT(crammed.violations[1], ContainsSubstring("mixes customers"));

  CHECK_THAT(planner->move(paired, {.card = 0, .lane = 1}).refusal, ContainsSubstring("separate decisions"));
}

}  // namespace swarmlab::testing
