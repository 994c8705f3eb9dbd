#include <fmt/core.h>

#include <array>

#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/vehicle_routing/construction.hpp"
#include "engine/problems/vehicle_routing/instance.hpp"
#include "engine/problems/vehicle_routing/plan.hpp"

namespace swarmlab::vehicle_routing {
namespace {

constexpr std::array<const char*, 3> convention_words{"exact", "cut to 0.1", "rounded"};

/// Up to so many customers, each one's window has a row of its own under the vehicles.
constexpr int most_window_rows = 8;

/// The end of the time axis, whatever the plan. Windows that never bind must not squeeze the bars.
double day_length(const Network& network) {
  double last_return = 0;
  double last_opening = network.sites[depot].ready;
  double all_work = 0;
  for (int customer = 1; customer <= network.customers(); ++customer) {
    const Site& site = network.sites[customer];
    const double trip = network.distance(depot, customer) / network.speed;
    last_return = std::max(last_return, site.due + site.service + trip);
    last_opening = std::max(last_opening, site.ready);
    all_work += site.service + 2 * trip;
  }
  return std::min({network.sites[depot].due, last_return, last_opening + all_work});
}

/// Builds the map and the timeline together, a vehicle at a time.
class Illustrator {
 public:
  Illustrator(const Deliveries& instance, const Plan& plan, Keys keys)
      : instance_(instance), network_(instance.network()), starts_(network_.sites.size()) {
    add_places();
    add_references(keys);
    Routes routes = routes_of(plan);
    routes.resize(std::max<std::size_t>(routes.size(), instance.references()));
    timeline_.axis = "Time";
    timeline_.extent = day_length(network_);
    timeline_.notes_title = "Load of " + readable(network_.capacity);
    timeline_.legend = {{"drive", Gantt::Look::slim},
                        {"wait", Gantt::Look::dashed},
                        {"serve", Gantt::Look::solid},
                        {"window", Gantt::Look::bracket}};
    for (const auto& route : routes) add_vehicle(route);
    add_stranded(stranded_in(plan));
    if (network_.customers() <= most_window_rows) add_window_rows();
  }

  Picture picture() && {
    std::vector<Figure> figures{
        {"Vehicles", fmt::format("{} of {}", readable(used_), readable(network_.vehicles))},
        {"Violations", faults()},
        {"Distances", convention_words[static_cast<std::size_t>(network_.convention)]}};
    const double duration = timeline_.extent;
    if (!words_.empty()) words_.pop_back();
    return {"Routes",
            std::move(figures),
            {{"", std::move(map_)}, {"", std::move(timeline_), 1.1F}},
            std::move(words_),
            340,
            duration};
  }

 private:
  std::string faults() const {
    std::vector<std::string> parts;
    if (late_ > 0) parts.push_back(readable(late_) + " late");
    if (stranded_ > 0) parts.push_back(readable(stranded_) + " unserved");
    if (overloaded_ > 0) parts.push_back(readable(overloaded_) + " overloaded");
    if (used_ > network_.vehicles) parts.push_back(counted(used_ - network_.vehicles, "extra route"));
    return parts.empty() ? "none" : listed(parts, "and");
  }

  void add_places() {
    const Site& home = network_.sites[depot];
    map_.places.push_back(
        {no_item, home.x, home.y, "Depot",
         fmt::format("Depot at ({}, {})\nOpen from {}{}", readable(home.x), readable(home.y),
                     readable(home.ready), home.due < infinity ? " to " + readable(home.due) : ""),
         Map::Look::base});
    for (int customer = 1; customer <= network_.customers(); ++customer) {
      const Site& site = network_.sites[customer];
      map_.places.push_back(
          {Deliveries::customer_item(customer), site.x, site.y, instance_.label(customer),
           fmt::format("Customer {} at ({}, {})\nDemand {}, window {} to {}, service {}",
                       instance_.label(customer), readable(site.x), readable(site.y), readable(site.demand),
                       readable(site.ready), readable(site.due), readable(site.service))});
    }
    map_.legend = {{"depot", Map::Look::base}, {"customer", Map::Look::stop}};
  }

  void add_references(Keys keys) {
    if (keys.empty()) return;
    const Keys pairs = keys.subspan(network_.customers());
    // Methods that work on the routes themselves leave these keys at 0.
    if (std::all_of(pairs.begin(), pairs.end(), [](double key) { return key == 0; })) return;
    std::vector<Location> references;
    locate_references(Region(network_), pairs, references);
    for (int vehicle = 0; vehicle < std::ssize(references); ++vehicle) {
      const Location at = references[vehicle];
      map_.places.push_back(
          {instance_.vehicle_item(vehicle), at.x, at.y, std::to_string(vehicle + 1),
           fmt::format("Vehicle {}'s reference point, at ({}, {})\nCustomers try the vehicle with "
                       "the nearest one first",
                       vehicle + 1, readable(at.x), readable(at.y)),
           Map::Look::beacon, item_ink(vehicle)});
    }
    map_.legend.push_back({"reference point", Map::Look::beacon});
  }

  void add_vehicle(const std::vector<int>& route) {
    const auto vehicle = static_cast<int>(timeline_.rows.size());
    const std::string name = fmt::format("V{}", vehicle + 1);
    Gantt::Row& row = timeline_.rows.emplace_back(Gantt::Row{name, 24});
    row.note = "idle";
    if (route.empty()) return;
    const Journey journey = drive(network_, route);
    const std::string totals =
        fmt::format("load {}{}, distance {}", readable(journey.load), journey.overloaded ? " (too much)" : "",
                    readable(journey.distance));
    ++used_;
    overloaded_ += journey.overloaded ? 1 : 0;
    row.note = (journey.overloaded ? "over: " : "") + readable(journey.load);
    row.note_role = journey.overloaded ? Role::fault : Role::muted;
    const double opening = network_.sites[depot].ready;
    Map::Tour tour{instance_.vehicle_item(vehicle),
                   name,
                   fmt::format("Vehicle {}: {}", vehicle + 1, totals),
                   item_ink(vehicle),
                   {{depot, opening, opening}}};
    words_ += fmt::format("Vehicle {}: depot", vehicle + 1);
    for (const Journey::Visit& visit : journey.visits) {
      add_visit(row, tour, visit);
      tour.calls.push_back({visit.site, visit.arrival, visit.departure});
      words_ += " → " + (visit.site == depot ? "depot" : instance_.label(visit.site));
      if (visit.lateness > 0) words_ += " (late)";
    }
    words_ += fmt::format("; {}\n", totals);
    map_.tours.push_back(std::move(tour));
  }

  void add_visit(Gantt::Row& row, const Map::Tour& tour, const Journey::Visit& visit) {
    const int item = visit.site == depot ? tour.item : Deliveries::customer_item(visit.site);
    const double left = tour.calls.back().departure;
    timeline_.extent = std::max(timeline_.extent, visit.departure);
    row.bars.push_back({item, 5 * item, left, visit.arrival, "",
                        fmt::format("Drives to {} from {} to {}", instance_.mention(visit.site),
                                    readable(left), readable(visit.arrival)),
                        false, Gantt::Look::slim, tour.ink});
    Map::Place& place = map_.places[visit.site];
    if (visit.lateness > 0) {
      ++late_;
      place.fault = "late";
      row.overruns.push_back(
          {item, network_.sites[visit.site].due, visit.start, place.label + " late",
           fmt::format("{} is reached {} too late", capitalised(instance_.mention(visit.site)),
                       readable(visit.lateness))});
    }
    if (visit.site == depot) return;
    place.ink = tour.ink;
    starts_[visit.site] = visit.start;
    place.tooltip += fmt::format("\n{} arrives at {}", tour.label, readable(visit.arrival));
    if (visit.start > visit.arrival) place.tooltip += " and waits " + readable(visit.start - visit.arrival);
    if (visit.lateness > 0) place.tooltip += ", late by " + readable(visit.lateness);
    add_stay(row, place, visit);
  }

  void add_stay(Gantt::Row& row, const Map::Place& place, const Journey::Visit& visit) const {
    const Site& site = network_.sites[visit.site];
    const int item = place.item;
    if (visit.start > visit.arrival) {
      row.bars.push_back({item, 5 * item + 1, visit.arrival, visit.start, "", place.tooltip, false,
                          Gantt::Look::dashed, Ink{Role::inertia}});
    }
    // Windows overlap, so they stay faint until their customer is pointed at.
    if (network_.customers() > most_window_rows) {
      row.bars.push_back({item, 5 * item + 2, site.ready, site.due, "", place.tooltip, false,
                          Gantt::Look::bracket, Ink{Role::inertia}.faded(0.3F)});
    }
    row.bars.push_back({item, 5 * item + 3, site.ready, site.due, "", "", false, Gantt::Look::bracket,
                        Ink{Role::accent}, true});
    if (site.service == 0) {
      row.marks.push_back({item, visit.start, place.label, place.tooltip, place.ink});
    } else {
      row.bars.push_back({item, 5 * item + 4, visit.start, visit.departure, place.label, place.tooltip,
                          visit.lateness > 0, Gantt::Look::solid, place.ink});
    }
  }

  void add_window_rows() {
    for (int customer = 1; customer <= network_.customers(); ++customer) {
      const Site& site = network_.sites[customer];
      const Map::Place& place = map_.places[customer];
      Gantt::Row& row = timeline_.rows.emplace_back(Gantt::Row{place.label, 19});
      row.bars.push_back({place.item, 5 * place.item + 2, site.ready, site.due, "", place.tooltip, false,
                          Gantt::Look::bracket, Ink{place.fault.empty() ? Role::inertia : Role::fault}});
      if (const auto start = starts_[customer])
        row.marks.push_back({place.item, *start, place.label, place.tooltip, place.ink});
      row.note = place.fault.empty() ? readable(site.demand) : place.fault;
      if (!place.fault.empty()) row.note_role = Role::fault;
    }
  }

  void add_stranded(const std::vector<int>& customers) {
    std::vector<std::string> labels;
    for (const int customer : customers) {
      map_.places[customer].fault = "unserved";
      map_.places[customer].tooltip += "\nUnserved: it fits no vehicle";
      labels.push_back(instance_.label(customer));
    }
    stranded_ = static_cast<int>(customers.size());
    if (stranded_ > 0) words_ += "Unserved: " + listed(labels, "and") + "\n";
  }

  const Deliveries& instance_;
  const Network& network_;
  std::vector<std::optional<double>> starts_;  // Of each site's service.
  Map map_;
  Gantt timeline_;
  std::string words_;
  int used_ = 0;
  int late_ = 0;
  int stranded_ = 0;
  int overloaded_ = 0;
};

}  // namespace

Picture Deliveries::picture(const Plan& plan, Keys keys) const {
  return Illustrator(*this, plan, keys).picture();
}

}  // namespace swarmlab::vehicle_routing
