#include "engine/problems/vehicle_routing/instance.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/core/embedded.hpp"
#include "engine/core/permutation.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "engine/problems/vehicle_routing/construction.hpp"
#include "engine/problems/vehicle_routing/plan.hpp"

namespace swarmlab::vehicle_routing {
namespace {

Convention read_convention(const Field& field) {
  const std::string name = field.text();
  for (std::size_t index = 0; index < convention_names.size(); ++index) {
    if (name == convention_names[index]) return static_cast<Convention>(index);
  }
  field.fail("must be exact, truncate-1 or round, not " + in_quotes(name));
}

double amount_in(const Field& owner, std::string_view key, double otherwise) {
  return owner.has(key) && !owner[key].json().is_null() ? owner[key].number(0, largest_amount) : otherwise;
}

Site read_position(const Field& site) {
  return {site["x"].number(-largest_coordinate, largest_coordinate),
          site["y"].number(-largest_coordinate, largest_coordinate)};
}

void require_open_window(const Field& field, const Site& site) {
  if (site.due >= site.ready) return;
  field.fail(fmt::format("its window closes at {}, before it opens at {}; swap or correct the two times",
                         readable(site.due, 6), readable(site.ready, 6)),
             "due");
}

Site read_depot(const Field& field) {
  field.allow_only({"name", "x", "y", "ready", "due"});
  Site site = read_position(field);
  site.ready = amount_in(field, "ready", 0);
  site.due = amount_in(field, "due", infinity);
  require_open_window(field, site);
  return site;
}

/// Refuses a customer that even a vehicle of its own could not serve.
void require_servable(const Field& field, const Network& network, int customer) {
  const Site& site = network.sites[customer];
  const Journey journey = drive(network, {customer});
  const std::string closing = readable(network.sites[depot].due, 6);
  if (journey.overloaded) {
    field.fail(
        fmt::format(
            "its demand of {} is above the vehicles' capacity of {}; split the demand or raise the capacity",
            readable(site.demand, 6), readable(network.capacity, 6)),
        "demand");
  }
  if (site.ready > network.sites[depot].due) {
    field.fail(
        fmt::format(
            "its window opens at {}, after the depot closes at {}; open it earlier or close the depot later",
            readable(site.ready, 6), closing),
        "ready");
  }
  if (journey.visits[0].lateness > 0) {
    field.fail(fmt::format("its window closes at {}, but a vehicle straight from the depot arrives at {}; "
                           "close it later, or check the coordinates and the speed",
                           readable(site.due, 6), readable(journey.visits[0].arrival, 6)),
               "due");
  }
  if (journey.visits[1].lateness > 0) {
    field.fail(fmt::format("a vehicle that serves only this customer is back at {}, after the depot closes "
                           "at {}; close the depot later or serve it earlier",
                           readable(journey.visits[1].arrival, 6), closing),
               "ready");
  }
}

Json site_json(const Site& site, const std::string& name, bool is_depot) {
  Json entry = Json::object();
  if (!name.empty()) entry["name"] = name;
  entry["x"] = json_number(site.x);
  entry["y"] = json_number(site.y);
  if (!is_depot) entry["demand"] = json_number(site.demand);
  entry["ready"] = json_number(site.ready);
  if (site.due < infinity) entry["due"] = json_number(site.due);
  if (!is_depot) entry["service"] = json_number(site.service);
  return entry;
}

void name_violations(const Network& network, const Journey& journey, int number, Verdict& verdict) {
  if (journey.overloaded) {
    verdict.violations.push_back(fmt::format("route {} carries {}, above the capacity of {}", number,
                                             readable(journey.load, 6), readable(network.capacity, 6)));
  }
  for (const Journey::Visit& visit : journey.visits) {
    if (visit.lateness == 0) continue;
    verdict.violations.push_back(
        fmt::format("route {} is late at {}: it arrives at {}, and the window closes at {}", number,
                    visit.site == depot ? "the depot" : fmt::format("customer {}", visit.site),
                    readable(visit.arrival, 6), readable(network.sites[visit.site].due, 6)));
  }
}

Routes read_routes(const Field& solution) {
  Routes routes;
  for (const Field& route : solution["routes"].list("route", 0, 1'000'000)) {
    routes.push_back(read_indices(route));
    for (int& index : routes.back()) ++index;
  }
  return routes;
}

/// The plan that the paper prints for Tehran, and the positions by which that instance is recognised.
struct PrintedPlan {
  std::vector<Site> customers;
  Plan plan;

  PrintedPlan() {
    const Json instance = parse_json(embedded_files().at("vehicle-routing/tehran.json"));
    for (const Field& customer : Field(instance)["customers"].list("customer", 1, most_customers)) {
      customers.push_back(read_position(customer));
    }
    plan = plan_of(
        read_routes(Field(parse_json(embedded_files().at("vehicle-routing/plans/tehran-paper.json")))));
  }
};

}  // namespace

Deliveries::Deliveries(const Field& fields) {
  fields.allow_only({"vehicles", "capacity", "speed", "distance", "reference_points", "depot", "customers"});
  network_.vehicles = static_cast<int>(fields["vehicles"].integer(1, 1'000'000));
  network_.capacity = fields["capacity"].number(0, largest_amount);
  if (fields.has("speed")) network_.speed = fields["speed"].number(1e-6, largest_amount);
  if (fields.has("distance")) network_.convention = read_convention(fields["distance"]);
  network_.sites.push_back(read_depot(fields["depot"]));
  names_.push_back(fields["depot"].name());
  for (const Field& customer : fields["customers"].list("customer", 1, most_customers))
    read_customer(customer);
  network_.tabulate();
  // One more than the quick plan has: with too few, the decoder could not split a route that is merely long.
  references_given_ = fields.has("reference_points");
  references_ = references_given_
                    ? static_cast<int>(fields["reference_points"].integer(1, network_.usable_vehicles()))
                    : std::min(quick_route_count(network_) + 1, network_.usable_vehicles());
}

void Deliveries::read_customer(const Field& customer) {
  customer.allow_only({"name", "x", "y", "demand", "ready", "due", "service"});
  Site site = read_position(customer);
  site.demand = customer["demand"].number(0, largest_amount);
  site.ready = customer["ready"].number(0, largest_amount);
  site.due = customer["due"].number(0, largest_amount);
  site.service = amount_in(customer, "service", 0);
  require_open_window(customer, site);
  network_.sites.push_back(site);
  names_.push_back(customer.name());
  require_servable(customer, network_, customers());
}

std::shared_ptr<const Deliveries> deliveries_of(const Instance& instance) {
  return std::static_pointer_cast<const Deliveries>(instance.shared_from_this());
}

std::string Deliveries::label(int customer) const {
  return names_[customer].empty() ? std::to_string(customer) : printable(names_[customer], 40);
}

std::string Deliveries::mention(int site) const {
  return site == depot ? "the depot" : "customer " + printable(label(site), 14);
}

Json fields_of(const Network& network, const std::vector<std::string>& names) {
  const auto entry = [&](int site) {
    return site_json(network.sites[site], names.empty() ? "" : names[site], site == depot);
  };
  Json customers = Json::array();
  for (int customer = 1; customer <= network.customers(); ++customer) customers.push_back(entry(customer));
  return {{"vehicles", network.vehicles},
          {"capacity", json_number(network.capacity)},
          {"speed", json_number(network.speed)},
          {"distance", convention_names[static_cast<std::size_t>(network.convention)]},
          {"depot", entry(depot)},
          {"customers", std::move(customers)}};
}

Json Deliveries::fields() const {
  Json fields = fields_of(network_, names_);
  if (references_given_) fields["reference_points"] = references_;
  return fields;
}

std::string Deliveries::size() const {
  return counted(customers(), "customer");
}

std::uint64_t Deliveries::fingerprint() const {
  Digest digest;
  digest.add_all(network_.usable_vehicles(), network_.capacity, network_.speed,
                 static_cast<int>(network_.convention));
  for (const Site& site : network_.sites) {
    digest.add_all(site.x, site.y, site.demand, site.ready, site.due, site.service);
  }
  return digest.hash();
}

Json Deliveries::solution(const Plan& plan) const {
  Json routes = Json::array();
  for (const auto& route : routes_of(plan)) {
    if (!route.empty()) routes.emplace_back(route);
  }
  return {{"routes", std::move(routes)}};
}

Verdict Deliveries::check(const Field& solution) const {
  const Routes routes = read_routes(solution);
  const auto exists = [&](int customer) { return customer >= 1 && customer <= customers(); };
  std::vector<int> indices;
  int used = 0;
  for (const auto& route : routes) {
    for (const int customer : route) indices.push_back(customer - 1);
    used += route.empty() ? 0 : 1;
  }
  Verdict verdict;
  verdict.violations = permutation_faults(indices, customers(), "customer", "the routes");
  if (used > network_.vehicles) {
    verdict.violations.push_back(
        fmt::format("there are {} routes for {}", readable(used), counted(network_.vehicles, "vehicle")));
  }
  double total = 0;
  bool measurable = true;
  for (std::size_t index = 0; index < routes.size(); ++index) {
    if (!std::all_of(routes[index].begin(), routes[index].end(), exists)) {
      measurable = false;
      continue;
    }
    const Journey journey = drive(network_, routes[index]);
    name_violations(network_, journey, static_cast<int>(index) + 1, verdict);
    total += journey.distance;
  }
  if (measurable) verdict.objective = settled(total);
  return verdict;
}

std::vector<NamedPlan> Deliveries::landmarks() const {
  static const PrintedPlan printed;
  // Positions alone decide, so that the plan is still there to compare with at another speed or capacity.
  const bool tehran = std::equal(network_.sites.begin() + 1, network_.sites.end(), printed.customers.begin(),
                                 printed.customers.end(),
                                 [](const Site& a, const Site& b) { return a.x == b.x && a.y == b.y; });
  if (!tehran) return {};
  return {{"Paper's plan", printed.plan}};
}

}  // namespace swarmlab::vehicle_routing
