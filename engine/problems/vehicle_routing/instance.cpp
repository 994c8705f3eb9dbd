#include "engine/problems/vehicle_routing/instance.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/core/names.hpp"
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
  Json entry = named_record(name);
  entry["x"] = json_number(site.x);
  entry["y"] = json_number(site.y);
  if (!is_depot) entry["demand"] = json_number(site.demand);
  entry["ready"] = json_number(site.ready);
  if (site.due < infinity) entry["due"] = json_number(site.due);
  if (!is_depot) entry["service"] = json_number(site.service);
  return entry;
}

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

std::string Deliveries::label(int customer) const {
  return name_or_number(names_[customer], customer, 40);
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

}  // namespace swarmlab::vehicle_routing
