#include <catch2/catch_approx.hpp>

#include "engine/problems/selective_sequencing/reshaper.hpp"
#include "tests/engine/problems/selective_sequencing/shops.hpp"

namespace swarmlab::selective_sequencing {
namespace {

using testing::built_in;
using testing::finished;

/// The same instance with each setup as long in both directions.
NamedInstance mirrored(const NamedInstance& instance) {
  Json document = instance.json();
  Json& setups = document["setups"];
  for (std::size_t from = 0; from < setups.size(); ++from) {
    for (std::size_t to = 0; to < from; ++to) setups[from][to] = setups[to][from];
  }
  return read_instance(document.dump(), "mirrored.json");
}

void require_plain_usage(const Shop& shop, const Tour& tour) {
  const Plan sequence = tour.sequence();
  const Usage plain = usage_of(shop, sequence);
  double error =
      std::abs(tour.usage().makespan - plain.makespan) + std::abs(tour.usage().weight - plain.weight);
  for (int line = 0; line < shop.line_count(); ++line)
    error += std::abs(tour.usage().loads[line] - plain.loads[line]);
  REQUIRE(error < 1e-8);
  Plan placed(tour.length());
  for (int job = 0; job < shop.count(); ++job) {
    if (tour.has(job)) placed.at(tour.place(job) - 1) = job;
  }
  REQUIRE(placed == sequence);
}

}  // namespace

TEST_CASE("The exact selection equals enumeration, and says when there is none", "[selective]") {
  int infeasible = 0;
  for (int seed = 1; seed <= 160; ++seed) {
    INFO("seed " << seed);
    const NamedInstance instance = awkward_instance(1 + seed % 8, seed);
    const Cost optimum = enumerated_optimum(shop_in(instance));
    const Study study(instance, "exact", {}, seed);
    const Progress progress = finished(study, study.default_iterations()).progress();
    REQUIRE((progress.proved && progress.concluded));
    REQUIRE(progress.best.cost == cost_of(shop_in(instance), progress.best.plan));
    REQUIRE(progress.best.cost.feasible() == optimum.feasible());
    if (optimum.feasible()) REQUIRE(progress.best.cost == optimum);
    infeasible += optimum.feasible() ? 0 : 1;
  }
  CHECK((infeasible > 10 && infeasible < 100));
}

TEST_CASE("The exact selection proves the small built-ins' values, and refuses larger ones", "[selective]") {
  for (const char* name : {"selective-7", "selective-table-1", "selective-tight-20"}) {
    const NamedInstance instance = built_in(name);
    CHECK(finished(Study(instance, "exact"), 20).progress().best.cost == Cost{instance.known.value().value});
  }
  CHECK(testing::error_of([] { Study(built_in("selective-50"), "exact").start(); }) ==
        "exact takes at most 20 jobs, and this instance has 50; use best instead");
}

TEST_CASE("A mended tour keeps every upper limit, and its sums are the plain ones", "[selective]") {
  for (int seed = 1; seed <= 40; ++seed) {
    INFO("seed " << seed);
    // Past 100 selected jobs, insertions look only beside near jobs.
    NamedInstance instance = seed == 1 ? built_in("selective-200") : awkward_instance(seed - 1, seed);
    if (seed % 4 == 0) instance = mirrored(instance);
    const Survey survey(shop_of(*instance.data));
    const Shop& shop = survey.shop();
    Draft draft;
    draft.tour.assign(shop, {});
    Random random(seed);
    Reshaper reshaper(survey, draft, random, 2);
    for (int round = 0; round < 60; ++round) {
      reshaper.disturb();
      require_plain_usage(shop, draft.tour);
      reshaper.mend();
      require_plain_usage(shop, draft.tour);
      REQUIRE(cost_of(shop, draft.tour.sequence()).shortfall ==
              Catch::Approx(missing_demand(shop, draft.tour.usage().loads)).margin(1e-6));
    }
  }
}

TEST_CASE("The best method finds the exact selection of awkward instances", "[selective]") {
  for (int seed = 1; seed <= 60; ++seed) {
    INFO("seed " << seed);
    const NamedInstance instance = awkward_instance(1 + seed % 15, seed);
    const Cost optimum = finished(Study(instance, "exact"), 20).progress().best.cost;
    const Cost found = finished(Study(instance, "best"), 12).progress().best.cost;
    REQUIRE(found.feasible() == optimum.feasible());
    if (optimum.feasible()) REQUIRE(found == optimum);
  }
}

TEST_CASE("The best method stops with a proof where it meets the bound", "[selective]") {
  const Run run = finished(Study(built_in("selective-200"), "best"), 100);
  CHECK(run.progress().proved);
  CHECK(run.progress().best.cost == Cost{0});
  CHECK(run.progress().iteration < 100);
  CHECK_FALSE(finished(Study(built_in("selective-7"), "best"), 2).progress().proved);
}

}  // namespace swarmlab::selective_sequencing
