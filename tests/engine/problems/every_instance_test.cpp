// What must hold for every problem and built-in in the catalogue.

#include <catch2/catch_approx.hpp>

#include "engine/core/find_named.hpp"
#include "engine/picture/svg.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::testing {

TEST_CASE("A built-in has its own name, and survives being written and read") {
  for_each_built_in([](const NamedInstance& instance) {
    CHECK(instance.name == instance.built_in->name);
    const NamedInstance again = read_instance(json_text(instance.json()), "again.json");
    CHECK(again.json() == instance.json());
    CHECK(again.data->fingerprint() == instance.data->fingerprint());
  });
}

TEST_CASE("A preset names a parameter of one of the problem's algorithms") {
  for_each_built_in([](const NamedInstance& instance) {
    for (const auto& preset : instance.built_in->preset) {
      INFO(preset.first);
      const auto& algorithms = instance.problem->algorithms;
      CHECK(std::any_of(algorithms.begin(), algorithms.end(), [&](const Algorithm& algorithm) {
        return algorithm.parameters(*instance.data).has(preset.first);
      }));
    }
  });
}

TEST_CASE("Any keys decode to a solution that is valid or honestly infeasible") {
  for_each_built_in([](const NamedInstance& instance) {
    const Decoder decoder = instance.data->decoder();
    Random random(7);
    for (const double range : {0.0, 1e-300, 1.0, 1.0, 1.0, 1.0, 3.0, 1e6, 1e90}) {
      std::vector<double> keys(decoder.dimensions());
      for (double& key : keys) key = random.between(-range, range);
      Plan plan;
      const Cost cost = decoder.evaluate(keys, plan);
      const Verdict verdict = instance.data->check(Field(instance.data->solution(plan)));
      INFO("range " << range << ", " << instance.data->solution(plan).dump());
      REQUIRE(verdict.feasible() == cost.feasible());
      if (cost.feasible()) REQUIRE(verdict.objective.value() == Catch::Approx(cost.objective).epsilon(1e-12));
      if (instance.known && instance.known->optimal && cost.feasible()) {
        REQUIRE(cost.objective >= instance.known->value - 1e-6);
      }
      const std::string svg = svg_of(instance.data->picture(plan, keys), instance.name);
      REQUIRE(svg.find("nan,") == std::string::npos);
      REQUIRE(svg.find("nan\"") == std::string::npos);
    }
  });
}

TEST_CASE("A generator is a function of its seed") {
  for (const Problem& problem : problems()) {
    if (!problem.generate) continue;
    INFO(problem.name);
    const auto made = [&](std::uint64_t seed) {
      return generate_instance(problem, {}, seed).data->fingerprint();
    };
    CHECK(made(1) == made(1));
    CHECK(made(1) != made(2));
  }
}

TEST_CASE("A misspelt field is refused, never dropped") {
  for (const Problem& problem : problems()) {
    Json document = built_in(problem.built_ins.front().name).json();
    document["capacty"] = 5;
    CHECK_THAT(error_of([&] { read_instance(document.dump(), "typo.json"); }),
               ContainsSubstring("typo.json") && ContainsSubstring("capacty"));
  }
}

TEST_CASE("A long decoding is told by a sample of its decisions, which ends on the whole plan") {
  for (const char* name : {"weighted-tardiness", "batch-delivery", "flexible-job-shop"}) {
    INFO(name);
    const Decoder decoder =
        generate_instance(find_named(problems(), name, "problem"), {{"jobs", "700"}}, 1).data->decoder();
    Random random(3);
    std::vector<double> keys(decoder.dimensions());
    for (double& key : keys) key = random.between(-3, 3);
    Plan plan;
    decoder.evaluate(keys, plan);
    const std::vector<Decoder::Decision> decisions = decoder.explain(keys);
    CHECK((decisions.size() >= 300 && decisions.size() <= 600));
    CHECK(decisions.back().plan == plan);
  }
}

}  // namespace swarmlab::testing
