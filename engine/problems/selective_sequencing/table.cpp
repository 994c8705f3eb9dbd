#include "engine/problems/selective_sequencing/table.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/core/names.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/data_table.hpp"
#include "engine/formats/tables/job_headings.hpp"
#include "engine/formats/tables/spelt_number.hpp"
#include "engine/problems/selective_sequencing/instance.hpp"

namespace swarmlab::selective_sequencing {
namespace {

using tables::DataTable;
using tables::Kind;
using tables::Need;
using tables::Scope;

/// A line that no job goes to has no row. A setting holds such lines as JSON, by their numbers.
const std::string spare_key = "lines_without_jobs";

Json take_spare_lines(Json& fields) {
  if (!fields.contains(spare_key)) return Json::object();
  const std::string place = in_quotes("lines without jobs");
  Json spare = within(place, [&] { return parse_json(fields[spare_key].get<std::string>()); });
  if (!spare.is_object()) throw InputError(place, R"(must be as in {"3": {"demand": 0, "storage": 10}})");
  fields.erase(spare_key);
  return spare;
}

double line_amount(DataTable& table, const std::vector<int>& rows, const char* key) {
  if (const auto amount = table.shared_number(rows, key)) return *amount;
  table.fail(rows[0], key,
             fmt::format("is empty in every row of line {}; give it in one of them",
                         printable(table.text(rows[0], "line"), 40)));
}

/// Returns each row's line, from 0.
std::vector<int> read_lines(DataTable& table, Json& fields) {
  const Json spare = take_spare_lines(fields);
  std::vector<std::string_view> labels;
  labels.reserve(table.rows() + spare.size());
  for (int row = 0; row < table.rows(); ++row) labels.push_back(table.label(row, "line"));
  for (const auto& line : spare.get_ref<const Json::object_t&>()) labels.emplace_back(line.first);
  const tables::Groups groups(labels);
  table.require_at_most(groups.count(), most_lines, "line", table.rows());
  std::vector<std::vector<int>> members(groups.count());
  for (int row = 0; row < table.rows(); ++row) members[groups.of[row]].push_back(row);
  for (int line = 0; line < groups.count(); ++line) {
    const std::vector<int>& rows = members[line];
    const std::string label(groups.labels[line]);
    if (rows.empty()) {
      table.add_record(fields, "lines", -1, "") = spare.at(label);
      continue;
    }
    const std::string name = table.shared_text(rows, "line_name");
    Json& record = table.add_record(fields, "lines", rows[0], name.empty() && !groups.plain() ? label : name);
    record["demand"] = line_amount(table, rows, "demand");
    record["storage"] = line_amount(table, rows, "storage");
  }
  return groups.of;
}

Json setups_from(DataTable& table, int from) {
  Json::array_t setups(table.rows(), 0);
  for (int to = 0; to < table.series_count(); ++to) {
    // People mark the diagonal, which means nothing, with a dash or leave it empty.
    if (to != from || tables::is_numeric(table.member_text(from, to))) setups[to] = table.member(from, to);
  }
  return setups;
}

void read_plant(DataTable& table, Json& fields) {
  table.require_at_most(table.rows(), most_jobs, "job", most_jobs);
  const std::vector<int> lines = read_lines(table, fields);
  for (int row = 0; row < table.rows(); ++row) {
    Json& job = table.add_record(fields, "jobs", row, table.name(row));
    job["time"] = table.number(row, "time");
    job["weight"] = table.number_or(row, "weight", 1);
    job["line"] = lines[row] + 1;
    fields["setups"].push_back(setups_from(table, row));
  }
}

std::vector<tables::Heading> plant_headings() {
  return {tables::job_heading(),
          tables::name_heading("job"),
          tables::time_heading("How long the job takes on the machine.", largest_value),
          tables::weight_heading("How much of the machine's capacity the job uses.", largest_value),
          {"line", "lines,line no,line number,line id,downstream line,production line,linie",
           "The number of the line that the job goes on to.", Kind::text},
          {.key = "line_name",
           .help = "What the job's line is called, if anything.",
           .kind = Kind::name,
           .need = Need::optional,
           .shared_by = "line"},
          {.key = "demand",
           .spellings = "line demand,demand of line,bedarf",
           .help = "The least weight that the job's line must receive.",
           .high = largest_value,
           .shared_by = "line"},
          {.key = "storage",
           .spellings = "line storage,storage of line,storage capacity,storage limit,lager",
           .help = "The most weight that the job's line can take.",
           .high = largest_value,
           .shared_by = "line"},
          {.key = "setup_to",
           .spellings = "setup,setups,setup time,setup time to,setup to job,changeover,changeover to,to,s",
           .help = "The time to change over from this row's job to the job of that number.",
           .kind = Kind::time,
           .high = largest_value,
           .scope = Scope::matrix,
           .waiver = "there are no setups"},
          {.key = "capacity",
           .spellings = "machine capacity,kapazität",
           .help = "The most weight that the machine can process.",
           .high = largest_value,
           .scope = Scope::instance,
           .question = "How much weight can the machine process?"},
          {.key = "horizon",
           .spellings = "time horizon,planning horizon,horizont",
           .help = "The time by which the last job must end.",
           .kind = Kind::time,
           .high = largest_value,
           .scope = Scope::instance,
           .question = "By what time must the last job end?"},
          {spare_key, "", "The lines that no job goes to, as JSON.", Kind::name, 0, Need::optional,
           Scope::instance}};
}

}  // namespace

const std::vector<tables::Layout>& layouts() {
  static const std::vector<tables::Layout> all{
      {.noun = "job", .series_noun = "job", .headings = plant_headings(), .read = read_plant}};
  return all;
}

Sheet Plant::sheet() const {
  Assignments settings{{"capacity", exact_text(shop_.capacity)}, {"horizon", exact_text(shop_.horizon)}};
  Json spare;
  for (int index = 0; index < shop_.line_count(); ++index) {
    const Line& line = shop_.lines[index];
    if (!line.jobs.empty()) continue;
    Json& record = spare[std::to_string(index + 1)] = named_record(line.name);
    record["demand"] = json_number(line.demand);
    record["storage"] = json_number(line.storage);
  }
  if (!spare.is_null()) settings.emplace_back(spare_key, spare.dump());
  Sheet sheet = layouts().front().blank_sheet(settings, shop_.count());
  for (int from = 0; from < shop_.count(); ++from) {
    const Job& job = shop_.jobs[from];
    const Line& line = shop_.lines[job.line];
    std::vector<std::string> row{
        job.name,  exact_text(job.time),    exact_text(job.weight),  std::to_string(job.line + 1),
        line.name, exact_text(line.demand), exact_text(line.storage)};
    row.reserve(sheet.columns.size());
    for (int to = 0; to < shop_.count(); ++to) row.push_back(exact_text(shop_.setup(from, to)));
    sheet.rows.push_back(std::move(row));
  }
  return sheet;
}

}  // namespace swarmlab::selective_sequencing
