#pragma once

#include "engine/problems/flexible_job_shop/decoder.hpp"
#include "engine/problems/flexible_job_shop/schedule.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::flexible_job_shop {

inline const Shop& shop_in(const NamedInstance& instance) {
  return static_cast<const Shop&>(*instance.data);
}

inline NamedInstance shop_from(const std::string& text, const std::string& weights = "[1, 0, 0]") {
  return read_instance(text, "shop.fjs", {.problem = "flexible-job-shop", .with = {{"weights", weights}}});
}

/// Seeds take turns at whole and decimal times, at operations of no duration, and at the weights.
inline NamedInstance random_shop(std::uint64_t seed, int jobs, int steps, int machines) {
  Random random(seed);
  const double parts = seed % 3 == 0 ? 10 : 1;
  const int shortest = seed % 2 == 0 ? 0 : 1;
  std::vector<Routing> routings(jobs, Routing(steps));
  for (Routing& routing : routings) {
    for (auto& alternatives : routing) {
      const int sure = random.below(machines);
      for (int machine = 0; machine < machines; ++machine) {
        if (machine == sure || random.below(5) < 2)
          alternatives.push_back({machine, random.integer(shortest, 7) / parts});
      }
    }
  }
  const std::vector<Objectives> weights{{1, 0, 0}, {1, 1, 1}, {1, 0, 0}, {3, 0.5, 2}, {0, 1, 4}};
  const std::string fields = fields_of(machines, routings, weights[seed % weights.size()]).dump();
  return testing::instance_from("flexible-job-shop", fields.substr(1, fields.size() - 2));
}

inline Plan random_plan(const Shop& shop, Random& random) {
  std::vector<double> keys(shop.count());
  for (double& key : keys) key = random.between(0.5, 3.5);
  Plan plan;
  assign_machines(shop, keys, plan);
  dispatch(shop, keys, plan);
  return plan;
}

/// What the plain evaluator makes of a plan, which must be feasible.
inline double checked_cost(const Shop& shop, const Plan& plan) {
  const Json solution = shop.solution(plan);
  const Verdict verdict = shop.check(Field(solution));
  CAPTURE(verdict.violations);
  REQUIRE(verdict.feasible());
  return verdict.objective.value();
}

}  // namespace swarmlab::flexible_job_shop
