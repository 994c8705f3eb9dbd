#include <catch2/catch_approx.hpp>

#include "engine/search/direct.hpp"
#include "tests/engine/problems/batch_delivery/shops.hpp"

namespace swarmlab::batch_delivery {
namespace {

using Batches = std::vector<std::vector<int>>;

Batches batches_of(const NamedInstance& instance, const Plan& plan) {
  auto batches = instance.data->solution(plan)["batches"].get<Batches>();
  std::sort(batches.begin(), batches.end());
  return batches;
}

/// The rules in the paper's form: one batch at a time, from the orders that are left.
Batches batch_by_batch(const Shop& shop, Rule rule, Plan left) {
  Batches batches;
  while (!left.empty()) {
    const int customer = shop.orders[left.front()].customer;
    std::vector<int>& batch = batches.emplace_back();
    double load = 0;
    bool closed = false;
    Plan passed;
    for (const int order : left) {
      const bool ours = shop.orders[order].customer == customer;
      if (ours && !closed && shop.holds(load + shop.orders[order].size)) {
        load += shop.orders[order].size;
        batch.push_back(order + 1);
      } else {
        closed = closed || (ours && rule == Rule::next_fit);
        passed.push_back(order);
      }
    }
    left = passed;
  }
  std::sort(batches.begin(), batches.end());
  return batches;
}

/// The cheapest way to cut one customer's sequence into runs, by trying every set of cuts.
double cheapest_cuts(const NamedInstance& instance, const Plan& sequence) {
  const Shop& shop = factory_of(instance).shop();
  double cheapest = infinity;
  for (int cuts = 0; cuts < 1 << shop.count(); ++cuts) {
    Plan plan = sequence;
    send_alone(plan);
    std::vector<int> closers(shop.customers.size(), -1);
    for (int place = shop.count() - 1; place >= 0; --place) {
      int& closer = closers[shop.orders[plan[place]].customer];
      if (closer < 0 || (cuts >> place & 1) != 0) closer = place;
      plan[shop.count() + place] = closer;
    }
    const std::vector<Vehicle> vehicles = vehicles_of(shop, plan);
    if (std::all_of(vehicles.begin(), vehicles.end(), [&](const Vehicle& v) { return shop.holds(v.load); })) {
      cheapest = std::min(cheapest, bill_of(shop, plan).total());
    }
  }
  return cheapest;
}

}  // namespace

TEST_CASE("The keys of the paper's Figure 1 give its sequence", "[batch-delivery]") {
  const NamedInstance instance = built_in("delivery-6");
  Plan plan;
  instance.data->decoder().evaluate(std::vector{1.80, -0.99, 3.01, -0.72, -1.20, 2.15}, plan);
  CHECK(instance.data->solution(plan)["sequence"] == Json{5, 2, 4, 1, 6, 3});
}

TEST_CASE("H1 closes a vehicle at the first misfit, and H2 passes it over", "[batch-delivery]") {
  const NamedInstance instance = built_in("delivery-6");
  const Shop& shop = factory_of(instance).shop();
  // A, D, B, C, E, F have sizes 2, 2, 1, 1, 1, 2, and are ready at 5, 7, 9, 11, 12, 16.
  const Plan sequence{0, 3, 1, 2, 4, 5};
  const Plan next_fit = filled(shop, Rule::next_fit, sequence);
  CHECK(batches_of(instance, next_fit) == Batches{{1}, {3}, {4, 2}, {5, 6}});
  CHECK(bill_of(shop, next_fit).lateness == 2 * 4 + 7 * 5 + 5 * 2 + 2 * 1);
  CHECK(bill_of(shop, next_fit).delivery == 20);
  const Plan first_fit = filled(shop, Rule::first_fit, sequence);
  CHECK(batches_of(instance, first_fit) == Batches{{1, 2}, {4, 3}, {5, 6}});
  CHECK(checked_cost(instance, first_fit) == 55 + 15);
}

TEST_CASE("Filling order by order equals filling batch by batch", "[batch-delivery]") {
  for (int seed = 0; seed < 60; ++seed) {
    const NamedInstance instance = odd_shop(1 + seed % 17, seed, seed % 3 == 0 ? 0.1 : 1);
    const Shop& shop = factory_of(instance).shop();
    Random random(seed);
    const Plan sequence = shuffled_orders(shop.count(), random);
    for (const Rule rule : {Rule::next_fit, Rule::first_fit}) {
      const Plan plan = filled(shop, rule, sequence);
      REQUIRE(batches_of(instance, plan) == batch_by_batch(shop, rule, sequence));
      REQUIRE(bill_of(shop, plan).total() == checked_cost(instance, plan));
    }
    if (seed % 2 == 0)
      CHECK(filled(shop, Rule::next_fit, sequence) == filled(shop, Rule::first_fit, sequence));
  }
}

TEST_CASE("Regrouping finds the cheapest cuts of a sequence", "[batch-delivery]") {
  for (int seed = 0; seed < 40; ++seed) {
    const NamedInstance instance = odd_shop(7, seed, seed % 3 == 0 ? 0.1 : 1);
    const Shop& shop = factory_of(instance).shop();
    Random random(seed);
    const Plan sequence = shuffled_orders(shop.count(), random);
    Plan plan = filled(shop, Rule::first_fit, sequence);
    std::vector<double> ready;
    find_ready_times(shop, sequence, ready);
    regroup(shop, ready, plan);
    REQUIRE(checked_cost(instance, plan) == Catch::Approx(cheapest_cuts(instance, sequence)));
  }
}

TEST_CASE("No sequence in full vehicles reaches the six orders' optimum", "[batch-delivery]") {
  const NamedInstance instance = built_in("delivery-6");
  const Shop& shop = factory_of(instance).shop();
  Plan sequence{0, 1, 2, 3, 4, 5};
  double cheapest = infinity;
  do {
    for (const Rule rule : {Rule::next_fit, Rule::first_fit}) {
      cheapest = std::min(cheapest, bill_of(shop, filled(shop, rule, sequence)).total());
    }
  } while (std::next_permutation(sequence.begin(), sequence.end()));
  CHECK(cheapest == 39);
  CHECK(enumerated_optimum(shop) == 30);
  CHECK(instance.known.value().value == 30);

  const Picture picture = instance.data->picture(filled(shop, Rule::first_fit, {2, 1, 0, 3, 5, 4}), {});
  CHECK(picture.figures.back().label == "Part-full saving");
  CHECK(picture.figures.back().value == "5");
}

TEST_CASE("Keys are explained an order at a time, ending at the decoded plan", "[batch-delivery]") {
  const NamedInstance instance = built_in("delivery-6");
  const std::vector<double> keys = keys_of_order({0, 3, 1, 2, 4, 5});
  for (const Rule rule : {Rule::next_fit, Rule::first_fit}) {
    const Decoder decoder = factory_of(instance).decoder(rule);
    const std::vector<Decoder::Decision> decisions = decoder.explain(keys);
    Plan plan;
    decoder.evaluate(keys, plan);
    REQUIRE(decisions.size() == 6);
    CHECK(decisions.back().plan == plan);
    CHECK_THAT(decisions[1].words, ContainsSubstring("ready at 7") && ContainsSubstring("starts another"));
    CHECK_THAT(decisions[2].words,
               ContainsSubstring(rule == Rule::next_fit ? "with order D" : "with order A"));
    for (int step = 0; step < 6; ++step) {
      const Picture picture = instance.data->picture(decisions[step].plan, keys);
      const auto& gantt = std::get<Gantt>(picture.panes[0].chart);
      CHECK(std::ssize(gantt.rows[0].bars) == step + 1);
      CHECK(decisions[step].key == plan[step]);
      CHECK(decisions[step].words.size() <= 220);
    }
  }
}

}  // namespace swarmlab::batch_delivery
