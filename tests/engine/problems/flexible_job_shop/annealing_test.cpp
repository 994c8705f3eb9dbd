// The paper's hybrid: the annealing's moves, the swarm's levels, and the front.

#include "engine/problems/flexible_job_shop/annealing.hpp"

#include <catch2/catch_approx.hpp>
#include <cmath>
#include <set>

#include "engine/core/frame.hpp"
#include "engine/core/timeline.hpp"
#include "engine/problems/flexible_job_shop/front.hpp"
#include "tests/engine/problems/flexible_job_shop/shops.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

using Queues = std::vector<std::vector<int>>;

Cooling cooling_from(const Shop& shop, const char* start, const char* end, const char* rate) {
  Parameters parameters = Cooling::parameters(shop);
  parameters.set({{"start_temperature", start}, {"end_temperature", end}, {"cooling", rate}});
  return Cooling(parameters);
}

/// The makespan under these machine orders, by pushing ends until they rest. They never do on a cycle.
std::optional<Ticks> settled_makespan(const Shop& shop, const Graph& graph, const Queues& queues) {
  std::vector<Ticks> ends(shop.count());
  for (int round = 0; round <= shop.count() + 1; ++round) {
    const std::vector<Ticks> before = ends;
    const auto push = [&](int operation, Ticks start) {
      ends[operation] = std::max(ends[operation], start + graph[operation].time);
    };
    for (int operation = 0; operation < shop.count(); ++operation) {
      push(operation, shop.operations()[operation].step == 0 ? 0 : ends[operation - 1]);
    }
    for (const auto& queue : queues) {
      for (std::size_t index = 1; index < queue.size(); ++index) push(queue[index], ends[queue[index - 1]]);
    }
    if (ends == before) return *std::max_element(ends.begin(), ends.end());
  }
  return {};
}

Queues swapped_queues(const Shop& shop, const Graph& graph, const Annealing::Trial& trial) {
  Queues queues;
  for (int machine = 0; machine < shop.machines(); ++machine) queues.push_back(graph.queue(machine));
  const auto first = std::find(queues[trial.machine].begin(), queues[trial.machine].end(), trial.first);
  std::iter_swap(first, first + 1);
  return queues;
}

}  // namespace

TEST_CASE("Each swap is judged as a full evaluation would judge it", "[jobshop]") {
  std::set<Annealing::Fate> fates;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    const NamedInstance instance = random_shop(seed, 4, 4, 3);
    const Shop& shop = shop_in(instance);
    const Cooling cooling = cooling_from(shop, "4", "0.1", "0.6");
    Random random(seed);
    Plan plan = random_plan(shop, random);
    Annealing annealing;
    for (annealing.begin(shop, plan, random); !annealing.cold(cooling);) {
      const Graph before = annealing.graph();
      const Annealing::Trial trial = annealing.try_swap(shop, cooling);
      fates.insert(trial.fate);
      const auto swapped = settled_makespan(shop, before, swapped_queues(shop, before, trial));
      REQUIRE(swapped.has_value() == (trial.fate != Annealing::Fate::cycle));
      if (!swapped) continue;
      const double change =
          shop.weights().makespan * shop.tick() * static_cast<double>(*swapped - before.makespan());
      REQUIRE(trial.change == change);
      REQUIRE(trial.kept() ==
              (change <= 0 || trial.draw < std::exp(-change / cooling.temperatures[trial.epoch])));
      REQUIRE(annealing.graph().makespan() == (trial.kept() ? *swapped : before.makespan()));
    }
    annealing.graph().write(plan);
    REQUIRE(checked_cost(shop, plan) == Catch::Approx(cost_of(shop, plan).objective));
    REQUIRE(objectives_of(shop, plan).makespan == Catch::Approx(shop.tick() * annealing.graph().makespan()));
  }
  CHECK(fates.size() == 4);
}

TEST_CASE("An epoch tries each pair of neighbours once", "[jobshop]") {
  const NamedInstance instance = shop_from("5 3 1\n1 1 1 2\n1 1 1 2\n1 1 1 2\n1 1 3 2\n1 1 3 2\n");
  const Study study(
      instance, "pso-sa",
      {{"population", "1"}, {"start_temperature", "8"}, {"end_temperature", "1"}, {"cooling", "0.5"}});
  // Drawn, begun, and then three pairs at 8, 4 and 2 degrees.
  CHECK(testing::finished(study, 0).progress().evaluations == 2 + 3 * 3);
}

TEST_CASE("Particles stay on whole levels within the limit", "[jobshop]") {
  for (const int limit : {1, 2, 4}) {
    const Study study(testing::built_in("kacem-8x8"), "pso-sa",
                      {{"population", "8"}, {"level_limit", std::to_string(limit)}, {"swarm_pull", "2"}});
    const Run run = testing::finished(study, 2);
    const Crowd crowd = run.search().crowd();
    const Shop& shop = shop_in(study.instance);
    int deepest = 0;
    for (int particle = 0; particle < 8; ++particle) {
      for (const int option : (*crowd.plans)[particle]) {
        REQUIRE((*crowd.keys)[particle][shop.options()[option].operation] == shop.level_of(option));
        deepest = std::max(deepest, shop.level_of(option));
      }
    }
    CHECK(deepest == limit);
  }
}

TEST_CASE("The annealing can be followed swap by swap", "[jobshop]") {
  const Study study(testing::built_in("shop-3x3"), "pso-sa");
  Timeline timeline(study.start());
  while (!timeline.approach(1)) {
  }
  std::string told;
  for (std::int64_t evaluations = timeline.run().progress().evaluations; !timeline.approach(2, 1);) {
    const Frame frame = frame_of(study, timeline, {});
    REQUIRE(frame.evaluations == ++evaluations);
    REQUIRE(frame.exhibits[frame.featured_exhibit].title == "Temperature");
    told += frame.narration;
  }
  for (const char* words :
       {"Particle 6: at temperature 3, swapping", "exp(−Δ/T)", "so it is kept", "so it is rejected"}) {
    CHECK_THAT(told, testing::ContainsSubstring(words));
  }
}

TEST_CASE("The front of enough schedules is the enumerated one", "[jobshop]") {
  const NamedInstance instance = testing::built_in("shop-3x3");
  Random random(1);
  Front front;
  for (int draw = 0; draw < 100'000; ++draw)
    front.offer(shop_in(instance), random_plan(shop_in(instance), random));
  std::set<std::vector<double>> points;
  for (const auto& entry : front.entries()) {
    points.insert({entry.values.makespan, entry.values.total_workload, entry.values.largest_workload});
  }
  CHECK(front.entries().size() == 5);
  CHECK(points ==
        std::set<std::vector<double>>{{8, 23, 8}, {9, 19, 9}, {9, 21, 8}, {10, 17, 8}, {10, 18, 7}});
}

TEST_CASE("Under every algorithm, each dot of the front opens its own schedule", "[jobshop]") {
  const NamedInstance instance = testing::built_in("shop-3x3");
  for (const Algorithm& algorithm : instance.problem->algorithms) {
    INFO(algorithm.name);
    const Study study(instance, algorithm.name);
    Timeline timeline(study.start());
    while (!timeline.approach(timeline.run().listing().step_after(3))) {
    }
    const Frame frame = frame_of(study, timeline, {});
    const auto& dots = std::get<Scatter>(frame.picture.panes.at(1).chart).dots;
    REQUIRE(!dots.empty());
    for (const Scatter::Dot& dot : dots) {
      const Frame opened = frame_of(study, timeline, {.named_plan = dot.opens});
      CHECK(opened.pictured_cost.objective == dot.x + dot.y + std::stod(dot.label));
      if (dot.starred) CHECK(opened.pictured_cost == timeline.run().progress().best.cost);
    }
  }
}

TEST_CASE("A crowded scatter keeps its text apart and inside, and every dot clickable", "[jobshop]") {
  Scatter scatter{"Total workload", "Makespan", "Number: largest workload", "Lowest weighted sum", 1};
  Random random(3);
  for (int dot = 0; dot < 60; ++dot) {
    const double x = random.integer(12'000, 12'900);
    scatter.dots.push_back(
        {dot, x, 1.0 * random.integer(900, 990), "1,234", "", std::to_string(dot), dot == 0});
  }
  const Box area{0, 0, 220, 250};
  Pen pen;
  draw(pen, scatter, {area});
  std::vector<Box> texts;
  std::set<std::string> opened;
  for (const Shape& shape : pen.take()) {
    if (!shape.opens.empty()) opened.insert(shape.opens);
    if (shape.kind != Shape::Kind::text) continue;
    const float width = estimated_width(shape.text, shape.type);
    const float left = shape.points[0].x - width * static_cast<float>(shape.anchor) / 2;
    const Box box{left, shape.points[0].y - 6, left + width, shape.points[0].y + 6};
    INFO(shape.text);
    REQUIRE((box.left >= area.left && box.right <= area.right + 0.01));
    REQUIRE(std::none_of(texts.begin(), texts.end(), [&](const Box& other) { return other.overlaps(box); }));
    texts.push_back(box);
  }
  CHECK(opened.size() == 60);
}

}  // namespace swarmlab::flexible_job_shop
