#include <catch2/catch_approx.hpp>
#include <cmath>

#include "engine/problems/batch_delivery/edits.hpp"
#include "engine/problems/batch_delivery/insertion.hpp"
#include "tests/engine/problems/batch_delivery/shops.hpp"

namespace swarmlab::batch_delivery {
namespace {

Catch::Approx about(double cost) {
  return Catch::Approx(cost).epsilon(1e-12).margin(1e-9);
}

Plan written(const Draft& draft) {
  Plan plan;
  draft.write(plan);
  return plan;
}

double squared_loads(const Shop& shop, const Plan& plan) {
  double sum = 0;
  for (const Vehicle& vehicle : vehicles_of(shop, plan)) sum += vehicle.load * vehicle.load;
  return sum;
}

/// Without a first annealing, so that the tree itself has to find the optimum.
Run proved(const NamedInstance& instance) {
  return finished(Study(instance, "exact", {{"moves", "0"}}), 1000);
}

}  // namespace

TEST_CASE("A draft judges edits as the plain evaluator does, and its bounds hold", "[batch-delivery]") {
  int cut_short = 0;
  for (int seed = 0; seed < 30; ++seed) {
    const NamedInstance instance = odd_shop(2 + seed, seed, seed % 3 == 0 ? 0.1 : 1);
    const Shop& shop = factory_of(instance).shop();
    Random random(seed);
    Draft draft;
    draft.assign(shop, filled(shop, Rule::first_fit, shuffled_orders(shop.count(), random)));
    for (int trial = 0; trial < 120; ++trial) {
      const Plan before = written(draft);
      edit_at_random(shop, draft, random);
      const double cost = draft.judge(shop, infinity);
      const double bound = draft.judge(shop, draft.cost());
      REQUIRE(bound <= about(cost));
      if (bound <= draft.cost()) REQUIRE(bound == about(cost));
      cut_short += bound < cost - 1e-6 ? 1 : 0;
      if (cost > draft.cost() && trial % 3 != 0) {
        draft.undo();
        REQUIRE(written(draft) == before);
      } else {
        const double packing = squared_loads(shop, before) + draft.packing_gain();
        draft.keep(shop);
        REQUIRE(squared_loads(shop, written(draft)) == about(packing));
        REQUIRE(draft.cost() == about(cost));
        REQUIRE(checked_cost(instance, written(draft)) == about(cost));
      }
    }
  }
  CHECK(cut_short > 50);
}

TEST_CASE("An insertion takes the cheapest of all places", "[batch-delivery]") {
  for (int seed = 0; seed < 30; ++seed) {
    const NamedInstance instance = odd_shop(1 + seed, seed);
    const Shop& shop = factory_of(instance).shop();
    Random random(seed);
    const Plan plan = filled(shop, Rule::first_fit, shuffled_orders(shop.count(), random));
    const int gap = random.below(shop.count());
    Draft draft;
    draft.assign(shop, without_places(plan, {gap}));
    double cheapest = infinity;
    for (int place = 0; place < shop.count(); ++place) {
      Draft trial = draft;
      trial.append(plan[gap]);
      trial.carry_to(place);
      reload(shop, trial, plan[gap]);
      trial.keep(shop);
      cheapest = std::min(cheapest, bill_of(shop, written(trial)).total());
    }
    Insertion insertion;
    Progress progress;
    Slice slice;
    insertion.begin(draft, plan[gap], shop.count());
    REQUIRE(insertion.finish(shop, draft, progress, slice));
    CHECK(checked_cost(instance, written(draft)) == cheapest);
  }
}

TEST_CASE("Branch and bound equals enumeration of all sequences and loadings", "[batch-delivery]") {
  for (int seed = 0; seed < 120; ++seed) {
    INFO("seed " << seed);
    const NamedInstance instance = odd_shop(seed < 20    ? 1 + seed / 5
                                            : seed < 100 ? 5
                                                         : 6,
                                            seed, seed % 3 == 0 ? 0.1 : 1);
    const Run run = proved(instance);
    REQUIRE((run.progress().proved && run.concluded()));
    REQUIRE(checked_cost(instance, run.progress().best.plan) ==
            about(enumerated_optimum(factory_of(instance).shop())));
  }
}

TEST_CASE("Branch and bound proves the small built-ins' values, and refuses a large shop",
          "[batch-delivery]") {
  for (const char* name : {"delivery-6", "delivery-4x2", "delivery-6x3", "delivery-8x3", "delivery-10x4"}) {
    const NamedInstance instance = built_in(name);
    CHECK(instance.known.value().optimal);
    CHECK(proved(instance).progress().best.cost.objective == instance.known.value().value);
  }
  CHECK_THAT(error_of([] { Study(odd_shop(16, 1), "exact").start(); }),
             ContainsSubstring("at most 12 orders, or 15 on up to 5 machines") && ContainsSubstring("best"));
}

TEST_CASE("Iterated greedy reaches the proved optimum of small shops of every kind", "[batch-delivery]") {
  for (int seed = 0; seed < 40; ++seed) {
    INFO("seed " << seed);
    const NamedInstance instance = odd_shop(1 + seed % 10, seed, seed % 3 == 0 ? 0.1 : 1);
    const double optimum = proved(instance).progress().best.cost.objective;
    Run run = Study(instance, "best").start();
    run.finish({.iterations = 120, .target = optimum + 1e-9});
    REQUIRE(checked_cost(instance, run.progress().best.plan) == about(optimum));
  }
}

TEST_CASE("Iterated greedy beats the paper's best swarm on as many evaluations", "[batch-delivery]") {
  for (const char* name : {"delivery-20x5-sizes", "delivery-50x10"}) {
    const auto cost_by = [&](const char* algorithm) {
      Run run = Study(built_in(name), algorithm).start();
      run.finish({.evaluations = 40'000});
      return run.progress().best.cost.objective;
    };
    CHECK(cost_by("best") < cost_by("pso-h-ls"));
  }
}

TEST_CASE("With no order late, iterated greedy packs the fewest vehicles", "[batch-delivery]") {
  const Assignments settings{
      {"jobs", "80"}, {"capacity", "30"}, {"largest_size", "20"}, {"due_low", "5"}, {"due_high", "9"}};
  const NamedInstance instance = generate_instance(*built_in("delivery-6").problem, settings, 4);
  const Shop& shop = factory_of(instance).shop();
  std::vector<double> loads(2);
  for (const Order& order : shop.orders) loads[order.customer] += order.size;
  const double least = shop.delivery_cost * (std::ceil(loads[0] / 30) + std::ceil(loads[1] / 30));
  Run run = Study(instance, "best").start();
  run.finish({.iterations = 120, .target = least});
  CHECK(run.progress().best.cost.objective == least);
}

TEST_CASE("Slices change neither solver's run on fractional data", "[batch-delivery]") {
  for (const char* algorithm : {"best", "exact"}) {
    const Study study(odd_shop(9, 3, 0.1), algorithm, {{"moves", "500"}});
    Run sliced = study.start();
    while (!sliced.reached({.iterations = 4})) sliced.advance(1);
    CHECK(state_of(sliced) == state_of(finished(study, 4)));
  }
}

}  // namespace swarmlab::batch_delivery
