// From keys to a schedule, and its picture.

#include <catch2/catch_approx.hpp>

#include "tests/engine/problems/flexible_job_shop/shops.hpp"

namespace swarmlab::flexible_job_shop {

TEST_CASE("Priority levels rank machines by time, and then by number", "[jobshop]") {
  const NamedInstance instance = shop_from("1 5 4\n1 4 1 6 2 3 4 6 5 2\n");
  const Shop& shop = shop_in(instance);
  const std::vector<std::pair<double, int>> machines{{-7, 5},    {1.49, 5}, {1.5, 2},
                                                     {2.638, 1}, {4, 4},    {1e90, 4}};
  for (const auto& [key, machine] : machines) {
    Plan plan;
    assign_machines(shop, std::vector{key}, plan);
    CHECK(shop.options()[plan[0]].machine + 1 == machine);
  }
}

TEST_CASE("The smallest shop decodes as it does by hand", "[jobshop]") {
  const NamedInstance instance = testing::built_in("shop-3x3");
  Plan plan;
  // Whole keys leave no remainders, so work left decides: B1 (8), A1 (5), C1 (5), B2, A2, C2, B3.
  CHECK(instance.data->decoder().evaluate(std::vector<double>{1, 1, 2, 1, 1, 1, 1}, plan).objective ==
        12 + 18 + 8);
  CHECK(
      instance.data->picture(plan, {}).words ==
      "M1 (load 4): A1 at 0, C1 at 2\nM2 (load 8): B2 at 4, A2 at 6, C2 at 9\nM3 (load 6): B1 at 0, B3 at 6\n"
      "Critical path: B1, B2, A2, C2");
  CHECK(instance.data->decoder().evaluate(std::vector<double>{1, 0.6, 2, 1, 1, 1, 1}, plan).objective ==
        10 + 18 + 8);
}

TEST_CASE("Any keys give a feasible schedule, whose own keys give it back", "[jobshop]") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const NamedInstance instance = random_shop(seed, 4, 3, 3);
    const Shop& shop = shop_in(instance);
    Random random(seed);
    const Plan plan = random_plan(shop, random);
    Plan again;
    REQUIRE(shop.decoder().evaluate(keys_of_plan(shop, plan), again).objective ==
            Catch::Approx(checked_cost(shop, plan)));
    REQUIRE(again == plan);

    const Timetable table = timetable_of(shop, plan);
    double clock = 0;
    for (const int slot : table.critical_path()) {
      REQUIRE(table.slots[slot].start == clock);
      clock = table.slots[slot].end;
    }
    REQUIRE(clock == objectives_of(shop, plan).makespan);
    REQUIRE(shop.weigh(lower_bounds(shop)) <= cost_of(shop, plan).objective + 1e-9);
  }
}

TEST_CASE("A shop's decoding is explained an operation at a time", "[jobshop]") {
  const NamedInstance instance = testing::built_in("shop-3x3");
  const Decoder decoder = instance.data->decoder();
  const std::vector<double> keys{1.2, 1, 2, 1, 1, 1.7, 1};
  Plan plan;
  decoder.evaluate(keys, plan);
  const auto decisions = decoder.explain(keys);
  REQUIRE(decisions.size() == 7);
  CHECK(decisions.front().words ==
        "C1 is next: its key's remainder, −0.30, is the smallest. Its key 1.7 gives level 2 of 2: machine 2, "
        "taking 3. "
        "It starts at 0.");
  CHECK(decisions.back().plan == plan);
  for (std::size_t made = 0; made < decisions.size(); ++made) {
    const Picture picture = instance.data->picture(decisions[made].plan, keys);
    std::size_t bars = 0;
    for (const auto& row : std::get<Gantt>(picture.panes[0].chart).rows) bars += row.bars.size();
    CHECK(bars == made + 1);
  }
}

TEST_CASE("A shop of 2,000 jobs is decoded, checked and explained in bounded space", "[jobshop]") {
  const NamedInstance instance =
      generate_instance(*testing::built_in("shop-3x3").problem, {{"jobs", "2000"}, {"operations", "1"}}, 1);
  const Shop& shop = shop_in(instance);
  Random random(1);
  const Plan plan = random_plan(shop, random);
  CHECK(checked_cost(shop, plan) == cost_of(shop, plan).objective);
  const auto decisions = shop.decoder().explain(keys_of_plan(shop, plan));
  CHECK(decisions.size() <= 600);
  CHECK(decisions.back().plan == plan);
}

}  // namespace swarmlab::flexible_job_shop
