#include "engine/core/board.hpp"

#include "tests/support/support.hpp"

namespace swarmlab::testing {

TEST_CASE("An operation is refused a machine that cannot do it, and a place in a circle", "[board]") {
  const NamedInstance instance = instance_from("flexible-job-shop", R"("machines": 2, "jobs": [
      {"name": "A", "operations": [[{"machine": 1, "time": 2}], [{"machine": 2, "time": 3}, {"machine": 1, "time": 4}]]},
      {"name": "B", "operations": [[{"machine": 2, "time": 1}], [{"machine": 1, "time": 2}]]}])");
  const auto planner = instance.problem->planner(*instance.data);
  const Plan first = planner->start();
  CHECK(planner->describe(first).cost == Cost{5});
  CHECK(planner->move(first, {.card = 0, .lane = 1}).refusal ==
        "Machine 2 cannot do A1, which needs machine 1 (takes 2).");
  CHECK(planner->move(first, {.card = 1, .lane = 0, .place = 0}).refusal ==
        "A2 could never start there: it would wait for A1, which waits for A2.");

  // With B2 before A1, everything runs one after another.
  const Plan serial = planner->move(first, {.card = 3, .lane = 0, .place = 0}).plan;
  CHECK(planner->describe(serial).cost == Cost{8});
  CHECK(planner->particle(serial).same);
  CHECK(planner->move(serial, {.card = 1, .lane = 1, .place = 0}).refusal ==
        "A2 could never start there: it would wait for A1, which waits for B2, which waits for B1, which "
        "waits for A2.");
}

TEST_CASE("Every schedule built by hand has keys that decode to it", "[board]") {
  const NamedInstance instance = built_in("kacem-8x8");
  const auto planner = instance.problem->planner(*instance.data);
  Plan plan = planner->start();
  Random random(2);
  for (int trial = 0; trial < 100; ++trial) {
    Board::Move move{random.below(static_cast<int>(plan.size()))};
    move.lane = random.below(8);
    move.place = random.below(5);
    plan = planner->move(plan, move).plan;
    REQUIRE(planner->particle(plan).decoded.plan == plan);
  }
  CHECK(plan != planner->start());
}

}  // namespace swarmlab::testing
