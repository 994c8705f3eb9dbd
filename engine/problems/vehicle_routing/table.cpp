#include "engine/problems/vehicle_routing/table.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/data_table.hpp"
#include "engine/formats/tables/job_headings.hpp"
#include "engine/formats/tables/spelt_number.hpp"
#include "engine/problems/vehicle_routing/instance.hpp"

namespace swarmlab::vehicle_routing {
namespace {

using tables::DataTable;
using tables::Heading;
using tables::Kind;
using tables::Need;
using tables::Scope;

bool is_nothing(std::string_view cell) {
  const tables::SpeltNumber number = tables::spelt_number(cell);
  return cell.empty() || cell == "-" || cell == "–" || number.with_point == 0 || number.with_comma == 0 ||
         tables::clock_minutes(cell) == 0;
}

/// The row numbered 0, or else the one called "depot", the first, or the only one without a demand.
int find_depot(const DataTable& table) {
  std::vector<int> zero;
  std::vector<int> called;
  std::vector<int> idle;
  for (int row = 0; row < table.rows(); ++row) {
    const auto calls = [&](const char* key) { return tables::folded(table.text(row, key)) == "depot"; };
    if (table.text(row, "customer") == "0") zero.push_back(row);
    if (calls("customer") || calls("name")) called.push_back(row);
    if (is_nothing(table.text(row, "demand"))) idle.push_back(row);
  }
  if (zero.size() == 1 && (called.empty() || is_nothing(table.text(zero[0], "demand")))) return zero[0];
  if (called.size() > 1)
    table.fail(called[1], "name", "this is a second depot, and Swarmlab routes from one");
  if (!called.empty()) return called[0];
  if (table.options().sets("depot")) return -1;
  if (idle.size() == 1 || (!idle.empty() && idle[0] == 0)) return idle[0];
  table.fail(0, "demand",
             fmt::format("is {}, so this is not the depot; put the depot first with a demand of 0, or call "
                         "its row \"depot\"",
                         in_quotes(table.text(0, "demand"))));
}

/// "08:00-10:30" or "0 to 90".
void read_window(DataTable& table, int row, Json& site) {
  const std::string_view window = table.text(row, "window");
  for (const std::string_view dash : {"-", "–", " to "}) {
    const std::size_t at = window.find(dash);
    if (at == std::string_view::npos) continue;
    site["ready"] = table.time_in(window.substr(0, at), row, "window");
    site["due"] = table.time_in(window.substr(at + dash.size()), row, "window");
    return;
  }
  table.fail(row, "window", "must be two times, as in 08:00-10:30, not " + in_quotes(window));
}

Json& add_site(DataTable& table, int row, const char* field, Json& fields) {
  Json& site = table.add_record(fields, field, row, table.name(row));
  site["x"] = table.number(row, "x");
  site["y"] = table.number(row, "y");
  return site;
}

void read_depot_row(DataTable& table, Json& fields) {
  for (const char* key : {"demand", "service"}) {
    if (is_nothing(table.text(0, key))) continue;
    table.fail(0, key, "must be 0 for the depot, not " + in_quotes(table.text(0, key)));
  }
  Json& site = add_site(table, 0, "depot", fields);
  if (!table.text(0, "window").empty()) read_window(table, 0, site);
  for (const char* key : {"ready", "due"}) {
    if (const auto time = table.number_if_any(0, key)) site[key] = *time;
  }
}

void read_network(DataTable& table, Json& fields) {
  const int home = find_depot(table);
  table.put_first(home);
  if (home >= 0) read_depot_row(table, fields);
  fields["customers"] = Json::array();
  const int first = home >= 0 ? 1 : 0;
  const int wanted = table.options().customers.value_or(table.rows());
  const int end = std::min(table.rows(), first + wanted);
  table.require_at_most(end - first, most_customers, "customer", first + most_customers);
  for (int row = first; row < end; ++row) {
    Json& site = add_site(table, row, "customers", fields);
    site["demand"] = table.number_or(row, "demand", 0);
    if (table.has("window")) {
      read_window(table, row, site);
    } else {
      site["ready"] = table.number_or(row, "ready", 0);
      site["due"] = table.number(row, "due");
    }
    site["service"] = table.number_or(row, "service", 0);
  }
  const auto given = [&](const char* key) { return fields.contains(key) || table.options().sets(key); };
  if (!given("distance")) table.notes.say("Distances are straight lines, not rounded.");
  if (!given("speed")) table.notes.say("A vehicle covers one unit of distance in one unit of time.");
}

Heading coordinate(const std::string& axis, const char* spellings, const char* help,
                   Sheet::Column::Role role) {
  return {
      .key = axis,
      .spellings = fmt::format("{0} coord,{0} cord,{0} coordinate,{0} pos,{0} position,coord {0},pos {0},{1}",
                               axis, spellings),
      .help = help,
      .high = largest_coordinate,
      .low = -largest_coordinate,
      .role = role};
}

std::vector<Heading> fleet_settings() {
  return {
      {.key = "vehicles",
       .spellings =
           "number of vehicles,vehicle number,vehicle count,num vehicles,fleet,fleet size,trucks,fahrzeuge",
       .help = "How many vehicles there are.",
       .kind = Kind::whole,
       .high = 1'000'000,
       .scope = Scope::instance,
       .low = 1,
       .question = "How many vehicles are there?"},
      {.key = "capacity",
       .spellings = "vehicle capacity,truck capacity,kapazität",
       .help = "The total demand that one vehicle carries.",
       .high = largest_amount,
       .scope = Scope::instance,
       .question = "What is each vehicle's capacity?"},
      {"speed", "vehicle speed,velocity,geschwindigkeit",
       "The distance that a vehicle covers in one unit of time.", Kind::number, largest_amount,
       Need::optional, Scope::instance, 1e-6},
      {.key = "distance",
       .spellings = "distance convention,rounding",
       .help = "How the length of each leg is rounded.",
       .kind = Kind::text,
       .need = Need::optional,
       .scope = Scope::instance,
       .choices = {convention_names.begin(), convention_names.end()}},
      {"reference_points", "", "How many vehicles have a point of their own among a particle's keys.",
       Kind::whole, most_customers, Need::optional, Scope::instance, 1}};
}

tables::Layout layout_with(const std::vector<Heading>& window) {
  std::vector<Heading> headings{
      {.key = "customer",
       .spellings =
           "customers,cust,cust no,cust id,customer no,customer number,customer id,client,node,site,stop,"
           "location,kunde,id,no,nr,number,index,i",
       .kind = Kind::identity,
       .need = Need::optional,
       .in_sheet = false},
      tables::name_heading("customer"),
      coordinate("x", "easting", "The position from west to east.", Sheet::Column::Role::x),
      coordinate("y", "northing", "The position from south to north.", Sheet::Column::Role::y),
      {.key = "demand",
       .spellings = "demands,q,qty,quantity,load,bedarf,menge",
       .help = "How much of a vehicle's capacity the customer takes.",
       .high = largest_amount,
       .waiver = "no customer has a demand"}};
  headings.insert(headings.end(), window.begin(), window.end());
  headings.push_back(
      {"service",
       "s,service time,service times,service duration,duration,unloading time,stop time,servicezeit",
       "How long a vehicle stays with the customer.", Kind::time, largest_amount, Need::optional});
  for (const Heading& setting : fleet_settings()) headings.push_back(setting);
  return {.noun = "customer", .first_row = "depot", .headings = std::move(headings), .read = read_network};
}

}  // namespace

const std::vector<tables::Layout>& layouts() {
  static const std::vector<tables::Layout> all{
      layout_with(
          {{.key = "ready",
            .spellings =
                "e,a,ready time,earliest,earliest time,earliest start,earliest arrival,open,opens,opening,"
                "opening time,from,start,start time,window start,window open,time window start,tw start,tw "
                "early,von",
            .help = "The earliest time at which service may start, as a number or as 08:30.",
            .kind = Kind::time,
            .high = largest_amount,
            .waiver = "every window opens at 0"},
           {"due",
            "l,b,due date,due time,deadline,latest,latest time,latest start,latest "
            "arrival,close,closes,closing,"
            "closing time,to,until,end,end time,window end,window close,time window end,tw end,tw late,bis",
            "The latest time at which service may start; the depot's may be empty.", Kind::time,
            largest_amount}}),
      layout_with(
          {{"window", "time window,delivery window,tw,zeitfenster", "", Kind::text, largest_amount}})};
  return all;
}

Sheet Deliveries::sheet() const {
  Assignments settings{{"vehicles", std::to_string(network_.vehicles)},
                       {"capacity", exact_text(network_.capacity)},
                       {"speed", exact_text(network_.speed)},
                       {"distance", convention_names[static_cast<std::size_t>(network_.convention)]}};
  if (references_given_) settings.emplace_back("reference_points", std::to_string(references_));
  Sheet sheet = layouts().front().blank_sheet(settings);
  for (int index = 0; index <= customers(); ++index) {
    const Site& site = network_.sites[index];
    sheet.rows.push_back({names_[index], exact_text(site.x), exact_text(site.y), exact_text(site.demand),
                          exact_text(site.ready), site.due < infinity ? exact_text(site.due) : "",
                          exact_text(site.service)});
  }
  return sheet;
}

}  // namespace swarmlab::vehicle_routing
