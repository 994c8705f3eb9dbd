#include <cmath>
#include <set>

#include "tests/engine/problems/batch_delivery/shops.hpp"

namespace swarmlab::batch_delivery {
namespace {

std::string refusal(const std::string& jobs,
                    const std::string& top = R"("capacity": 3, "delivery_cost": 1)") {
  return error_of([&] { instance_from("batch-delivery", top + R"(, "jobs": [)" + jobs + "]"); });
}

Verdict judged(const std::string& solution) {
  return built_in("delivery-6").data->check(Field(parse_json(solution)));
}

std::string taillard_shop(const std::string& heading, const std::string& rows) {
  return "number of jobs, number of machines, initial seed, upper bound and lower bound :\n" + heading +
         "\nprocessing times :\n" + rows;
}

}  // namespace

TEST_CASE("A bad shop is refused with its place and cause", "[batch-delivery]") {
  const std::string good = R"({"times": [1, 2], "weight": 1, "due": 3})";
  CHECK(refusal(good) == "no error");
  CHECK_THAT(refusal(good + R"(, {"times": [1], "weight": 1, "due": 3})"),
             ContainsSubstring("order 2") && ContainsSubstring("holds 1 time, but order 1 has 2"));
  CHECK_THAT(refusal(R"({"times": [1], "weight": 1, "due": 3, "size": 4})"),
             ContainsSubstring("order 1") && ContainsSubstring("fits no vehicle"));
  CHECK_THAT(refusal(R"({"times": [1, -2], "weight": 1, "due": 3})"), ContainsSubstring("order 1, time 2"));
  CHECK_THAT(refusal(R"({"times": [1], "weight": 1, "due": 3, "customer": 0})"),
             ContainsSubstring("customer"));
  CHECK_THAT(refusal(R"({"times": [1e12], "weight": 1e12, "due": 3})"), ContainsSubstring("2^53"));
  CHECK_THAT(refusal(good, R"("capacity": 0, "delivery_cost": 1)"), ContainsSubstring("must be above 0"));
  CHECK_THAT(refusal(""), ContainsSubstring("at least 1 order"));
}

TEST_CASE("The check of a delivery plan names every violation", "[batch-delivery]") {
  const Verdict best = judged(R"({"sequence": [3, 1, 2, 4, 6, 5], "batches": [[3], [1, 2], [4], [5, 6]]})");
  CHECK(best.feasible());
  CHECK(best.objective == 30);

  const Verdict loaded =
      judged(R"({"sequence": [1, 2, 3, 4, 5, 6], "batches": [[1, 4], [2, 3, 5], [], [6]]})");
  CHECK(loaded.objective.has_value());
  CHECK(loaded.violations ==
        std::vector<std::string>{"batch 1 is overloaded: it holds 4, and the capacity is 3",
                                 "batch 2 mixes customers 1 and 2", "batch 3 is empty"});

  const Verdict broken = judged(R"({"sequence": [1, 2, 3, 4, 5, 5], "batches": [[1, 2], [3, 7], [5, 6]]})");
  CHECK(!broken.objective.has_value());
  CHECK(broken.violations == std::vector<std::string>{"order 5 appears 2 times in the sequence",
                                                      "order 6 is missing from the sequence",
                                                      "there is no order 7; the numbers run from 1 to 6",
                                                      "order 4 is missing from the batches"});
  CHECK_THAT(error_of([] { judged(R"({"sequence": [1]})"); }), ContainsSubstring("batches"));
}

TEST_CASE("Customers keep their numbers, and names stay text", "[batch-delivery]") {
  const NamedInstance instance =
      instance_from("batch-delivery", R"("capacity": 2, "delivery_cost": 1, "jobs": [
      {"name": "=EVIL()\nEnd", "times": [1, 2.5], "weight": 3, "due": 4, "customer": 70},
      {"times": [5, 6], "weight": 7, "due": 8, "customer": 9}])");
  CHECK(instance.json()["jobs"][0]["customer"] == 70);
  CHECK_THAT(instance.data->csv(),
             ContainsSubstring("name,time 1,time 2,weight,due,size,customer,capacity,delivery cost\n") &&
                 ContainsSubstring(",1,2.5,3,4,1,70,2,1\n,5,6,7,8,1,9,2,1\n") && !ContainsSubstring("\n=") &&
                 !ContainsSubstring("\n\"="));
  CHECK_THAT(instance.data->integer_model().value(), !ContainsSubstring("EVIL"));
}

TEST_CASE("The delivery generator follows the paper's recipe", "[batch-delivery]") {
  const Problem& problem = *built_in("delivery-6").problem;
  const NamedInstance instance = generate_instance(problem, {{"jobs", "200"}, {"largest_size", "3"}}, 4);
  const Shop& shop = factory_of(instance).shop();
  CHECK(std::set<double>(shop.times.begin(), shop.times.end()) == std::set<double>{1, 2, 3});
  CHECK(shop.capacity == 5);
  CHECK((shop.delivery_cost >= 5 && shop.delivery_cost <= 10));
  std::set<double> weights;
  std::set<double> sizes;
  std::vector<int> ordered(2);
  for (const Order& order : shop.orders) ++ordered.at(order.customer);
  for (const Order& order : shop.orders) {
    weights.insert(order.weight);
    sizes.insert(order.size);
    const double duration = std::ceil(ordered[order.customer] * shop.mean_time());
    REQUIRE((order.due >= std::floor(0.8 * duration) && order.due <= std::round(1.9 * duration)));
  }
  CHECK(weights == std::set<double>{3, 4, 5, 6, 7, 8, 9});
  CHECK(sizes == std::set<double>{1, 2, 3});
  CHECK_THAT(error_of([&] {
               generate_instance(problem, {{"largest_size", "6"}}, 1);
             }),
             ContainsSubstring("largest_size (6) must not be above capacity (5)"));
}

TEST_CASE("A Taillard file gives its times, and says that the rest is generated", "[batch-delivery]") {
  const std::string file =
      taillard_shop(" 3 2 77 9 9", " 10 20 30\n 40 50 60\n") + taillard_shop("1 1 78 5 5", "5\n");
  const NamedInstance first = read_instance(file, "tai.txt");
  CHECK(first.count == 2);
  CHECK(factory_of(first).shop().times == std::vector<double>{10, 40, 20, 50, 30, 60});
  CHECK_THAT(first.json()["note"].get<std::string>(), ContainsSubstring("generated from seed 77"));
  CHECK_THAT(first.data->picture({0, 0}, {}).words, ContainsSubstring("generated from seed 77"));
  CHECK(factory_of(read_instance(file, "tai.txt", {.instance = 2})).shop().times == std::vector<double>{5});

  const NamedInstance bare =
      read_instance("3 2 77\n10 20 30\n40 50 60\n", "x", {.problem = "batch-delivery"});
  CHECK(bare.data->fingerprint() == first.data->fingerprint());
}

TEST_CASE("A damaged Taillard file is refused by its line", "[batch-delivery]") {
  const auto error = [](const std::string& heading, const std::string& rows) {
    return error_of([&] { read_instance(taillard_shop(heading, rows), "tai.txt"); });
  };
  CHECK_THAT(error("3 2 1", "1 2 3\n4 5\n"), ContainsSubstring("line 5: machine 2 has 2 times for 3 jobs"));
  CHECK_THAT(error("3 2 1", "1 2 3\n"),
             ContainsSubstring("line 4: instance 1 ends after 1 of its 2 machines"));
  CHECK_THAT(error("3 2 1", "1 x 3\n"), ContainsSubstring("line 4") && ContainsSubstring("not a number"));
  CHECK_THAT(error("3 1 1", "1 -2 3\n"), ContainsSubstring("line 4: the time of job 2"));
  CHECK_THAT(error("3e9 2 1", "1\n"), ContainsSubstring("line 2: the number of jobs"));
  CHECK_THAT(error("", ""), ContainsSubstring("no numbers"));
}

TEST_CASE("The table speaks of orders, and reads titles that say job", "[batch-delivery]") {
  CHECK(sheet_of(built_in("delivery-6")).row_noun == "order");
  const auto read = [](const std::string& row) {
    return read_instance("job,job name,time 1,time 2,job weight,due,job size,capacity,delivery cost\n" + row,
                         "old.csv");
  };
  CHECK(read("1,Desk,2,3,4,9,2,5,10\n").json()["jobs"][0] ==
        parse_json(R"({"name": "Desk", "times": [2, 3], "weight": 4, "due": 9, "size": 2})"));
  CHECK_THAT(error_of([&] { read("1,Desk,2,3,4,soon,2,5,10\n"); }), ContainsSubstring("order 1"));
  std::string question;
  try {
    read("1,Desk,2,3,4,9,2,5,10\n2,Bed,2,3,4,9,2,5,10\nTotal,,7,7,7,7,2,5,10\n");
  } catch (const InputError& error) {
    question = error.question.value().words;
  }
  CHECK_THAT(question, ContainsSubstring("in row 4 an order?"));
}

}  // namespace swarmlab::batch_delivery
