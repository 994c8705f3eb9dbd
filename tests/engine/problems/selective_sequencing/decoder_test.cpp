#include "engine/problems/selective_sequencing/selection.hpp"
#include "tests/engine/problems/selective_sequencing/shops.hpp"

namespace swarmlab::selective_sequencing {

TEST_CASE("The keys of the paper's Table 1 are selected and repaired as it says", "[selective]") {
  const NamedInstance instance = testing::built_in("selective-table-1");
  const Shop& shop = shop_in(instance);
  const Decoder decoder = instance.data->decoder();
  const std::vector<double> keys{0.7, 1.5, 0.1, -0.2, 0.9, 0.3, 0.8, -0.7, -0.4, 1.2};
  Plan plan;
  decoder.rank(keys, plan);
  CHECK(plan == jobs_numbered({8, 9, 4, 3, 6, 1, 7, 5, 10, 2}));
  decoder.stages[0].apply(keys, plan);
  CHECK(plan == jobs_numbered({8, 9, 4, 3, 6, 1, 7}));
  CHECK(usage_of(shop, plan).loads == std::vector<double>{37, 29});
  decoder.stages[1].apply(keys, plan);
  CHECK(plan == jobs_numbered({8, 9, 4, 3, 1, 7, 2}));
  CHECK(usage_of(shop, plan).loads == std::vector<double>{27, 43});
  CHECK(decoder.cost(plan) == Cost{10, 0});
  CHECK(decoder.stages[1].narrate("It", keys, plan) ==
        "It drops job 6 for lack of storage and adds job 2 to meet demand. Every line is between its demand "
        "and its storage.");

  const auto decisions = decoder.explain(keys);
  REQUIRE(decisions.size() == 7 + 1 + 2 + 1);
  CHECK(decisions[7].words == "Job 5 would end at 43, past the horizon of 40. The selection ends here.");
  CHECK(decisions[8].plan == jobs_numbered({8, 9, 4, 3, 1, 7}));
}

TEST_CASE("The repair makes room in the fullest line", "[selective]") {
  const NamedInstance instance = instance_with(R"("capacity": 30, "horizon": 8,
      "lines": [{"demand": 4, "storage": 20}, {"demand": 3, "storage": 20}],
      "jobs": [{"time": 4, "weight": 5, "line": 1}, {"time": 3, "weight": 9, "line": 1},
               {"time": 2, "weight": 3, "line": 2}], "setups": [[0, 1, 1], [1, 0, 1], [1, 1, 0]])");
  Plan plan = jobs_numbered({1, 2});
  repair(shop_in(instance), plan);
  CHECK(plan == jobs_numbered({2, 3}));
}

TEST_CASE("A repair that would cycle ends, and reports what is missing", "[selective]") {
  // Each line needs its only job, and the horizon holds one.
  const NamedInstance instance = instance_with(R"("capacity": 30, "horizon": 5,
      "lines": [{"demand": 5, "storage": 9}, {"demand": 5, "storage": 9}],
      "jobs": [{"time": 4, "weight": 5, "line": 1}, {"time": 4, "weight": 5, "line": 2}],
      "setups": [[0, 1], [1, 0]])");
  Plan plan{0};
  repair(shop_in(instance), plan);
  CHECK(cost_of(shop_in(instance), plan) == Cost{25, 5});
}

TEST_CASE("Any keys select a plan that can miss only demands, and their explanation ends in it",
          "[selective]") {
  int infeasible = 0;
  for (int seed = 1; seed <= 200; ++seed) {
    INFO("seed " << seed);
    const NamedInstance instance = awkward_instance(1 + seed % 14, seed);
    const Decoder decoder = instance.data->decoder();
    Random random(seed);
    std::vector<double> keys(decoder.dimensions());
    for (double& key : keys) key = random.integer(-4, 4);
    Plan plan;
    const Cost cost = decoder.evaluate(keys, plan);
    const Verdict verdict = instance.data->check(Field(instance.data->solution(plan)));
    REQUIRE(verdict.objective == cost.objective);
    REQUIRE(verdict.feasible() == cost.feasible());
    infeasible += cost.feasible() ? 0 : 1;
    for (const std::string& violation : verdict.violations) {
      REQUIRE_THAT(violation, testing::ContainsSubstring("short of its demand"));
    }
    const auto decisions = decoder.explain(keys);
    REQUIRE(decisions.back().plan == plan);
    for (const Decoder::Decision& decision : decisions) REQUIRE(decision.words.size() <= 220);
  }
  CHECK((infeasible > 20 && infeasible < 180));
}

}  // namespace swarmlab::selective_sequencing
