#include <algorithm>
#include <cmath>

#include "engine/core/trace.hpp"
#include "engine/search/moves.hpp"
#include "engine/search/random_keys.hpp"
#include "tests/support/code.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::testing {
namespace {

Plan order_of(Keys keys) {
  Plan order;
  sort_keys(keys, order);
  return order;
}

/// Spread out, crowded, tied, zeros of both signs, and of every magnitude.
double awkward_key(int family, Random& random) {
  const double key = random.between(-1, 1);
  switch (family) {
    case 0: return key;
    case 1: return 1 + key * 1e-12;
    case 2: return std::round(3 * key);
    case 3: return key * 0.0;
    default: return std::ldexp(key, random.integer(-1074, 1000));
  }
}

}  // namespace

TEST_CASE("Tasgetiren et al., Table 1: the smallest key goes first", "[search]") {
  CHECK(numbered_from_one(order_of(std::vector{1.80, -0.99, 3.01, -0.72, -1.20})) == Json{5, 2, 4, 1, 3});
}

TEST_CASE("Tasgetiren et al., Tables 2 and 3: keys are repaired after an interchange", "[search]") {
  std::vector keys{1.80, -0.99, 3.01, -0.72, -1.20};
  Plan order = order_of(keys);
  Move{Move::Kind::interchange, 1, 3}.apply(order);
  CHECK(numbered_from_one(order) == Json{5, 1, 4, 2, 3});
  repair_keys(keys, order);
  CHECK(keys == std::vector{-0.99, 1.80, 3.01, -0.72, -1.20});
}

TEST_CASE("Repaired keys sort to the order asked for, also where they were equal", "[search]") {
  Random random(1);
  for (int family = 0; family < 5; ++family) {
    std::vector<double> keys(30);
    for (double& key : keys) key = random.unit();
    const Plan wanted = order_of(keys);
    for (double& key : keys) key = awkward_key(family, random);
    repair_keys(keys, wanted);
    CHECK(order_of(keys) == wanted);
  }
}

TEST_CASE("Every key sort gives the plain order, with ties broken by index", "[search]") {
  CHECK(order_of(std::vector{0.0, 1.0, -0.0, 1.0, -1.0}) == Plan{4, 0, 2, 1, 3});
  Random random(2);
  for (const int count : {0, 1, 2, 15, 16, 17, 63, 64, 65, 100, 255, 256, 257, 3000}) {
    for (int family = 0; family < 5; ++family) {
      INFO(count << " keys of family " << family);
      std::vector<double> keys(count);
      for (double& key : keys) key = awkward_key(family, random);
      check_every_code_agrees([&] { return order_of(keys); });
    }
  }
}

TEST_CASE("An insertion shifts the jobs between, in either direction", "[search]") {
  Plan order{0, 1, 2, 3, 4};
  Move{Move::Kind::insert, 1, 3}.apply(order);
  CHECK(order == Plan{0, 2, 3, 1, 4});
  Move{Move::Kind::insert, 4, 0}.apply(order);
  CHECK(order == Plan{4, 0, 2, 3, 1});
}

TEST_CASE("Vector code does not change a bit of any run", "[search]") {
  for_each_algorithm(
      [](const Study& study) { check_every_code_agrees([&] { return state_of(finished(study, 2)); }); });
  for (const char* algorithm : {"pso", "de", "random"}) {
    const Study study(built_in("tardiness-100"), algorithm, {{"population", "20"}});
    check_every_code_agrees([&] { return state_of(finished(study, 30)); });
  }
  // Enough keys for several blocks of near bests at every width, and an overlapping last one.
  const Study routing(built_in("routing-mixed-25"), "glnpso", {{"population", "8"}});
  check_every_code_agrees([&] { return state_of(finished(routing, 10)); });
}

TEST_CASE("Keys stay finite and apart under parameters that make them explode", "[search]") {
  const Assignments wild_swarm{
      {"inertia", "10"}, {"inertia_floor", "10"}, {"own_pull", "100"}, {"swarm_pull", "100"}};
  const Assignments wild_evolution{{"mutation", "2"}, {"crossover", "1"}};
  for (const Study& study : {Study(built_in("tardiness-6"), "pso", wild_swarm),
                             Study(built_in("tardiness-6"), "de", wild_evolution)}) {
    const Run run = finished(study, 2000);
    const Crowd crowd = run.search().crowd();
    CHECK(std::isfinite(measure(run.search()).diversity));
    for (int member = 0; member < crowd.keys->rows(); ++member) {
      const Keys keys = (*crowd.keys)[member];
      const Plan& plan = (*crowd.plans)[member];
      for (std::size_t place = 1; place < plan.size(); ++place)
        CHECK(keys[plan[place - 1]] < keys[plan[place]]);
    }
    check_every_code_agrees([&] { return state_of(finished(study, 300)); });
  }
  CHECK(measure(finished(Study(built_in("tardiness-6"), "pso", wild_swarm), 2000).search()).diversity > 1e70);
}

}  // namespace swarmlab::testing
