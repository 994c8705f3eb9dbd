#include <catch2/catch_approx.hpp>

#include "engine/picture/svg.hpp"
#include "tests/engine/problems/vehicle_routing/networks.hpp"

namespace swarmlab::vehicle_routing {
namespace {

using testing::ContainsSubstring;

/// One customer 5 away from a depot that is open from 0 to 100.
std::string refusal_of(const std::string& customer, const std::string& more = "") {
  return testing::error_of([&] {
    routing_from(more + R"("vehicles": 1, "capacity": 10, "depot": {"x": 0, "y": 0, "due": 100},
                           "customers": [{"x": 3, "y": 4, )" +
                 customer + "}]");
  });
}

Verdict tiny_verdict(const std::string& routes) {
  return testing::built_in("routing-6").data->check(Field(parse_json(R"({"routes": )" + routes + "}")));
}

std::string words_in(const Drawing& drawing) {
  std::string words;
  for (const Shape& shape : drawing) words += shape.text.empty() ? "" : shape.text + '|';
  return words;
}

}  // namespace

TEST_CASE("Each convention treats the same leg in its own way", "[routing]") {
  Network network{{{0, 0}, {2, 3}, {0.1 + 0.2, 0}, {0.7 - 0.4, 0}}};
  CHECK(network.measure(0, 1) == Catch::Approx(3.605551275));
  network.convention = Convention::round;
  CHECK(network.measure(0, 1) == 4);
  network.convention = Convention::truncate_1;
  CHECK(network.measure(0, 1) == 3.6);
  CHECK(network.measure(0, 2) == 0.3);
  CHECK(network.measure(0, 3) == 0.3);
}

TEST_CASE("A vehicle waits for a window, and need only start its service inside it", "[routing]") {
  const NamedInstance instance = routing_from(R"("vehicles": 1, "capacity": 9, "speed": 0.5,
      "depot": {"x": 0, "y": 0, "ready": 2, "due": 48},
      "customers": [{"x": 3, "y": 4, "demand": 4, "ready": 20, "due": 20, "service": 7},
                    {"x": 3, "y": 0, "demand": 5, "ready": 0, "due": 35, "service": 7}])");
  const Journey journey = drive(network_of(instance), {1, 2});
  CHECK(journey.visits[0].arrival == 12);
  CHECK(journey.visits[0].departure == 27);
  CHECK(journey.visits[1].start == 35);
  CHECK(journey.visits[2].arrival == 48);
  CHECK(verdict_on(instance, {1, 2, 0}).feasible());
  CHECK(verdict_on(instance, {1, 2, 0}).objective == 12);
  CHECK_FALSE(verdict_on(instance, {2, 1, 0}).feasible());
}

TEST_CASE("The routing check names every violation", "[routing]") {
  CHECK(tiny_verdict("[[1, 6], [2, 2], [9], [], [3, 4]]").violations ==
        std::vector<std::string>{
            "there is no customer 9; the numbers run from 1 to 6", "customer 2 appears 2 times in the routes",
            "customer 5 is missing from the routes", "there are 4 routes for 3 vehicles",
            "route 1 is late at customer 6: it arrives at 35, and the window closes at 20"});
  CHECK_FALSE(tiny_verdict("[[9]]").objective);
  const Verdict one_route = tiny_verdict("[[6, 1, 2, 3, 4, 5]]");
  CHECK(one_route.violations.front() == "route 1 carries 18, above the capacity of 10");
  CHECK_THAT(one_route.violations.back(), ContainsSubstring("late at the depot"));
}

TEST_CASE("The paper's Tehran plan is 187,465 m long, and drawn with its five late arrivals", "[routing]") {
  const NamedInstance tehran = testing::built_in("tehran");
  const NamedPlan printed = tehran.data->landmarks().at(0);
  CHECK(printed.title == "Paper's plan");
  const Verdict verdict = verdict_on(tehran, printed.plan);
  CHECK(std::round(verdict.objective.value()) == 187'465);
  CHECK(verdict.violations.size() == 5);
  CHECK(cost_of(network_of(tehran), printed.plan) == Cost{verdict.objective.value(), 5});
  const Picture picture = tehran.data->picture(printed.plan, {});
  Pen pen;
  draw(pen, picture.panes[0], {{0, 0, 440, 270}});
  const std::string words = words_in(pen.take());
  for (const char* late : {"27 late", "54 late", "29 late", "38 late", "10 late"})
    CHECK_THAT(words, ContainsSubstring(late));
  CHECK(testing::built_in("routing-6").data->landmarks().empty());
}

TEST_CASE("A customer that no vehicle could serve is refused, with the reason", "[routing]") {
  CHECK(refusal_of(R"("demand": 10, "ready": 5, "due": 5, "service": 90)") == "no error");
  CHECK(refusal_of(R"("demand": 11, "ready": 0, "due": 50)") ==
        "test.json: customer 1: its demand of 11 is above the vehicles' capacity of 10");
  CHECK_THAT(refusal_of(R"("demand": 1, "ready": 30, "due": 20)"),
             ContainsSubstring("closes at 20, before it opens at 30"));
  CHECK_THAT(refusal_of(R"("demand": 1, "ready": 0, "due": 4)"),
             ContainsSubstring("straight from the depot arrives at 5"));
  CHECK_THAT(refusal_of(R"("demand": 1, "ready": 101, "due": 200)"),
             ContainsSubstring("opens at 101, after the depot closes"));
  CHECK_THAT(refusal_of(R"("demand": 1, "ready": 96, "due": 200)"), ContainsSubstring("back at 101"));
  CHECK_THAT(refusal_of(R"("demand": -1, "ready": 0, "due": 50)"),
             ContainsSubstring("customer 1, \"demand\""));
  CHECK_THAT(refusal_of(R"("demand": 1, "ready": 0, "due": 50)", R"("distance": "manhattan", )"),
             ContainsSubstring("exact, truncate-1 or round"));
}

TEST_CASE("A known routing value holds only under its own convention and fleet", "[routing]") {
  CHECK(testing::built_in("routing-6").known);
  CHECK_FALSE(built_in_instance("routing-6", {.with = {{"distance", "exact"}}})->known);
  CHECK_FALSE(built_in_instance("routing-6", {.with = {{"vehicles", "1"}}})->known);
  CHECK(built_in_instance("routing-6", {.with = {{"reference_points", "1"}}})->known);
}

TEST_CASE("Customers' names stay text in tables and pictures", "[routing]") {
  const NamedInstance instance = routing_from(R"("vehicles": 1, "capacity": 1, "depot": {"x": 0, "y": 0},
      "customers": [{"name": "=<b>", "x": 0, "y": 0, "demand": 1, "ready": 0, "due": 0}])");
  CHECK(instance.data->csv() == "customer,name,x,y,demand,ready,due,service,vehicles,capacity,speed,distance\n"
 "0,,0,0,0,0,,0,1,1,1,exact\n1,'=<b>,0,0,1,0,0,0,1,1,1,exact\n");
  const std::string svg = svg_of(instance.data->picture({1, 0}, {}), "");
  CHECK_THAT(svg, ContainsSubstring("=&lt;b&gt;") && !ContainsSubstring("<b>") && !ContainsSubstring("nan"));
}

TEST_CASE("The routing generator works at the ends of its ranges", "[routing]") {
  const Problem& problem = *testing::built_in("routing-6").problem;
  for (const Assignments& settings :
       std::vector<Assignments>{{{"customers", "1"}},
                                {{"clustered", "1"}, {"window", "0"}, {"capacity", "30"}},
                                {{"customers", "300"},
                                 {"clustered", "0"},
                                 {"horizon", "250"},
                                 {"service", "100"},
                                 {"window", "1e6"}}}) {
    const Network network = network_of(generate_instance(problem, settings, 1));
    double demand = 0;
    for (const Site& site : network.sites) demand += site.demand;
    CHECK(demand <= network.vehicles * network.capacity);
  }
}

TEST_CASE("A zoomed map stays in its area, and its vehicles follow the clock", "[routing]") {
  Map map;
  map.places = {{no_item, 0, 0, "Depot", "", Map::Look::base}, {0, 10, 0, "A"}, {1, 10, 10, "B"}};
  map.tours = {{2, "V1", "", item_ink(0), {{0, 0, 0}, {1, 10, 20}, {2, 30, 30}, {0, 44, 44}}}};
  const Box area{0, 0, 400, 300};
  const auto text_at = [&](const std::string& text, double clock) -> std::optional<Point> {
    Pen pen;
    draw(pen, map, {.area = area, .clock = clock});
    for (const Shape& shape : pen.take()) {
      if (shape.text == text) return shape.points[0];
    }
    return {};
  };
  const Point a = text_at("A", 0).value();
  const Point b = text_at("B", 0).value();
  CHECK(b.y < a.y);
  CHECK(a.x - text_at("V1", 0).value().x == Catch::Approx(a.y - b.y));
  CHECK(text_at("V1", 15).value().x == Catch::Approx(a.x));
  CHECK(text_at("V1", 25).value().y == Catch::Approx((a.y + b.y) / 2));
  CHECK_FALSE(text_at("V1", 50));

  Pen pen;
  draw(pen, map, {area, {0.6F, 0, 0.9F, 0.3F}});
  const Drawing zoomed = pen.take();
  CHECK_THAT(words_in(zoomed), ContainsSubstring("B|") && !ContainsSubstring("A|"));
  for (const Shape& shape : zoomed) {
    for (const Point point : shape.points) REQUIRE(area.inset(-1, -1).contains(point));
  }
}

}  // namespace swarmlab::vehicle_routing
