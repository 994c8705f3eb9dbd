#include <catch2/catch_approx.hpp>

#include "engine/problems/selective_sequencing/bound.hpp"
#include "tests/engine/problems/selective_sequencing/shops.hpp"

namespace swarmlab::selective_sequencing {
namespace {

using testing::built_in;
using testing::ContainsSubstring;

Verdict verdict_on(const NamedInstance& instance, const std::vector<int>& numbers) {
  const Json solution{{"sequence", numbers}};
  return instance.data->check(Field(solution));
}

std::string error_with(const char* pointer, const Json& value) {
  Json document = built_in("selective-7").json();
  document[Json::json_pointer(pointer)] = value;
  return testing::error_of([&] { read_instance(document.dump(), "edited.json"); });
}

}  // namespace

TEST_CASE("A selection is checked by its time, its weight and each line's load", "[selective]") {
  const NamedInstance instance = built_in("selective-7");
  const Verdict best = verdict_on(instance, {1, 4, 5, 6});
  CHECK(best.feasible());
  CHECK(best.objective == 40 - (8 + 9 + 6 + 11));

  const Verdict overloaded = verdict_on(instance, {1, 2, 3, 4, 5, 6, 7});
  REQUIRE(overloaded.violations.size() == 4);
  CHECK_THAT(overloaded.violations[0], ContainsSubstring("past the horizon of 24"));
  CHECK(overloaded.violations[1] ==
        "the selected jobs weigh 53, which is 13 over the machine's capacity of 40");
  CHECK(overloaded.violations[2] == "line 1 receives 32, which is 8 over its storage of 24");
  CHECK(verdict_on(instance, {1, 4}).violations ==
        std::vector<std::string>{"line 2 receives 0, which is 10 short of its demand of 10"});
}

TEST_CASE("A selection with a repeated or unknown job has no objective", "[selective]") {
  const Verdict verdict = verdict_on(built_in("selective-7"), {1, 4, 4, 5, 6, 8, 0});
  CHECK_FALSE(verdict.objective);
  CHECK(verdict.violations == std::vector<std::string>{"there is no job 8; the numbers run from 1 to 7",
                                                       "there is no job 0; the numbers run from 1 to 7",
                                                       "job 4 appears 2 times in the sequence"});
}

TEST_CASE("Tenths fill a horizon exactly, and the first job has no setup", "[selective]") {
  const NamedInstance instance = instance_with(R"("capacity": 0.3, "horizon": 0.3,
      "lines": [{"demand": 0, "storage": 0.3}], "setups": [[9, 0], [5, 9]],
      "jobs": [{"time": 0.1, "weight": 0.1, "line": 1}, {"time": 0.2, "weight": 0.2, "line": 1}])");
  CHECK(verdict_on(instance, {1, 2}).feasible());
  CHECK(verdict_on(instance, {1, 2}).objective == 0);
  CHECK_FALSE(verdict_on(instance, {2, 1}).feasible());
  CHECK(verdict_on(instance, {}).feasible());
}

TEST_CASE("Demands that can never be met are refused with their cause", "[selective]") {
  CHECK_THAT(error_with("/lines/1/demand", 19),
             ContainsSubstring("line 2: its demand of 19 can never be met, because its storage is only 18"));
  CHECK_THAT(error_with("/lines/1", {{"name", "Pickling"}, {"demand", 22}, {"storage", 30}}),
             ContainsSubstring("line 2 (Pickling)") && ContainsSubstring("all its jobs together weigh 21"));
  CHECK_THAT(error_with("/capacity", 21), ContainsSubstring("the demands add up to 22"));
}

TEST_CASE("A mistake in a shop is named with its place", "[selective]") {
  CHECK_THAT(error_with("/jobs/2/line", 3),
             ContainsSubstring("job 3 (C)") && ContainsSubstring("from 1 to 2"));
  CHECK_THAT(error_with("/setups/1/4", -1), ContainsSubstring("setup row 2, column 5"));
  CHECK_THAT(error_with("/setups/6", {1, 2}), ContainsSubstring("setup row 7: must hold 7 columns, not 2"));
  CHECK_THAT(error_with("/setups", Json::array()), ContainsSubstring("must hold 7 setup rows"));
  CHECK_THAT(error_with("/lines/0/store", 5), ContainsSubstring("unknown key"));
}

TEST_CASE("A job's name stays text in the CSV, and stays out of the model", "[selective]") {
  const NamedInstance instance = instance_with(R"("capacity": 5, "horizon": 9, "setups": [[0]],
      "lines": [{"demand": 1, "storage": 4}], "jobs": [{"name": "=SUM(A1)+1", "time": 2, "weight": 3, "line": 1}])");
  CHECK(instance.data->csv() ==
        "job,name,time,weight,line,line name,demand,storage,capacity,horizon,setup to 1\n"
        "1,'=SUM(A1)+1,2,3,1,,1,4,5,9,0\n");
  CHECK_THAT(instance.data->integer_model().value(), !ContainsSubstring("SUM"));
}

TEST_CASE("The knapsack bound of a worked example", "[selective]") {
  // With their cheapest setups the jobs take 3, 5 and 9, and the horizon grows to 11. The first two fit, and
  // a third of the last: a weight of 6 + 5 + 2⅓, rounded down.
  const std::string jobs =
      R"("capacity": 20, "lines": [{"demand": 0, "storage": 20}, {"demand": DEMAND, "storage": 7}],
      "jobs": [{"time": 2, "weight": 6, "line": 1}, {"time": 4, "weight": 5, "line": 1},
               {"time": 7, "weight": 7, "line": 2}], "setups": [[0, 1, 2], [1, 0, 3], [4, 4, 0]], "horizon": )";
  const auto bound = [&](const char* demand, const char* horizon) {
    std::string fields = jobs + horizon;
    return knapsack_bound(shop_in(instance_with(fields.replace(fields.find("DEMAND"), 6, demand))));
  };
  CHECK(bound("0", "9") == 20 - 13);
  CHECK(bound("7", "9") == 20 - (7 + 4));
  CHECK(bound("7", "6") == infinity);
}

TEST_CASE("No feasible selection beats the knapsack bound", "[selective]") {
  int feasible = 0;
  for (int seed = 1; seed <= 150; ++seed) {
    const NamedInstance instance = awkward_instance(1 + seed % 6, seed);
    const Cost optimum = enumerated_optimum(shop_in(instance));
    if (!optimum.feasible()) continue;
    ++feasible;
    INFO("seed " << seed);
    REQUIRE(instance.data->as<Plant>().lower_bound() <= optimum.objective);
  }
  CHECK(feasible > 50);
}

TEST_CASE("The generator follows the paper's recipe", "[selective]") {
  const NamedInstance instance = generate_instance(*built_in("selective-7").problem, {{"lines", "5"}}, 3);
  const Shop& shop = shop_in(instance);
  const Usage all = usage_of(shop, shop.thriftiest);
  double times = 0;
  double setups = 0;
  for (int from = 0; from < 50; ++from) {
    const Job& job = shop.jobs[from];
    CHECK((job.time >= 1 && job.time <= 20 && job.weight >= 5 && job.weight <= 20));
    CHECK((job.shortest_setup >= 1 && job.longest_setup <= 10));
    times += job.time;
    for (int to = 0; to < 50; ++to) setups += shop.setup(from, to);
  }
  CHECK(shop.capacity == Catch::Approx(0.6 * all.weight).margin(0.99));
  CHECK(shop.horizon == Catch::Approx(0.6 * (times + 49 * setups / (50 * 49))).margin(0.99));
  for (int line = 0; line < 5; ++line) {
    CHECK(shop.lines[line].demand == Catch::Approx(0.4 * all.loads[line]).margin(0.99));
    CHECK(shop.lines[line].storage == Catch::Approx(0.8 * all.loads[line]).margin(0.99));
  }
}

}  // namespace swarmlab::selective_sequencing
