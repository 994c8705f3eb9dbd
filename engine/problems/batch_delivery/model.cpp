// The paper's model, made linear. Comments give its equation numbers.
#include <fmt/core.h>

#include <numeric>

#include "engine/formats/input_error.hpp"
#include "engine/formats/linear_model.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/batch_delivery/instance.hpp"

namespace swarmlab::batch_delivery {
namespace {

using Sum = LinearModel::Sum;
using Relation = LinearModel::Relation;

/// Orders² × (machines + 4), to which the file's size is proportional: this is about 50 MB.
constexpr double largest_model = 2'000'000;

std::string named(const char* stem, int first) {
  return fmt::format("{}_{}", stem, first + 1);
}

std::string named(const char* stem, int first, int second) {
  return fmt::format("{}_{}_{}", stem, first + 1, second + 1);
}

/// No order is ready later than this: each step of a critical path enters a new order or a new machine.
double latest_ready_time(const Shop& shop) {
  std::vector<double> longest(shop.machines);
  double path = 0;
  for (int order = 0; order < shop.count(); ++order) {
    const double* times = shop.times_of(order);
    path += *std::max_element(times, times + shop.machines);
    for (int machine = 0; machine < shop.machines; ++machine) {
      longest[machine] = std::max(longest[machine], times[machine]);
    }
  }
  return std::accumulate(longest.begin() + 1, longest.end(), path);
}

void add_objective(const Shop& shop, LinearModel& model) {
  model.comment("Flow shop with batch delivery, after Mazdeh and Noroozi.");
  model.comment("x_j_t: job j runs in place t.  C_t_m: when place t ends on machine m.");
  model.comment("A_j_b: job j is in the batch whose lowest-numbered job is b, so A_b_b opens that batch.");
  model.comment("R_j: when job j is ready.  D_b: when batch b leaves.  T_j: how late job j is.");
  Sum objective;
  for (int order = 0; order < shop.count(); ++order) {
    objective.emplace_back(shop.orders[order].weight, named("T", order));
    objective.emplace_back(shop.delivery_cost, named("A", order, order));
  }
  model.minimise(objective);
}

void add_sequence(const Shop& shop, LinearModel& model) {
  model.comment("(2), (3): each place has one job, and each job one place.");
  for (int one = 0; one < shop.count(); ++one) {
    Sum jobs;
    Sum places;
    for (int other = 0; other < shop.count(); ++other) {
      jobs.emplace_back(1, named("x", other, one));
      places.emplace_back(1, named("x", one, other));
      model.binary(named("x", one, other));
    }
    model.require(named("place", one), jobs, Relation::equal, 1);
    model.require(named("job", one), places, Relation::equal, 1);
  }
}

void add_flow(const Shop& shop, LinearModel& model) {
  model.comment("(4) to (6): an operation waits for its job's previous one, and for its machine.");
  for (int place = 0; place < shop.count(); ++place) {
    for (int machine = 0; machine < shop.machines; ++machine) {
      Sum start{{1, named("C", place, machine)}};
      for (int order = 0; order < shop.count(); ++order) {
        start.emplace_back(-shop.times_of(order)[machine], named("x", order, place));
      }
      const auto wait_for = [&](const char* stem, const std::string& end) {
        Sum gap = start;
        gap.emplace_back(-1, end);
        model.require(named(stem, place, machine), gap, Relation::at_least, 0);
      };
      if (place == 0 && machine == 0) model.require("first", start, Relation::at_least, 0);
      if (machine > 0) wait_for("route", named("C", place, machine - 1));
      if (place > 0) wait_for("queue", named("C", place - 1, machine));
    }
  }
}

void add_ready_times(const Shop& shop, double big, LinearModel& model) {
  model.comment("(7), without its product: a job is ready when its place ends on the last machine.");
  for (int order = 0; order < shop.count(); ++order) {
    for (int place = 0; place < shop.count(); ++place) {
      model.require(named("ready", order, place),
                    {{1, named("R", order)},
                     {-1, named("C", place, shop.machines - 1)},
                     {-big, named("x", order, place)}},
                    Relation::at_least, -big);
    }
  }
}

bool may_join(const Shop& shop, int order, int batch) {
  return batch <= order && shop.orders[batch].customer == shop.orders[order].customer;
}

void add_batches(const Shop& shop, LinearModel& model) {
  model.comment("(8), (9): each job is in one batch of its customer, which is open and not overloaded.");
  for (int one = 0; one < shop.count(); ++one) {
    Sum batches;
    Sum load{{-shop.capacity, named("A", one, one)}};
    for (int other = 0; other < shop.count(); ++other) {
      if (may_join(shop, other, one)) load.emplace_back(shop.orders[other].size, named("A", other, one));
      if (!may_join(shop, one, other)) continue;
      batches.emplace_back(1, named("A", one, other));
      model.binary(named("A", one, other));
      if (other == one) continue;
      model.require(named("open", one, other), {{1, named("A", one, other)}, {-1, named("A", other, other)}},
                    Relation::at_most, 0);
    }
    model.require(named("batch", one), batches, Relation::equal, 1);
    model.require(named("load", one), load, Relation::at_most, 0);
  }
}

void add_departures(const Shop& shop, double big, LinearModel& model) {
  model.comment("(10) as a maximum, and (11), without their products: a batch waits for all its jobs.");
  for (int order = 0; order < shop.count(); ++order) {
    for (int batch = 0; batch <= order; ++batch) {
      if (!may_join(shop, order, batch)) continue;
      const std::string member = named("A", order, batch);
      model.require(named("leave", order, batch),
                    {{1, named("D", batch)}, {-1, named("R", order)}, {-big, member}}, Relation::at_least,
                    -big);
      model.require(named("late", order, batch),
                    {{1, named("T", order)}, {-1, named("D", batch)}, {-big, member}}, Relation::at_least,
                    -big - shop.orders[order].due);
    }
  }
}

}  // namespace

std::optional<std::string> Factory::integer_model() const {
  const double orders = shop_.count();
  if (orders * orders * (shop_.machines + 4) > largest_model) {
    throw InputError(
        fmt::format("the integer model is too large to export: orders² × (machines + 4) is {}, "
                    "and the limit is {}",
                    readable(orders * orders * (shop_.machines + 4)), readable(largest_model)));
  }
  const double big = latest_ready_time(shop_);
  LinearModel model;
  add_objective(shop_, model);
  add_sequence(shop_, model);
  add_flow(shop_, model);
  add_ready_times(shop_, big, model);
  add_batches(shop_, model);
  add_departures(shop_, big, model);
  return model.text();
}

}  // namespace swarmlab::batch_delivery
