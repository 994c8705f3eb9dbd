#include <catch2/catch_approx.hpp>

#include "engine/problems/selective_sequencing/block_search.hpp"
#include "engine/problems/selective_sequencing/elite_pool.hpp"
#include "tests/engine/problems/selective_sequencing/shops.hpp"

namespace swarmlab::selective_sequencing {

using testing::built_in;
using testing::finished;

TEST_CASE("Neighbourhood probabilities follow equation (12)", "[selective]") {
  Neighbourhoods neighbourhoods(3, Choosing::adaptive);
  CHECK(neighbourhoods.share(2) == Catch::Approx(1.0 / 3));
  for (const bool success : {true, false, false, false}) neighbourhoods.report(1, success);
  neighbourhoods.report(2, false);
  neighbourhoods.report(3, true);
  const std::vector<double> expected{0.26 / 1.28, 0.01 / 1.28, 1.01 / 1.28};
  std::vector<double> drawn(3);
  Random random(1);
  for (int draw = 0; draw < 10'000; ++draw) drawn[neighbourhoods.choose(random) - 1] += 1e-4;
  for (int block = 1; block <= 3; ++block) {
    CHECK(neighbourhoods.share(block) == Catch::Approx(expected[block - 1]));
    CHECK(drawn[block - 1] == Catch::Approx(expected[block - 1]).margin(0.015));
  }
}

TEST_CASE("Neighbourhoods in turn start over after a success", "[selective]") {
  Neighbourhoods neighbourhoods(3, Choosing::in_turn);
  Random random(1);
  std::vector<int> blocks;
  for (const bool success : {false, false, false, false, true, false}) {
    blocks.push_back(neighbourhoods.choose(random));
    neighbourhoods.report(blocks.back(), success);
  }
  CHECK(blocks == std::vector<int>{1, 2, 3, 1, 2, 1});
}

TEST_CASE("The neighbourhoods' history stays short, and spans the run", "[selective]") {
  Neighbourhoods neighbourhoods(4, Choosing::adaptive);
  for (int iteration = 0; iteration <= 5000; ++iteration) neighbourhoods.sample(iteration);
  CHECK(neighbourhoods.history().size() <= 128);
  CHECK(neighbourhoods.history().front().iteration == 0);
  CHECK(neighbourhoods.history().back().iteration > 4900);
}

TEST_CASE("The elite pool keeps the best different selections", "[selective]") {
  const NamedInstance instance = built_in("selective-7");
  const Shop& shop = shop_in(instance);
  ElitePool pool;
  const auto offer = [&](const Plan& plan, double cost) { return pool.offer(shop, 2, {}, plan, {cost}, 0); };
  const Plan shorter = jobs_numbered({1, 4, 5, 6});
  const Plan longer = jobs_numbered({6, 5, 4, 1});
  REQUIRE(makespan_of(shop, shorter) < makespan_of(shop, longer));
  CHECK(offer(longer, 6) == 0);
  CHECK(offer(shorter, 6) == 0);
  CHECK(offer(longer, 6) == -1);
  CHECK(pool.members().size() == 1);
  CHECK(offer({0}, 9) == 1);
  CHECK(offer({1}, 10) == -1);
  CHECK(offer({2}, 5) == 0);
  CHECK(pool.members().back().solution.plan == shorter);
}

TEST_CASE("Every block move keeps the jobs, and its makespan is the plain one", "[selective]") {
  for (int seed = 1; seed <= 30; ++seed) {
    const NamedInstance instance = awkward_instance(2 + seed % 11, seed);
    const Shop& shop = shop_in(instance);
    Neighbourhoods neighbourhoods(4, Choosing::adaptive);
    BlockSearch search;
    search.begin(shop, shop.thriftiest, {8, 5}, Random(seed));
    Progress progress;
    double shortest = search.start().makespan;
    for (bool done = false; !done;) {
      Slice slice{1};
      done = search.proceed(shop, neighbourhoods, progress, slice);
      REQUIRE(sorted(search.trial().jobs) == sorted(shop.thriftiest));
      for (const TimedSequence* sequence : {&search.trial(), &search.shortest()}) {
        REQUIRE(sequence->makespan == Catch::Approx(makespan_of(shop, sequence->jobs)).margin(1e-9));
      }
      REQUIRE(search.shortest().makespan <= shortest);
      shortest = search.shortest().makespan;
    }
    CHECK(progress.evaluations == std::int64_t{8} * (1 + 5));
  }
}

TEST_CASE("The NEH particle follows the chain of cheap setups", "[selective]") {
  const NamedInstance instance = instance_with(R"("capacity": 9, "horizon": 12,
      "lines": [{"demand": 0, "storage": 9}], "setups": [[0, 9, 9, 1], [9, 0, 9, 9], [1, 9, 0, 9], [9, 1, 9, 0]],
      "jobs": [{"time": 3, "weight": 2, "line": 1}, {"time": 1, "weight": 2, "line": 1},
               {"time": 3, "weight": 2, "line": 1}, {"time": 2, "weight": 2, "line": 1}])");
  const Run run = finished(Study(instance, "pso-avns", {{"population", "1"}}), 0);
  CHECK(run.search().crowd().plans->front() == jobs_numbered({3, 1, 4, 2}));
  CHECK(run.progress().best.cost == Cost{1, 0});
}

TEST_CASE("After the search and the refill, the global best's keys still decode to its plan", "[selective]") {
  for (const char* algorithm : {"pso-avns", "pso-random-vns", "pso-gbest-avns", "pso-vns"}) {
    for (int seed = 1; seed <= 12; ++seed) {
      const NamedInstance instance = awkward_instance(1 + 2 * seed % 17, seed);
      const Run run = finished(Study(instance, algorithm, {{"population", "6"}}, seed), 15);
      const Candidate& leader = *run.search().crowd().leader;
      Plan plan;
      REQUIRE(instance.data->decoder().evaluate(leader.keys, plan) == leader.cost);
      REQUIRE(plan == leader.plan);
      REQUIRE(leader.cost == run.progress().best.cost);
    }
  }
}

TEST_CASE("The search lowers the cost by way of the refill", "[selective]") {
  const auto cost_with = [](const char* rounds) {
    const Study study(built_in("selective-tight-50"), "pso-vns",
                      {{"population", "1"}, {"rounds", rounds}, {"velocity_range", "0"}});
    return finished(study, 10).progress().best.cost;
  };
  CHECK(cost_with("20") < cost_with("0"));
}

TEST_CASE("The paper's algorithms list at most twelve short phases", "[selective]") {
  for (const Algorithm& algorithm : built_in("selective-7").problem->algorithms) {
    const Run run = Study(built_in("selective-7"), algorithm.name).start();
    CHECK(run.listing().lines.size() <= 12);
    for (const Listing::Line& line : run.listing().lines) CHECK(line.title.size() <= 28);
  }
}

}  // namespace swarmlab::selective_sequencing
