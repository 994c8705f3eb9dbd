#include "engine/problems/batch_delivery/instance.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <numeric>

#include "engine/core/names.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"

namespace swarmlab::batch_delivery {
namespace {

/// The order's customer is still the user's number.
void read_order(const Field& job, Shop& shop) {
  job.allow_only({"name", "times", "weight", "due", "size", "customer"});
  const std::vector<Field> times = job["times"].list("time", 1, most_machines);
  if (shop.orders.empty()) shop.machines = static_cast<int>(times.size());
  if (std::ssize(times) != shop.machines) {
    job["times"].fail(fmt::format("holds {}, but order 1 has {}; every order visits every machine",
                                  counted(times.size(), "time"), shop.machines));
  }
  for (const Field& time : times) shop.times.push_back(time.number(0, largest_value));
  Order order{job["weight"].number(0, largest_value), job["due"].number(0, largest_value), 1, 1};
  if (job.has("size")) order.size = job["size"].number(0, largest_capacity);
  if (job.has("customer")) order.customer = static_cast<int>(job["customer"].integer(1, most_customers));
  if (!shop.holds(order.size)) {
    job.fail(fmt::format(
                 "its size of {} fits no vehicle: the capacity is {}; split the order or raise the capacity",
                 exact_text(order.size), exact_text(shop.capacity)),
             "size");
  }
  shop.orders.push_back(order);
}

void index_customers(Shop& shop) {
  std::vector<int>& numbers = shop.customers;
  for (const Order& order : shop.orders) numbers.push_back(order.customer);
  std::sort(numbers.begin(), numbers.end());
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  for (Order& order : shop.orders) {
    const auto found = std::lower_bound(numbers.begin(), numbers.end(), order.customer);
    order.customer = static_cast<int>(found - numbers.begin());
  }
}

double dearest_conceivable(const Shop& shop) {
  double weight = 0;
  for (const Order& order : shop.orders) weight += order.weight;
  const double time = std::accumulate(shop.times.begin(), shop.times.end(), 0.0);
  return time * std::max(weight, 1.0) + shop.delivery_cost * shop.count();
}

}  // namespace

Factory::Factory(const Field& fields) {
  fields.allow_only({"note", "capacity", "delivery_cost", "jobs"});
  if (fields.has("note")) note_ = fields["note"].text();
  shop_.capacity = fields["capacity"].number(0, largest_capacity);
  if (shop_.capacity == 0) fields["capacity"].fail("must be above 0");
  shop_.delivery_cost = fields["delivery_cost"].number(0, largest_value);
  for (const Field& job : fields["jobs"].list("order", 1, most_orders)) {
    read_order(job, shop_);
    names_.push_back(job.name());
  }
  index_customers(shop_);
  if (dearest_conceivable(shop_) > largest_exact_integer) {
    fields["jobs"].fail("a plan's cost could pass 2^53, and would not be exact; use larger units");
  }
}

std::string Factory::label(int order) const {
  return name_or_number(names_[order], order + 1, 20);
}

Json fields_of(const Shop& shop, const std::vector<std::string>& names, const std::string& note) {
  // Either every job states a field or none does, so that the file reads as a table.
  const bool sized =
      std::any_of(shop.orders.begin(), shop.orders.end(), [](const Order& order) { return order.size != 1; });
  const bool addressed = shop.customers != std::vector<int>{1};
  Json jobs = Json::array();
  for (int index = 0; index < shop.count(); ++index) {
    const Order& order = shop.orders[index];
    Json& job = jobs.emplace_back(named_record(names.empty() ? "" : names[index]));
    for (int machine = 0; machine < shop.machines; ++machine) {
      job["times"].push_back(json_number(shop.times_of(index)[machine]));
    }
    job["weight"] = json_number(order.weight);
    job["due"] = json_number(order.due);
    if (sized) job["size"] = json_number(order.size);
    if (addressed) job["customer"] = shop.customers[order.customer];
  }
  Json fields = Json::object();
  if (!note.empty()) fields["note"] = note;
  fields["capacity"] = json_number(shop.capacity);
  fields["delivery_cost"] = json_number(shop.delivery_cost);
  fields["jobs"] = std::move(jobs);
  return fields;
}

Json Factory::fields() const {
  return fields_of(shop_, names_, note_);
}

std::string Factory::size() const {
  return fmt::format("{}, {}, {}", counted(shop_.count(), "order"), counted(shop_.machines, "machine"),
                     counted(shop_.customer_count(), "customer"));
}

std::uint64_t Factory::fingerprint() const {
  Digest digest;
  digest.add_all(shop_.capacity, shop_.delivery_cost, shop_.times);
  for (const Order& order : shop_.orders) digest.add_all(order.weight, order.due, order.size, order.customer);
  return digest.hash();
}

Json Factory::solution(const Plan& plan) const {
  Json batches = Json::array();
  for (Vehicle& vehicle : vehicles_of(shop_, plan)) {
    for (int& place : vehicle.places) place = plan[place];
    batches.push_back(numbered_from_one(vehicle.places));
  }
  return {{"sequence", numbered_from_one({plan.begin(), plan.begin() + length_of(plan)})},
          {"batches", std::move(batches)}};
}

}  // namespace swarmlab::batch_delivery
