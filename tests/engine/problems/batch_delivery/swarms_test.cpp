#include "engine/core/frame.hpp"
#include "engine/core/timeline.hpp"
#include "engine/problems/batch_delivery/descent.hpp"
#include "tests/engine/problems/batch_delivery/shops.hpp"

namespace swarmlab::batch_delivery {
namespace {

Plan bare_sequence(const Plan& plan) {
  return {plan.begin(), plan.begin() + length_of(plan)};
}

}  // namespace

TEST_CASE("Four particles start from SPT and EDD, and keep their loading rules", "[batch-delivery]") {
  const NamedInstance instance = built_in("delivery-20x5-sizes");
  const Shop& shop = factory_of(instance).shop();
  const Study study(instance, "pso-h", {{"rule", "1"}});
  const Run start = finished(study, 0);
  const std::vector<Plan>& plans = *start.search().crowd().plans;
  CHECK(plans[0] == filled(shop, Rule::first_fit, shortest_first(shop)));
  CHECK(plans[1] == filled(shop, Rule::first_fit, earliest_due_first(shop)));
  CHECK(plans[2] == filled(shop, Rule::next_fit, shortest_first(shop)));
  CHECK(plans[3] == filled(shop, Rule::next_fit, earliest_due_first(shop)));
  CHECK(plans[0] != plans[2]);
  CHECK(start.progress().evaluations == 50);

  const Run later = finished(study, 3);
  for (int particle = 0; particle < 50; ++particle) {
    const Plan& plan = later.search().crowd().plans->at(particle);
    REQUIRE(plan == filled(shop, particle < 2 ? Rule::first_fit : Rule::next_fit, bare_sequence(plan)));
  }
}

TEST_CASE("SPT adds up an order's times, and both rules break ties by number", "[batch-delivery]") {
  const NamedInstance instance = built_in("delivery-6");
  CHECK(shortest_first(factory_of(instance).shop()) == Plan{2, 3, 4, 0, 1, 5});
  CHECK(earliest_due_first(factory_of(instance).shop()) == Plan{2, 1, 0, 4, 3, 5});
}

TEST_CASE("A move's cost under a loading rule equals the plain evaluator's", "[batch-delivery]") {
  for (int seed = 0; seed < 24; ++seed) {
    const NamedInstance instance = odd_shop(2 + seed, seed, seed % 3 == 0 ? 0.1 : 1);
    const Shop& shop = factory_of(instance).shop();
    const Rule rule = seed % 4 < 2 ? Rule::next_fit : Rule::first_fit;
    Random random(seed);
    RuledPlan current;
    current.assign(shop, filled(shop, rule, shuffled_orders(shop.count(), random)));
    for (int trial = 0; trial < 20; ++trial) {
      const Move move = Move::draw(static_cast<Move::Kind>(trial % 2), shop.count(), random);
      Plan sequence = bare_sequence(current.plan());
      move.apply(sequence);
      REQUIRE(current.try_move(shop, rule, move) == checked_cost(instance, filled(shop, rule, sequence)));
      if (trial % 3 == 0) current.assign(shop, current.trial());
    }
  }
}

TEST_CASE("The descent ends where no move saves, with keys that decode to it", "[batch-delivery]") {
  const NamedInstance instance = built_in("delivery-20x5-sizes");
  const Shop& shop = factory_of(instance).shop();
  const Run run = finished(Study(instance, "pso-ls"), 1);
  const Crowd crowd = run.search().crowd();
  const Candidate& leader = *crowd.leader;
  Plan decoded;
  CHECK(instance.data->decoder().evaluate(leader.keys, decoded) == leader.cost);
  CHECK(std::count(crowd.plans->begin(), crowd.plans->end(), leader.plan) == 1);
  double cheapest = infinity;
  for (const Move::Kind kind : {Move::Kind::insert, Move::Kind::interchange}) {
    for (int pair = 0; pair < shop.count() * shop.count(); ++pair) {
      Plan sequence = bare_sequence(leader.plan);
      Move{kind, pair / shop.count(), pair % shop.count()}.apply(sequence);
      cheapest = std::min(cheapest, bill_of(shop, filled(shop, Rule::first_fit, sequence)).total());
    }
  }
  CHECK(cheapest == leader.cost.objective);
}

TEST_CASE("The descent runs only on a new global best, and within its budget", "[batch-delivery]") {
  Run run = finished(Study(built_in("delivery-15x5"), "pso-ls", {{"search_moves", "7"}}), 1);
  CHECK(run.progress().evaluations == 50 + 50 + 7);
  std::vector<int> seen(2);
  for (int iteration = 2; iteration < 60; ++iteration) {
    const Progress before = run.progress();
    run.finish({.iterations = iteration});
    const bool fell = run.progress().best.cost < before.best.cost;
    REQUIRE(run.progress().evaluations - before.evaluations == (fell ? 57 : 50));
    ++seen[fell ? 1 : 0];
  }
  CHECK((seen[0] > 0 && seen[1] > 0));
}

TEST_CASE("The descent can be watched a move at a time, and replayed", "[batch-delivery]") {
  const Study study(built_in("delivery-30x10"), "pso-h-ls");
  Timeline timeline(study.start());
  const std::int64_t descended = timeline.run().listing().step_after(1) - 1;
  while (!timeline.approach(descended - 1)) {
  }
  for (int move = 1; move <= 3; ++move) {
    timeline.approach(descended, 1);
    CHECK_THAT(frame_of(study, timeline, {}).narration,
               ContainsSubstring("Move " + std::to_string(move)) && ContainsSubstring("so it is"));
  }
  std::vector<std::uint64_t> states;
  for (const std::int64_t step : {descended, descended - 2, descended}) {
    while (!timeline.approach(step)) {
    }
    states.push_back(state_of(timeline.run()));
  }
  CHECK(states[0] == states[2]);
}

TEST_CASE("Decoding by decisions ends on each particle's own plan, whichever rule it carries",
          "[batch-delivery]") {
  for (const char* rule : {"1", "2"}) {
    const Study study(built_in("delivery-20x5-sizes"), "pso-h", {{"rule", rule}});
    Timeline timeline(study.start());
    while (!timeline.approach(timeline.run().listing().step_after(1))) {
    }
    for (int member = 0; member < 6; ++member) {
      const Frame decoded = frame_of(study, timeline, {.member = member, .pictured = true, .decision = 19});
      CHECK(decoded.picture.words ==
            frame_of(study, timeline, {.member = member, .pictured = true}).picture.words);
    }
  }
}

TEST_CASE("Patience stops a swarm so many iterations after its last improvement", "[batch-delivery]") {
  const Run run = finished(Study(built_in("delivery-15x5"), "pso", {{"patience", "6"}}), 500);
  REQUIRE(run.concluded());
  const Study unhurried(built_in("delivery-15x5"), "pso");
  const std::int64_t end = run.progress().iteration;
  CHECK(finished(unhurried, end - 6).progress().best.cost == run.progress().best.cost);
  CHECK(run.progress().best.cost < finished(unhurried, end - 7).progress().best.cost);
  CHECK(finished(unhurried, end + 5).progress().iteration == end + 5);
}

TEST_CASE("The descent moves the particle that was handed the global best", "[batch-delivery]") {
  const NamedInstance instance = built_in("delivery-30x10");
  const Candidate handed = finished(Study(instance, "pso"), 40).progress().best;
  for (const int particle : {3, 4}) {
    Study study(instance, "pso-ls");
    study.changes = {{.member = particle, .keys = handed.keys}};
    const Run run = finished(study, 1);
    const Crowd crowd = run.search().crowd();
    REQUIRE(crowd.leader->cost < handed.cost);
    CHECK(crowd.plans->at(particle) == crowd.leader->plan);
  }
}

}  // namespace swarmlab::batch_delivery
