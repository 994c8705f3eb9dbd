#include <catch2/catch_approx.hpp>
#include <cmath>
#include <numbers>

#include "engine/core/frame.hpp"
#include "engine/core/timeline.hpp"
#include "engine/problems/landscape/functions.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::testing {
namespace {

double height_at(const NamedInstance& instance, double x, double y) {
  const Json solution{{"position", {x, y}}};
  return instance.data->check(Field(solution)).objective.value();
}

/// As the textbooks print them, with the C library's functions.
double textbook(const std::string& name, double x, double y) {
  const double waves = std::cos(2 * std::numbers::pi * x) + std::cos(2 * std::numbers::pi * y);
  if (name == "sphere") return x * x + y * y;
  if (name == "rosenbrock") return std::pow(1 - x, 2) + 100 * std::pow(y - x * x, 2);
  if (name == "rastrigin") return 20 + x * x + y * y - 10 * waves;
  if (name == "himmelblau") return std::pow(x * x + y - 11, 2) + std::pow(x + y * y - 7, 2);
  return -20 * std::exp(-0.2 * std::sqrt(0.5 * (x * x + y * y))) - std::exp(0.5 * waves) + std::numbers::e +
         20;
}

}  // namespace

TEST_CASE("Each landscape is the textbook's function, and is 0 at its minima", "[landscape]") {
  for (const landscape::Function& function : landscape::functions()) {
    INFO(function.name);
    const NamedInstance instance = built_in(function.name);
    REQUIRE(instance.known.value().optimal);
    CHECK(instance.known.value().value == 0);
    for (const Spot at : function.minima) CHECK(height_at(instance, at.x, at.y) < 1e-15);
    Random random(1);
    for (int trial = 0; trial < 50; ++trial) {
      const double x = random.between(-9, 9);
      const double y = random.between(-9, 9);
      REQUIRE(height_at(instance, x, y) == Catch::Approx(textbook(function.name, x, y)).epsilon(1e-12));
    }
  }
}

TEST_CASE("A landscape's position is its keys, to the last bit, up to the far edge", "[landscape]") {
  const NamedInstance instance = built_in("rosenbrock");
  Plan plan;
  instance.data->decoder().evaluate(std::vector{0.1, -1e-300}, plan);
  CHECK(instance.data->solution(plan) == Json{{"position", {0.1, -1e-300}}});
  const Cost cost = instance.data->decoder().evaluate(std::vector{1e90, -1e90}, plan);
  CHECK(instance.data->solution(plan) == Json{{"position", {1000, -1000}}});
  CHECK(cost.objective == height_at(instance, 1000, -1000));
}

TEST_CASE("Under its presets a swarm closes in over dozens of iterations", "[landscape]") {
  for (const landscape::Function& function : landscape::functions()) {
    INFO(function.name);
    const Study study(built_in(function.name), "");
    const auto spread = [&](int iterations) {
      return measure(finished(study, iterations).search()).diversity;
    };
    CHECK(spread(8) > spread(0) / 5);
    CHECK(spread(100) < spread(0) / 5);
    CHECK(finished(study, study.default_iterations()).progress().best.cost.objective < 1e-3);
  }
}

TEST_CASE("A frame puts the swarm on the map where its keys say", "[landscape]") {
  const Study study(built_in("himmelblau"), "pso");
  Timeline timeline(study.start());
  while (!timeline.approach(timeline.run().listing().step_after(5))) {
  }
  const Frame frame = frame_of(study, timeline, {.member = 3});
  const Crowd crowd = timeline.run().search().crowd();
  REQUIRE(frame.picture.panes.size() == 2);
  for (const Pane& pane : frame.picture.panes) {
    const HeatMap::Swarm& swarm = std::get<HeatMap>(pane.chart).swarm;
    REQUIRE(swarm.members.size() == 20);
    for (int member = 0; member < 20; ++member) {
      CHECK(swarm.members[member].at.x == (*crowd.keys)[member][0]);
      CHECK(swarm.members[member].at.y == (*crowd.keys)[member][1]);
      CHECK(swarm.members[member].own_best.value().x == (*crowd.personal_bests)[member][0]);
    }
    CHECK(swarm.best.value().at.y == crowd.leader->keys[1]);
    CHECK(swarm.chosen.value().number == 4);
    REQUIRE(swarm.arrows.size() == 3);
    CHECK(swarm.arrows.back().to.x == Catch::Approx(swarm.chosen.value().at.x));
    CHECK(swarm.arrows.back().to.y == Catch::Approx(swarm.chosen.value().at.y));
  }
}

TEST_CASE("Every landscape is drawn in fewer than 4,000 shapes", "[landscape]") {
  for (const landscape::Function& function : landscape::functions()) {
    const Picture picture = built_in(function.name).data->picture({}, {});
    for (const Box area : {Box{0, 0, 340, 280}, Box{0, 0, 520, 370}, Box{0, 0, 1900, 1000}}) {
      Pen pen;
      draw(pen, picture.panes[0], {area});
      CHECK(pen.take().size() < 4000);
    }
  }
}

TEST_CASE("Mistakes about a landscape are named", "[landscape]") {
  CHECK_THAT(error_of([] { instance_from("landscape", R"("function": "bowl")"); }),
             ContainsSubstring("bowl") && ContainsSubstring("himmelblau"));
  const NamedInstance sphere = built_in("sphere");
  CHECK_THAT(error_of([&] { generate_instance(*sphere.problem, {}, 1); }),
             ContainsSubstring("no generator") && ContainsSubstring("sphere"));
  CHECK_THAT(error_of([&] { check_result(sphere, R"({"position": [1]})"); }), ContainsSubstring("position"));
  CHECK(check_result(sphere, R"({"position": [3, -4]})").objective == 25);
}

}  // namespace swarmlab::testing
