// The plain evaluator. It shares no arithmetic with the searches, which are tested against it.
#include <fmt/core.h>

#include <set>

#include "engine/core/permutation.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/batch_delivery/instance.hpp"

namespace swarmlab::batch_delivery {
namespace {

using Batch = std::vector<int>;

void check_batch(const Shop& shop, const Batch& batch, std::size_t number, std::vector<std::string>& faults) {
  if (batch.empty()) faults.push_back(fmt::format("batch {} is empty", number));
  double load = 0;
  std::set<int> customers;
  for (const int order : batch) {
    if (order < 0 || order >= shop.count()) continue;
    load += shop.orders[order].size;
    customers.insert(shop.customers[shop.orders[order].customer]);
  }
  // Twice the searches' slack, because they add the same sizes in another order.
  if (load > shop.capacity + 2 * load_slack) {
    faults.push_back(fmt::format("batch {} is overloaded: it holds {}, and the capacity is {}", number,
                                 readable(load, 7), readable(shop.capacity, 7)));
  }
  if (customers.size() < 2) return;
  std::vector<std::string> names;
  names.reserve(customers.size());
  for (const int customer : customers) names.push_back(std::to_string(customer));
  faults.push_back(fmt::format("batch {} mixes customers {}", number, listed(names, "and")));
}

double objective_of(const Shop& shop, const std::vector<int>& sequence, const std::vector<Batch>& batches) {
  std::vector<double> free(shop.machines);
  std::vector<double> ready(shop.count());
  for (const int order : sequence) {
    for (int machine = 0; machine < shop.machines; ++machine) {
      ready[order] = free[machine] = std::max(ready[order], free[machine]) + shop.times_of(order)[machine];
    }
  }
  std::vector<double> leaves(shop.count());
  for (const Batch& batch : batches) {
    double departure = 0;
    for (const int order : batch) departure = std::max(departure, ready[order]);
    for (const int order : batch) leaves[order] = departure;
  }
  double lateness = 0;
  for (const int order : sequence) {
    lateness += shop.orders[order].weight * std::max(0.0, leaves[order] - shop.orders[order].due);
  }
  return lateness + shop.delivery_cost * static_cast<double>(batches.size());
}

}  // namespace

Verdict Factory::check(const Field& solution) const {
  const std::vector<int> sequence = read_indices(solution["sequence"]);
  std::vector<Batch> batches;
  std::vector<int> delivered;
  for (const Field& batch : solution["batches"].list("batch", 0, 1'000'000)) {
    batches.push_back(read_indices(batch));
    delivered.insert(delivered.end(), batches.back().begin(), batches.back().end());
  }
  Verdict verdict;
  std::vector<std::string>& faults = verdict.violations;
  faults = permutation_faults(sequence, shop_.count(), "order", "the sequence");
  for (std::string& fault : permutation_faults(delivered, shop_.count(), "order", "the batches")) {
    faults.push_back(std::move(fault));
  }
  if (faults.empty()) verdict.objective = objective_of(shop_, sequence, batches);
  for (std::size_t index = 0; index < batches.size(); ++index) {
    check_batch(shop_, batches[index], index + 1, faults);
  }
  return verdict;
}

}  // namespace swarmlab::batch_delivery
