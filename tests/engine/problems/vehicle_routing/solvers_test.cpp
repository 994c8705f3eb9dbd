#include <catch2/catch_approx.hpp>

#include "engine/problems/vehicle_routing/elite.hpp"
#include "engine/problems/vehicle_routing/strings.hpp"
#include "tests/engine/problems/vehicle_routing/networks.hpp"

namespace swarmlab::vehicle_routing {
namespace {

/// Tries every place in every route for `customer` and those after it, and drives each full plan.
double enumerate_plans(const Network& network, Routes& routes, int customer) {
  if (customer > network.customers()) {
    double total = 0;
    for (const auto& route : routes) {
      if (!drivable(network, route)) return infinity;
      total += drive(network, route).distance;
    }
    return total;
  }
  double least = infinity;
  for (auto& route : routes) {
    for (int place = 0; place <= std::ssize(route); ++place) {
      route.insert(route.begin() + place, customer);
      least = std::min(least, enumerate_plans(network, routes, customer + 1));
      route.erase(route.begin() + place);
    }
    if (route.empty()) break;
  }
  return least;
}

Progress solved_by(const char* algorithm, const NamedInstance& instance, std::int64_t iterations) {
  return testing::finished(Study(instance, algorithm), iterations).progress();
}

}  // namespace

TEST_CASE("Exact routing equals enumeration, also where no plan is feasible", "[routing]") {
  int infeasible = 0;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const NamedInstance instance = random_routing(seed, seed < 30 ? 6 : 2 + static_cast<int>(seed % 4));
    Routes routes(network_of(instance).vehicles);
    const double optimum = enumerate_plans(network_of(instance), routes, 1);
    const Progress progress = solved_by("exact", instance, 100);
    INFO("seed " << seed);
    REQUIRE(progress.proved);
    REQUIRE(verdict_on(instance, progress.best.plan).feasible() == (optimum < infinity));
    if (optimum < infinity) REQUIRE(progress.best.cost.objective == Catch::Approx(optimum).margin(1e-5));
    infeasible += optimum < infinity ? 0 : 1;
  }
  CHECK(infeasible > 0);
  CHECK(infeasible < 20);
}

TEST_CASE("Exact routing takes 16 customers, and sends larger instances to best", "[routing]") {
  const NamedInstance largest = built_in_instance("tehran", {.customers = 16}).value();
  const Progress proof = solved_by("exact", largest, 100);
  CHECK(proof.proved);
  CHECK(proof.best.cost == solved_by("best", largest, 30).best.cost);
  CHECK(testing::error_of([] {
          Study(built_in_instance("tehran", {.customers = 17}).value(), "exact").start();
        }) == "exact takes at most 16 customers, and this instance has 17; use best instead");
}

TEST_CASE("Best routing reaches the proved optimum, with tight fleets too", "[routing]") {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const NamedInstance instance = random_routing(seed, 11);
    const Cost optimum = solved_by("exact", instance, 100).best.cost;
    const Candidate found = solved_by("best", instance, 20).best;
    INFO("seed " << seed);
    REQUIRE(verdict_on(instance, found.plan).feasible() == optimum.feasible());
    if (optimum.feasible()) REQUIRE(found.cost.objective == Catch::Approx(optimum.objective).margin(1e-5));
  }
}

TEST_CASE("Rounds keep a draft feasible and its length true, and undo restores it", "[routing]") {
  int surgeries = 0;
  for (std::uint64_t seed = 0; seed < 25; ++seed) {
    const NamedInstance instance = random_routing(seed, 30);
    const Network& network = network_of(instance);
    const Workshop workshop{network, Neighbours(network), 6, 8, 0.05};
    Random random(seed);
    Reinsertion reinsertion;
    Draft draft;
    draft.load(network, {});
    Plan kept;
    Plan plan;
    draft.write(kept);
    for (int round = 0; round < 200; ++round) {
      const int centre = random.integer(1, network.customers());
      surgeries += remove_strings(workshop, draft, centre, random).surgery != Ruin::Surgery::none ? 1 : 0;
      const Reinsertion::Terms terms{round % 3 == 0 ? draft.length() + 20 : infinity,
                                     round % 2 == 0 ? 6 : infinity};
      if (reinsertion.run(workshop, draft, terms, random) && random.below(2) == 0) {
        draft.keep();
        draft.write(kept);
      } else {
        draft.undo();
      }
      draft.write(plan);
      const Cost cost = cost_of(network, plan);
      REQUIRE((plan == kept && cost.shortfall == static_cast<double>(draft.unplaced().size()) &&
               std::abs(cost.objective - draft.length()) < 1e-5 &&
               draft.vehicles_used() == vehicles_used(plan)));
    }
  }
  CHECK(surgeries > 100);
}

TEST_CASE("A removal that rounding makes late takes the whole route out", "[routing]") {
  // Rounded, the legs by way of customer 2 are 1 and 1, but the direct one is 3.
  const NamedInstance instance = routing_from(R"("vehicles": 3, "capacity": 9, "distance": "round",
      "depot": {"x": 0, "y": 0}, "customers": [{"x": 1, "y": 0, "demand": 1, "ready": 5, "due": 5},
      {"x": 2.4, "y": 0, "demand": 1, "ready": 0, "due": 9}, {"x": 3.8, "y": 0, "demand": 1, "ready": 7, "due": 7}])");
  Draft draft;
  draft.load(network_of(instance), {1, 2, 3, 0});
  REQUIRE(draft.unplaced().empty());
  draft.remove(network_of(instance), 0, [](int place) { return place == 2; });
  CHECK(draft.unplaced().size() == 3);
  CHECK(draft.length() == 0);
}

TEST_CASE("The elite keeps the cheapest of like plans, and a child serves nobody twice", "[routing]") {
  Network network = network_of(testing::built_in("routing-6"));
  network.vehicles = 2;
  Elite elite;
  CHECK(elite.admit(network, {1, 2, 3, 0, 4, 5, 6, 0}, {80}, 2) == 0);
  CHECK(elite.admit(network, {4, 5, 6, 0, 1, 2, 3, 0}, {80}, 2) == -1);
  CHECK(elite.admit(network, {4, 5, 6, 0, 1, 2, 3, 0}, {79}, 2) == 0);
  CHECK(elite.size() == 1);
  CHECK(elite.admit(network, {1, 4, 0, 2, 5, 3, 6, 0}, {90}, 2) == 1);
  CHECK(elite.admit(network, {6, 5, 4, 3, 2, 1, 0}, {95}, 2) == -1);
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    Random random(seed);
    Plan child = elite.cross(network, 0, 1, random).plan;
    CHECK((routes_of(child).front() == std::vector{1, 4} ||
           routes_of(child).front() == std::vector{2, 5, 3, 6}));
    CHECK(vehicles_used(child) <= 2);
    std::erase(child, depot);
    std::sort(child.begin(), child.end());
    CHECK(std::adjacent_find(child.begin(), child.end()) == child.end());
  }
}

TEST_CASE("Best routing does not depend on its slices once it crosses plans", "[routing]") {
  const Study study(testing::built_in("routing-mixed-25"), "best", {{"elite", "3"}});
  Run sliced = study.start();
  while (!sliced.reached({.iterations = 40})) sliced.advance(10'000);
  CHECK(testing::state_of(sliced) == testing::state_of(testing::finished(study, 40)));
}

}  // namespace swarmlab::vehicle_routing
