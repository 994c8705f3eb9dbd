#include "engine/problems/flexible_job_shop/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "engine/formats/number_list.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/data_table.hpp"
#include "engine/formats/tables/job_headings.hpp"
#include "engine/problems/flexible_job_shop/instance.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

using tables::DataTable;
using tables::Groups;
using tables::Heading;
using tables::Kind;
using tables::Need;
using tables::Scope;
using TableRows = std::vector<int>;

constexpr std::array<const char*, 3> weight_keys{"makespan_weight", "total_workload_weight",
                                                 "largest_workload_weight"};

/// The three weights come as a setting each, or together.
void gather_weights(Json& fields) {
  Json weights{1, 0, 0};
  if (fields.contains("weights")) {
    std::string text = fields["weights"];
    std::replace_if(
        text.begin(), text.end(), [](char c) { return c == ',' || c == ';' || c == '[' || c == ']'; }, ' ');
    weights.clear();
    for (const ListedNumber& number : within(R"("weights")", [&] { return read_number_list(text); })) {
      weights.push_back(number.value);
    }
  }
  for (std::size_t index = 0; index < weight_keys.size(); ++index) {
    if (fields.contains(weight_keys[index])) weights[index] = fields[weight_keys[index]];
    fields.erase(weight_keys[index]);
  }
  fields["weights"] = std::move(weights);
}

std::vector<TableRows> rows_by_group(const Groups& groups, const TableRows& rows) {
  std::vector<TableRows> members(groups.count());
  for (std::size_t at = 0; at < rows.size(); ++at) members[groups.of[at]].push_back(rows[at]);
  return members;
}

std::vector<TableRows> operations_in(const DataTable& table, const TableRows& job) {
  if (table.has("operation")) return rows_by_group(table.groups("operation", job), job);
  std::vector<TableRows> operations;
  for (const int row : job) operations.push_back({row});
  return operations;
}

/// `choices_in` gives a row's machines, from 1, with their times.
void read_routings(DataTable& table, Json& fields, int machines,
                   const std::function<std::vector<Alternative>(int row)>& choices_in) {
  gather_weights(fields);
  if (!fields.contains("machines")) fields["machines"] = machines;
  const int declared = table.options().sets("machines") ? most_machines : fields["machines"].get<int>();
  const Groups jobs = table.groups("job", table.all_rows());
  table.require_at_most(jobs.count(), most_jobs, "job", table.rows());
  int operations = 0;
  int options = 0;
  for (const TableRows& rows : rows_by_group(jobs, table.all_rows())) {
    std::string name = table.shared_text(rows, "name");
    if (name.empty() && !jobs.plain()) name = table.name(rows[0]);
    Json& list = table.add_record(fields, "jobs", rows[0], name)["operations"];
    for (const TableRows& operation : operations_in(table, rows)) {
      table.require_at_most(++operations, most_operations, "operation", operation[0]);
      Json& choices = list.emplace_back(Json::array());
      std::vector<bool> listed_before(machines + 1);
      for (const int row : operation) {
        for (const auto& [machine, time] : choices_in(row)) {
          table.require_at_most(++options, most_options, "choice", row);
          if (listed_before[machine]) {
            table.fail(row, "machine",
                       fmt::format("machine {} is listed twice for operation {}; remove one row, or "
                                   "give it another machine or operation",
                                   machine, printable(table.text(row, "operation"), 40)));
          }
          if (machine > declared) {
            table.fail(row, "machine",
                       fmt::format("there is no machine {} among {}; correct it or raise \"machines\"",
                                   machine, counted(declared, "machine")));
          }
          listed_before[machine] = true;
          choices.push_back({{"machine", machine}, {"time", time}});
        }
      }
    }
  }
}

/// A row for each choice.
void read_choices(DataTable& table, Json& fields) {
  const Groups machines = table.groups("machine", table.all_rows());
  table.require_at_most(machines.count(), most_machines, "machine", table.rows());
  const bool from_one = machines.numbered(1, most_machines);
  const bool from_zero = !from_one && machines.numbered(0, most_machines - 1);
  if (from_zero) table.notes.warn("The file counts machines from 0; Swarmlab counts them from 1.");
  if (!from_one && !from_zero) table.notes.warn(fmt::format("Machines go by numbers: {}.", machines.key()));
  const auto number_of = [&](int group) {
    return from_one || from_zero ? static_cast<int>(machines.numbers[group]) + (from_zero ? 1 : 0)
                                 : group + 1;
  };
  read_routings(table, fields, number_of(machines.count() - 1), [&](int row) {
    return std::vector<Alternative>{{number_of(machines.of[row]), table.number(row, "time")}};
  });
}

bool rules_out(std::string_view cell) {
  constexpr std::string_view marks[] = {"",  "x", "X",   "×",   "-",   "--",  "–",
                                        "—", "∞", "inf", "Inf", "n/a", "N/A", "NA"};
  return std::find(std::begin(marks), std::end(marks), cell) != std::end(marks);
}

/// A row for each operation and a column for each machine, as papers print it.
void read_machine_columns(DataTable& table, Json& fields) {
  table.require_at_most(table.series_count(), most_machines, "machine", 0);
  bool zero = false;
  read_routings(table, fields, table.series_count(), [&](int row) {
    std::vector<Alternative> choices;
    for (int machine = 0; machine < table.series_count(); ++machine) {
      if (rules_out(table.member_text(row, machine))) continue;
      choices.push_back({machine + 1, table.member(row, machine)});
      zero = zero || choices.back().time == 0;
    }
    if (choices.empty()) table.fail(row, "operation", "no machine has a time for it; give at least one");
    return choices;
  });
  if (zero) table.notes.warn("A time of 0 takes no time. To rule a machine out, leave its cell empty.");
}

Heading weight_setting(std::size_t index, const char* spellings, const char* what) {
  return {weight_keys[index], spellings,      fmt::format("How much {} counts in the objective.", what),
          Kind::number,       largest_weight, Need::optional,
          Scope::instance};
}

std::vector<Heading> shop_headings(const std::vector<Heading>& times) {
  Heading job = tables::job_heading();
  job.spellings =
      "jobs,job no,job nr,job number,job id,job index,order,order no,order number,order id,part,auftrag,j";
  job.help = "The job's number; rows with the same one belong together.";
  job.need = Need::required;
  job.in_sheet = true;
  Heading name = tables::name_heading("job");
  name.shared_by = "job";
  std::vector<Heading> headings{
      job,
      name,
      {.key = "operation",
       .spellings = "operations,op,o,op no,op id,operation no,operation number,operation "
                    "id,step,task,sequence,seq,arbeitsgang",
       .help = "The operation's place in its job; rows with the same one offer a choice of machines.",
       .kind = Kind::text,
       .waiver = "each row is its job's next operation",
       .role = Sheet::Column::Role::step},
      {"machines", "number of machines,machine count", "How many machines there are, used or not.",
       Kind::whole, most_machines, Need::optional, Scope::instance, 1},
      weight_setting(0, "weight of makespan,weight makespan", "the time at which the last job ends"),
      weight_setting(1, "weight of total workload,weight total workload", "the sum of all machines' work"),
      weight_setting(2, "weight of largest workload,weight largest workload,max workload weight",
                     "the busiest machine's work"),
      {"weights", "objective weights", "", Kind::name, 0, Need::optional, Scope::instance}};
  headings.insert(headings.begin() + 3, times.begin(), times.end());
  return headings;
}

tables::Layout layout_of_choices() {
  const Heading machine{"machine",
                        "m,machine no,machine number,machine id,machine name,resource,work center,maschine",
                        "The number of a machine that can do the operation.", Kind::text};
  return {.noun = "job",
          .row_noun = "choice",
          .headings = shop_headings(
              {machine, tables::time_heading("How long the operation takes on that machine.", longest_time)}),
          .read = read_choices};
}

tables::Layout layout_of_machine_columns() {
  Heading times = tables::machine_times_heading("", longest_time);
  times.spellings += ",time";
  times.key = "machine";
  return {.noun = "job",
          .series_noun = "machine",
          .headings = shop_headings({times}),
          .read = read_machine_columns};
}

}  // namespace

const std::vector<tables::Layout>& layouts() {
  static const std::vector<tables::Layout> all{layout_of_choices(), layout_of_machine_columns()};
  return all;
}

Sheet Shop::sheet() const {
  Sheet sheet = layouts().front().blank_sheet({{"machines", std::to_string(machines_)},
                                               {weight_keys[0], exact_text(weights_.makespan)},
                                               {weight_keys[1], exact_text(weights_.total_workload)},
                                               {weight_keys[2], exact_text(weights_.largest_workload)}});
  std::vector<Option> by_number = options_;
  std::sort(by_number.begin(), by_number.end(), [](const Option& a, const Option& b) {
    return a.operation != b.operation ? a.operation < b.operation : a.machine < b.machine;
  });
  for (const Option& option : by_number) {
    sheet.rows.push_back({std::to_string(option.job + 1), jobs_[option.job].name,
                          std::to_string(operations_[option.operation].step + 1),
                          std::to_string(option.machine + 1), exact_text(option.time)});
  }
  return sheet;
}

}  // namespace swarmlab::flexible_job_shop
