// `best` and `exact`.

#include <catch2/catch_approx.hpp>

#include "engine/problems/flexible_job_shop/algorithms.hpp"
#include "engine/problems/flexible_job_shop/relinking.hpp"
#include "engine/problems/flexible_job_shop/tabu_search.hpp"
#include "tests/engine/problems/flexible_job_shop/shops.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

/// Tries every machine and every order. `next` is each job's next operation.
double enumerated(const Shop& shop, Plan& plan, std::vector<int>& next) {
  if (std::ssize(plan) == shop.count()) return cost_of(shop, plan).objective;
  double least = infinity;
  for (std::size_t job = 0; job < next.size(); ++job) {
    if (next[job] == shop.jobs()[job].end) continue;
    const Operation& operation = shop.operations()[next[job]++];
    for (int level = 0; level < operation.levels; ++level) {
      plan.push_back(operation.first_option + level);
      least = std::min(least, enumerated(shop, plan, next));
      plan.pop_back();
    }
    --next[job];
  }
  return least;
}

double optimum_of(const Shop& shop) {
  Plan plan;
  std::vector<int> next;
  for (const Job& job : shop.jobs()) next.push_back(job.first);
  return enumerated(shop, plan, next);
}

/// Without the opening tabu search, so that the tree has to find the optimum itself.
double proved_cost(const NamedInstance& instance) {
  const Run run = testing::finished(Study(instance, "exact", {{"patience", "0"}}), 100);
  REQUIRE(run.progress().proved);
  REQUIRE(run.concluded());
  return checked_cost(shop_in(instance), run.progress().best.plan);
}

}  // namespace

TEST_CASE("Branch and bound equals enumeration on small shops", "[jobshop]") {
  for (std::uint64_t seed = 0; seed < 90; ++seed) {
    INFO("seed " << seed);
    const NamedInstance instance = seed < 60   ? random_shop(seed, 3, 2, 3)
                                   : seed < 75 ? random_shop(seed, 2, 4, 2)
                                               : random_shop(seed, 5, 1, 3);
    REQUIRE(proved_cost(instance) == Catch::Approx(optimum_of(shop_in(instance))));
  }
  CHECK(proved_cost(testing::built_in("shop-3x3")) == 35);
}

TEST_CASE("Identical machines are tried once, and lose no schedule", "[jobshop]") {
  std::string text = "13 12 12\n";
  for (int job = 0; job < 13; ++job) {
    text += "1 12";
    for (int machine = 1; machine <= 12; ++machine)
      text += " " + std::to_string(machine) + " " + std::to_string(20 + job);
    text += '\n';
  }
  // Two jobs must share a machine.
  CHECK(proved_cost(shop_from(text)) == 20 + 21);
}

TEST_CASE("A shop too large for a proof is refused", "[jobshop]") {
  CHECK_THAT(testing::error_of([] { Study(testing::built_in("kacem-15x10"), "exact").start(); }),
             testing::ContainsSubstring("at most " + std::to_string(most_exact_operations) + " operations") &&
                 testing::ContainsSubstring("use best"));
}

TEST_CASE("After each tabu move, the graph is what a fresh one would be", "[jobshop]") {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    const NamedInstance instance = random_shop(seed, 6, 4, 2 + static_cast<int>(seed % 4));
    const Shop& shop = shop_in(instance);
    Random random(seed);
    Plan plan = random_plan(shop, random);
    TabuSearch tabu;
    for (tabu.begin(shop, plan, random); tabu.moves() < 150 && !tabu.stuck();) {
      tabu.step(shop);
      tabu.graph().write(plan);
      Graph fresh;
      fresh.assign(shop, plan);
      Digest kept;
      Digest renewed;
      kept.add(tabu.graph());
      renewed.add(fresh);
      REQUIRE(kept.hash() == renewed.hash());
      REQUIRE(tabu.cost() * shop.tick() == Catch::Approx(cost_of(shop, plan).objective));
    }
    REQUIRE(tabu.cost() * shop.tick() == Catch::Approx(checked_cost(shop, plan)));
  }
}

TEST_CASE("A relinked schedule keeps what its parents share", "[jobshop]") {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    const NamedInstance instance = random_shop(seed, 5, 4, 3);
    const Shop& shop = shop_in(instance);
    Random random(seed);
    const Plan mother = construct(shop, random);
    const Plan father = random_plan(shop, random);
    const Plan child = relink(shop, mother, father, random);
    REQUIRE(checked_cost(shop, child) == Catch::Approx(cost_of(shop, child).objective));
    const auto holds = [](const Plan& plan, int option) {
      return std::count(plan.begin(), plan.end(), option) == 1;
    };
    for (const int option : child) REQUIRE((holds(mother, option) || holds(father, option)));
    REQUIRE(distance(shop, mother, father) > 0);
    REQUIRE(distance(shop, mother, relink(shop, mother, mother, random)) == 0);
  }
}

TEST_CASE("The tabu search finds the proved optimum under any weights", "[jobshop]") {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    INFO("seed " << seed);
    const NamedInstance instance = random_shop(seed, 4, 3, 4);
    const Run run = testing::finished(Study(instance, "best"), 15);
    REQUIRE(checked_cost(shop_in(instance), run.progress().best.plan) ==
            Catch::Approx(proved_cost(instance)));
  }
}

TEST_CASE("Varying the weights reaches every point of the Kacem fronts", "[jobshop]") {
  struct Case {
    const char* name;
    const char* weights;
    Objectives point;
  };
  for (const Case& entry : std::vector<Case>{{"kacem-8x8", "[10, 1, 1]", {14, 77, 12}},
                                             {"kacem-8x8", "[1, 1, 2]", {15, 75, 12}},
                                             {"kacem-8x8", "[1, 10, 1]", {16, 73, 13}},
                                             {"kacem-8x8", "[1, 1, 10]", {16, 77, 11}},
                                             {"kacem-10x10", "[4, 2, 1]", {7, 42, 6}},
                                             {"kacem-10x10", "[2, 1, 4]", {7, 43, 5}},
                                             {"kacem-10x10", "[1, 10, 1]", {8, 41, 7}},
                                             {"kacem-10x10", "[1, 2, 4]", {8, 42, 5}},
                                             {"kacem-15x10", "[1, 1, 1]", {11, 91, 11}},
                                             {"kacem-15x10", "[2, 1, 4]", {11, 93, 10}}}) {
    INFO(entry.name << " " << entry.weights);
    const NamedInstance instance =
        built_in_instance(entry.name, {.with = {{"weights", entry.weights}}}).value();
    const Study study(instance, "best");
    Run run = study.start();
    run.finish({.iterations = study.default_iterations(), .target = shop_in(instance).weigh(entry.point)});
    CHECK(objectives_of(shop_in(instance), run.progress().best.plan) == entry.point);
  }
}

}  // namespace swarmlab::flexible_job_shop
