#include "engine/problems/weighted_tardiness/dynasearch.hpp"
#include "tests/engine/problems/weighted_tardiness/machines.hpp"
#include "tests/support/code.hpp"

namespace swarmlab::testing {
namespace {

using weighted_tardiness::Dynasearch;
using weighted_tardiness::total_cost;
using TardyJobs = std::vector<weighted_tardiness::Job>;

double least_by_enumeration(const TardyJobs& jobs) {
  Plan sequence = jobs_in_order(jobs.size());
  double least = infinity;
  do {
    least = std::min(least, total_cost(jobs, sequence));
  } while (std::next_permutation(sequence.begin(), sequence.end()));
  return least;
}

/// The cost after the best set of moves that do not overlap, with every move evaluated in full.
double cost_after_plain_step(const TardyJobs& jobs, const Plan& sequence) {
  const double cost = total_cost(jobs, sequence);
  std::vector<double> change(sequence.size() + 1);
  for (int last = 0; last < std::ssize(sequence); ++last) {
    change[last + 1] = change[last];
    for (int first = 0; first < last; ++first) {
      for (const Move move : {Move{Move::Kind::interchange, first, last},
                              Move{Move::Kind::insert, first, last}, Move{Move::Kind::insert, last, first}}) {
        Plan moved = sequence;
        move.apply(moved);
        change[last + 1] = std::min(change[last + 1], change[first] + total_cost(jobs, moved) - cost);
      }
    }
  }
  return cost + change.back();
}

}  // namespace

TEST_CASE("Each dynasearch step gains what the best set of moves gains", "[tardiness]") {
  Random random(3);
  for (int trial = 0; trial < 60; ++trial) {
    const TardyJobs jobs = random_tardiness_jobs(random.integer(1, 22), 1, random);
    Dynasearch descent;
    descent.start(jobs, jobs_in_order(jobs.size()), 0, static_cast<int>(jobs.size()) - 1);
    while (!descent.settled()) {
      const double expected = cost_after_plain_step(jobs, descent.sequence());
      for (std::int64_t work = 1; !descent.step(jobs, work);) work = 1;
      REQUIRE(descent.cost() == expected);
    }
    REQUIRE(cost_after_plain_step(jobs, descent.sequence()) == descent.cost());
  }
}

TEST_CASE("exact and best equal enumeration on tardiness", "[tardiness]") {
  Random random(4);
  for (int trial = 0; trial < 120; ++trial) {
    const TardyJobs jobs = random_tardiness_jobs(1 + trial % 7, trial % 3 == 0 ? 0.1 : 1, random);
    const NamedInstance instance = tardiness_instance(jobs);
    const double least = least_by_enumeration(jobs);
    const Run proof = finished(Study(instance, "exact", {}, trial), 100);
    REQUIRE(proof.progress().proved);
    REQUIRE(std::abs(total_cost(jobs, proof.progress().best.plan) - least) < 1e-9);
    REQUIRE(std::abs(finished(Study(instance, "best"), 1).progress().best.cost.objective - least) < 1e-9);
  }
}

TEST_CASE("exact finds the tardiness optima that its first descent misses", "[tardiness]") {
  Random random(5);
  int missed = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const NamedInstance instance = tardiness_instance(random_tardiness_jobs(18, 1, random));
    const Cost optimum = finished(Study(instance, "exact"), 100).progress().best.cost;
    REQUIRE(optimum.objective == finished(Study(instance, "best"), 2).progress().best.cost.objective);
    missed += optimum < finished(Study(instance, "exact"), 0).progress().best.cost ? 1 : 0;
  }
  CHECK(missed >= 5);
}

TEST_CASE("exact proves the small tardiness built-ins, and refuses the large", "[tardiness]") {
  for (const auto& [name, optimum] : {std::pair{"tardiness-6", 18}, {"tardiness-20", 7360}}) {
    const Run proof = finished(Study(built_in(name), "exact"), 100);
    CHECK(proof.progress().proved);
    CHECK(proof.progress().best.cost.objective == optimum);
    CHECK(built_in(name).known.value_or(KnownValue{}).value == optimum);
  }
  CHECK(error_of([] { Study(built_in("tardiness-40"), "exact").start(); }) ==
        "exact takes at most 22 jobs, and this instance has 40; use best instead");
}

TEST_CASE("best reaches the large tardiness built-ins' values, alike at every vector width", "[tardiness]") {
  for (const char* name : {"tardiness-40", "tardiness-100"}) {
    const Study study(built_in(name), "best");
    CHECK(finished(study, 3).progress().best.cost.objective ==
          study.instance.known.value_or(KnownValue{}).value);
    check_every_code_agrees([&] { return state_of(finished(study, 1)); });
  }
}

}  // namespace swarmlab::testing
