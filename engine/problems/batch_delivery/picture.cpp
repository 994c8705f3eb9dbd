#include <fmt/core.h>

#include "engine/core/permutation.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/picture/lanes.hpp"
#include "engine/problems/batch_delivery/instance.hpp"

namespace swarmlab::batch_delivery {
namespace {

constexpr Ink vehicle_ink{Role::accent};
constexpr float gantt_row_gap = 5;
constexpr int most_lanes = 4;
constexpr int most_named_orders = 6;
constexpr std::size_t most_tooltips = 20'000;

/// The end of the time axis, which is the same for nearly all plans so that the chart holds still.
double usual_extent(const Shop& shop) {
  double makespan = 0;
  std::vector<double> ready;
  for (const Plan& sequence : {shortest_first(shop), earliest_due_first(shop)}) {
    find_ready_times(shop, sequence, ready);
    makespan = std::max(makespan, ready.back());
  }
  double extent = 1.05 * makespan;
  // A due date far past the last order's end constrains nothing, and must not squeeze the bars.
  for (const Order& order : shop.orders) {
    if (order.due <= 1.5 * makespan) extent = std::max(extent, order.due);
  }
  return extent;
}

class PlanChart {
 public:
  PlanChart(const Factory& factory, const Plan& plan)
      : factory_(factory), shop_(factory.shop()), plan_(plan), vehicles_(vehicles_of(shop_, plan)) {
    find_ready_times(shop_, sequence_of(plan), ready_);
    bill_ = bill_of(shop_, plan, ready_);
    // Rows shrink to fit, and their gaps with them: taller rows leave thinner gaps.
    scale_ = shop_.machines + shop_.customer_count() > 8 ? 4 : 1;
  }

  Gantt gantt() const {
    Gantt gantt{"Time", std::max(usual_extent(shop_), ready_.empty() ? 0 : ready_.back()), machine_rows()};
    std::vector<std::vector<const Vehicle*>> fleets(shop_.customers.size());
    for (const Vehicle& vehicle : vehicles_) fleets[vehicle.customer].push_back(&vehicle);
    for (int customer = 0; customer < shop_.customer_count(); ++customer) {
      add_customer_rows(customer, fleets[customer], gantt.rows);
    }
    gantt.rows.push_back(due_row());
    gantt.rows.push_back(late_row());
    gantt.legend = {{"Vehicle filling: load/capacity", Gantt::Look::pale, vehicle_ink},
                    {"Due date to departure", Gantt::Look::slim, {Role::fault}}};
    gantt.notes_title = "Cost split";
    return gantt;
  }

  std::vector<Figure> figures() const {
    int late = 0;
    for (int place = 0; place < length_of(plan_); ++place) late += tardiness(place) > 0 ? 1 : 0;
    const double saving = bill_.total() - bill_of(shop_, regrouped(shop_, plan_), ready_).total();
    return {{"Lateness", readable(bill_.lateness)},
            {"Delivery", fmt::format("{} × {} = {}", readable(vehicles_.size()),
                                     readable(shop_.delivery_cost), readable(bill_.delivery))},
            {"Late orders", fmt::format("{} of {}", readable(late), readable(shop_.count()))},
            {"Part-full saving", readable(saving)}};
  }

  std::string words() const {
    std::string text = "Sequence: " + labels(indices_below(length_of(plan_)), ", ");
    for (const Vehicle& vehicle : vehicles_) text += '\n' + describe(vehicle, ": ");
    return text;
  }

 private:
  const Order& order_at(int place) const { return shop_.orders[plan_[place]]; }
  double departure(int place) const { return ready_[closer_of(plan_, place)]; }
  double tardiness(int place) const { return order_at(place).tardiness(departure(place)); }
  double last_start(int place) const {
    return ready_[place] - shop_.times_of(plan_[place])[shop_.machines - 1];
  }

  /// Machines take the first layers of identities, and the parts of a vehicle those after them.
  int identity(int layer, int place) const { return layer * shop_.count() + plan_[place]; }

  std::string labels(const std::vector<int>& places, const char* separator) const {
    std::string text;
    for (const int place : places) text += (text.empty() ? "" : separator) + factory_.label(plan_[place]);
    return text;
  }

  std::string describe(const Vehicle& vehicle, const char* separator) const {
    return fmt::format("Vehicle for customer {} leaves at {} with a load of {} of {}{}{}",
                       shop_.customers[vehicle.customer], readable(departure(vehicle.places.back())),
                       readable(vehicle.load), readable(shop_.capacity), separator,
                       labels(vehicle.places, ", "));
  }

  std::string late_sum(int place) const {
    return fmt::format("{} late × {} = {}", readable(tardiness(place)), readable(order_at(place).weight),
                       readable(order_at(place).cost(departure(place))));
  }

  std::string introduce(int index) const {
    const Order& order = shop_.orders[index];
    return fmt::format("Order {} for customer {}\nSize {}, weight {}, due at {}", factory_.label(index),
                       shop_.customers[order.customer], readable(order.size), readable(order.weight),
                       readable(order.due));
  }

  std::string tooltip(int place) const {
    return fmt::format("{}\nReady at {}, leaves at {}\n{}", introduce(plan_[place]), readable(ready_[place]),
                       readable(departure(place)), tardiness(place) > 0 ? late_sum(place) : "On time");
  }

  std::vector<Gantt::Row> machine_rows() const {
    const float height = std::min(30.0F, (scale_ > 1 ? 190.0F : 110.0F) / shop_.machines) * scale_;
    std::vector<Gantt::Row> rows(shop_.machines);
    for (int machine = 0; machine < shop_.machines; ++machine) {
      rows[machine] = {fmt::format("Machine {}", machine + 1), height};
    }
    std::vector<double> front(shop_.machines);
    for (int place = 0; place < length_of(plan_); ++place) {
      const int order = plan_[place];
      const std::string name = factory_.label(order);
      const std::string tip = shop_.times.size() <= most_tooltips ? tooltip(place) : "";
      shop_.run(order, front.data(), front.data());
      for (int machine = 0; machine < shop_.machines; ++machine) {
        const double start = front[machine] - shop_.times_of(order)[machine];
        rows[machine].bars.push_back({order, identity(machine, place), start, front[machine], name, tip,
                                      machine == shop_.machines - 1 && tardiness(place) > 0});
      }
    }
    return rows;
  }

  /// Each order adds a layer of tint, so a vehicle darkens as it fills. A dark edge marks its departure.
  void add_vehicle(const Vehicle& vehicle, Gantt::Row& row) const {
    const int closer = vehicle.places.back();
    const double start = last_start(vehicle.places.front());
    const double end = ready_[closer];
    const std::string tip = describe(vehicle, "\nOrders: ");
    for (const int place : vehicle.places) {
      const auto share = static_cast<float>(std::min(1.0, order_at(place).size / shop_.capacity));
      row.bars.push_back({plan_[place], identity(shop_.machines, place), last_start(place), end, "", tip,
                          false, Gantt::Look::pale, vehicle_ink.faded(share)});
    }
    std::string label = fmt::format("{}/{}", readable(vehicle.load), readable(shop_.capacity));
    const std::string names = labels(vehicle.places, "+");
    // Only short names fit, and numbers would run together with the load.
    if (shop_.count() <= most_named_orders && names.size() < 3 * vehicle.places.size() &&
        names.find_first_of("0123456789") == std::string::npos) {
      label = names + " · " + label;
    }
    row.bars.push_back({no_item, identity(shop_.machines + 1, closer), start, end, label, tip, false,
                        Gantt::Look::pale, vehicle_ink.faded(0.25F)});
    row.bars.push_back({no_item, identity(shop_.machines + 2, closer), end, end, "", tip, false,
                        Gantt::Look::stressed, Ink{Role::text}});
  }

  /// Vehicles that fill at the same time get a lane each, within a height that never changes.
  void add_customer_rows(int customer, const std::vector<const Vehicle*>& fleet,
                         std::vector<Gantt::Row>& rows) const {
    // Places, unlike times, do not round into an overlap.
    std::vector<std::pair<float, float>> stretches;
    stretches.reserve(fleet.size());
    for (const Vehicle* vehicle : fleet) {
      stretches.emplace_back(vehicle->places.front(), vehicle->places.back() + 1);
    }
    const Lanes lanes = pack_lanes(stretches);
    const int count = std::clamp(lanes.count, 1, most_lanes);
    const float whole = std::clamp(120.0F / shop_.customer_count(), 30.0F, 40.0F) * scale_;
    const std::size_t first = rows.size();
    rows.resize(first + count, {"", (whole + gantt_row_gap) / count - gantt_row_gap});
    rows[first].label = fmt::format("Customer {}", shop_.customers[customer]);
    rows[first].note = readable(shop_.delivery_cost * static_cast<double>(fleet.size()));
    rows[first].note_role = vehicle_ink.role;
    for (std::size_t index = 0; index < fleet.size(); ++index) {
      add_vehicle(*fleet[index], rows[first + lanes.of[index] % count]);
    }
  }

  Gantt::Row due_row() const {
    Gantt::Row row{"Due", (scale_ > 1 ? 26 : 36) * scale_};
    for (int order = 0; order < shop_.count(); ++order) {
      row.marks.push_back({order, shop_.orders[order].due, factory_.label(order), introduce(order)});
    }
    return row;
  }

  Gantt::Row late_row() const {
    Gantt::Row row{.label = "Late by",
                   .height = 60 * scale_,
                   .when_empty = "No order is late",
                   .note = readable(bill_.lateness),
                   .note_role = bill_.lateness > 0 ? Role::fault : Role::muted};
    for (int place = 0; place < length_of(plan_); ++place) {
      if (tardiness(place) == 0) continue;
      row.overruns.push_back({plan_[place], order_at(place).due, departure(place),
                              fmt::format("{}: {}", factory_.label(plan_[place]), late_sum(place)),
                              tooltip(place)});
    }
    return row;
  }

  const Factory& factory_;
  const Shop& shop_;
  const Plan& plan_;
  std::vector<Vehicle> vehicles_;
  std::vector<double> ready_;
  Bill bill_;
  float scale_;
};

}  // namespace

Picture Factory::picture(const Plan& plan, Keys) const {
  const PlanChart chart(*this, plan);
  const std::string note = printable(note_);
  return {"Production and delivery",
          chart.figures(),
          {{note, chart.gantt()}},
          chart.words() + (note.empty() ? "" : "\n\n" + note),
          shop_.machines > 4 ? 370.0F : 290.0F};
}

}  // namespace swarmlab::batch_delivery
