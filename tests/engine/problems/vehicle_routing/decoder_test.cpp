#include <catch2/catch_approx.hpp>

#include "engine/problems/vehicle_routing/attractors.hpp"
#include "engine/problems/vehicle_routing/construction.hpp"
#include "engine/search/random_keys.hpp"
#include "tests/engine/problems/vehicle_routing/networks.hpp"

namespace swarmlab::vehicle_routing {
namespace {

using testing::ContainsSubstring;

std::vector<double> drawn_keys(const Decoder& decoder, std::uint64_t seed) {
  Random random(seed);
  std::vector<double> keys(decoder.dimensions());
  for (double& key : keys) key = random.between(-1.2, 1.2);
  return keys;
}

/// The least that `customer` can add to the route, by driving it with the customer in every place.
double plain_detour(const Network& network, const std::vector<int>& route, int customer) {
  double least = infinity;
  for (std::size_t place = 0; place <= route.size(); ++place) {
    std::vector<int> longer = route;
    longer.insert(longer.begin() + static_cast<int>(place), customer);
    if (drivable(network, longer))
      least = std::min(least, drive(network, longer).distance - drive(network, route).distance);
  }
  return least;
}

}  // namespace

TEST_CASE("Customers go to the nearest reference point that has room and time", "[routing]") {
  const NamedInstance instance = routing_from(R"("vehicles": 2, "capacity": 5, "depot": {"x": 0, "y": 0},
      "customers": [{"x": -10, "y": 0, "demand": 2, "ready": 0, "due": 10},
                    {"x": -8, "y": 0, "demand": 2, "ready": 20, "due": 99},
                    {"x": -6, "y": 0, "demand": 2, "ready": 0, "due": 99},
                    {"x": 10, "y": 0, "demand": 1, "ready": 0, "due": 10}])");
  const Decoder decoder = instance.data->decoder();
  Plan plan;
  // Vehicle 1 is drawn to the east, and vehicle 2 to the west, where it is full after two customers.
  CHECK(decoder.evaluate(std::vector<double>{0.2, 0.1, 0.3, 0.4, 1, 0, -1, 0}, plan) == Cost{52, 0});
  CHECK(plan == Plan{4, 3, 0, 1, 2, 0});
  // Here both start in the west, and customer 1 finds one full and the other bound for customer 4.
  const std::vector<double> keys{0.4, 0.1, 0.2, 0.3, 1, 0, -1, 0};
  CHECK(decoder.evaluate(keys, plan).shortfall == 1);
  CHECK(stranded_in(plan) == std::vector<int>{1});
  CHECK(decoder.explain(keys).back().words ==
        "Customer 1 (key +0.40) stays unserved: of the vehicles, 1 is too full and 1 would miss a window.");
  CHECK_THAT(instance.data->picture(plan, keys).words, ContainsSubstring("Unserved: 1"));
}

TEST_CASE("Constant-time insertion agrees with driving every candidate route", "[routing]") {
  int placed = 0;
  int refused = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const NamedInstance instance = random_routing(seed, 12);
    const Network& network = network_of(instance);
    Route route(network);
    std::vector<int> plain;
    for (int customer = 1; customer <= network.customers(); ++customer) {
      const Insertion found =
          route.has_room(network, customer) ? route.cheapest(network, customer) : Insertion{};
      const double expected = plain_detour(network, plain, customer);
      REQUIRE((found.place == 0) == (expected == infinity));
      ++(found.place == 0 ? refused : placed);
      if (found.place == 0) continue;
      REQUIRE(found.detour == Catch::Approx(expected).margin(1e-9));
      route.insert(network, found.place, customer);
      plain.insert(plain.begin() + found.place - 1, customer);
      REQUIRE(drivable(network, plain));
      REQUIRE(route.length() == Catch::Approx(drive(network, plain).distance));
    }
  }
  CHECK(placed > 300);
  CHECK(refused > 300);
}

TEST_CASE("After 2-opt no feasible reversal is shorter, and the cost is the plain evaluator's", "[routing]") {
  int improved = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const NamedInstance instance = random_routing(seed, 14);
    const Network& network = network_of(instance);
    const Decoder decoder = instance.data->decoder();
    const std::vector<double> keys = drawn_keys(decoder, seed);
    Plan inserted;
    decoder.stages[0].apply(keys, inserted);
    Plan plan;
    const Cost cost = decoder.evaluate(keys, plan);
    REQUIRE(cost <= decoder.cost(inserted));
    improved += cost < decoder.cost(inserted) ? 1 : 0;
    const Verdict verdict = verdict_on(instance, plan);
    REQUIRE(cost == Cost{verdict.objective.value(), static_cast<double>(verdict.violations.size())});
    REQUIRE(verdict.violations.size() == stranded_in(plan).size());
    for (const auto& route : routes_of(plan)) {
      for (int first = 0; first < std::ssize(route); ++first) {
        for (int end = first + 2; end <= std::ssize(route); ++end) {
          std::vector<int> turned = route;
          std::reverse(turned.begin() + first, turned.begin() + end);
          if (drivable(network, turned))
            REQUIRE(drive(network, turned).distance > drive(network, route).distance - 1e-9);
        }
      }
    }
  }
  CHECK(improved > 5);
}

TEST_CASE("The routing decisions take customers in key order and end at the decoded plan", "[routing]") {
  for (const char* name : {"routing-6", "tehran"}) {
    const NamedInstance instance = testing::built_in(name);
    const Decoder decoder = instance.data->decoder();
    const std::vector<double> keys = drawn_keys(decoder, 3);
    const std::vector<Decoder::Decision> decisions = decoder.explain(keys);
    Plan plan;
    decoder.evaluate(keys, plan);
    CHECK(decisions.back().plan == plan);
    std::vector<int> order;
    decoder.rank(keys, order);
    for (std::size_t turn = 0; turn < order.size(); ++turn) {
      REQUIRE(decisions.at(turn).key == order[turn]);
      REQUIRE(decisions[turn].words.size() <= 220);
      REQUIRE_FALSE(instance.data->picture(decisions[turn].plan, keys).words.empty());
    }
  }
}

TEST_CASE("The local best comes from a ring that wraps round", "[routing]") {
  const std::vector<Cost> costs{{5}, {9}, {8}, {7}, {6}, {1, 1}, {4}};
  CHECK(ring_best(costs, 0, 3) == 6);
  CHECK(ring_best(costs, 2, 3) == 3);
  CHECK(ring_best(costs, 2, 5) == 0);
  CHECK(ring_best(costs, 5, 1) == 5);
}

TEST_CASE("The near best takes each key from the largest fitness-distance ratio", "[routing]") {
  SwarmState swarm;
  swarm.members = Population(3, 4);
  swarm.members.costs[0] = {100};
  swarm.personal_bests = Matrix(3, 4);
  swarm.personal_best_costs = {{1}, {90}, {60}};
  const std::vector<std::vector<double>> bests{
      {0.01, 0.01, 0.01, 0.01}, {0.1, 0.2, 0.5, 0}, {0.5, -0.5, 0, 0}};
  for (int particle = 0; particle < 3; ++particle) {
    std::copy(bests[particle].begin(), bests[particle].end(), swarm.personal_bests[particle].begin());
  }
  std::vector<double> near_best(4);
  find_near_best(swarm, 0, 1000, near_best);
  // 10/0.1 beats 40/0.5; 40/0.5 beats 10/0.2; a distance of 0 is skipped; with no other left, the key stays.
  CHECK(near_best == std::vector<double>{0.1, -0.5, 0.5, 0});
  swarm.personal_best_costs[2].shortfall = 1;
  find_near_best(swarm, 0, 1000, near_best);
  CHECK(near_best[1] == 0.2);
}

TEST_CASE("GLNPSO finds a feasible Tehran plan far shorter than the paper's", "[routing]") {
  const Study study(testing::built_in("tehran"), "", {{"inertia_span", "60"}});
  const Json result = study.result(testing::finished(study, 60), 0);
  CHECK(result["algorithm"] == "glnpso");
  CHECK(result["feasible"] == true);
  CHECK(result["objective"].get<double>() < 150'000);
}

}  // namespace swarmlab::vehicle_routing
