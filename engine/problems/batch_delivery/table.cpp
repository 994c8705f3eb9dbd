#include "engine/problems/batch_delivery/table.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/data_table.hpp"
#include "engine/formats/tables/job_headings.hpp"
#include "engine/problems/batch_delivery/instance.hpp"

namespace swarmlab::batch_delivery {
namespace {

using tables::DataTable;
using tables::Kind;
using tables::Need;
using tables::Scope;

/// Each row's customer: its own number where all have one, and else its place among the names.
std::vector<int> customers_in(DataTable& table) {
  std::vector<int> customers(table.rows(), 1);
  if (!table.has("customer")) return customers;
  const tables::Groups groups = table.groups("customer", table.all_rows());
  const bool own_numbers = groups.numbered(1, most_customers);
  if (!own_numbers) table.notes.warn(fmt::format("Customers go by numbers: {}.", groups.key()));
  customers = groups.of;
  for (int& customer : customers)
    customer = own_numbers ? static_cast<int>(groups.numbers[customer]) : customer + 1;
  return customers;
}

void read_orders(DataTable& table, Json& fields) {
  table.require_at_most(table.rows(), most_orders, "order", most_orders);
  table.require_at_most(table.series_count(), most_machines, "machine", 0);
  if (fields.contains("instance_note")) {
    fields["note"] = fields["instance_note"].get<std::string>();
    fields.erase("instance_note");
  }
  const std::vector<int> customers = customers_in(table);
  for (int row = 0; row < table.rows(); ++row) {
    Json& job = table.add_record(fields, "jobs", row, table.name(row));
    job["weight"] = table.number_or(row, "weight", 1);
    job["due"] = table.number(row, "due");
    job["size"] = table.number_or(row, "size", 1);
    job["customer"] = customers[row];
    Json& times = job["times"];
    for (int machine = 0; machine < table.series_count(); ++machine)
      times.push_back(table.member(row, machine));
  }
}

std::vector<tables::Heading> order_headings() {
  tables::Heading times =
      tables::machine_times_heading("How long the order takes on this machine.", largest_value);
  times.spellings += ",stage,station,operation,op";
  tables::Heading name = tables::name_heading("order");
  name.spellings += ",job name";
  return {
      tables::job_heading(),
      name,
      times,
      tables::weight_heading("What each unit of time costs by which the order leaves late.", largest_value),
      tables::due_heading("The time by which the order's vehicle should leave.", largest_value),
      {"size", "sizes,s,sj,job size,order size,volume,größe",
       "How much of a vehicle's capacity the order takes.", Kind::number, largest_capacity, Need::optional},
      {"customer", "customers,customer id,customer no,customer number,customer name,client,kunde",
       "The number of the order's customer; a vehicle serves only one.", Kind::text, 0, Need::optional},
      {.key = "capacity",
       .spellings = "vehicle capacity,batch capacity,truck capacity,kapazität",
       .help = "The total size that one vehicle holds.",
       .high = largest_capacity,
       .scope = Scope::instance,
       .question = "What is each vehicle's capacity?"},
      {.key = "delivery_cost",
       .spellings = "delivery costs,cost per delivery,batch cost,cost per batch,cost per trip,shipping cost",
       .help = "What each vehicle's trip costs.",
       .high = largest_value,
       .scope = Scope::instance,
       .question = "What does each delivery cost?"},
      {"instance_note", "", "A remark that the picture shows.", Kind::name, 0, Need::optional,
       Scope::instance}};
}

}  // namespace

const std::vector<tables::Layout>& layouts() {
  static const std::vector<tables::Layout> all{
      {.noun = "order", .series_noun = "machine", .headings = order_headings(), .read = read_orders}};
  return all;
}

Sheet Factory::sheet() const {
  Assignments settings{{"capacity", exact_text(shop_.capacity)},
                       {"delivery_cost", exact_text(shop_.delivery_cost)}};
  if (!note_.empty()) settings.emplace_back("instance_note", note_);
  Sheet sheet = layouts().front().blank_sheet(settings, shop_.machines);
  for (int index = 0; index < shop_.count(); ++index) {
    const Order& order = shop_.orders[index];
    std::vector<std::string>& row = sheet.rows.emplace_back(1, names_[index]);
    for (int machine = 0; machine < shop_.machines; ++machine)
      row.push_back(exact_text(shop_.times_of(index)[machine]));
    for (const double value : {order.weight, order.due, order.size}) row.push_back(exact_text(value));
    row.push_back(std::to_string(shop_.customers[order.customer]));
  }
  return sheet;
}

}  // namespace swarmlab::batch_delivery
