#include "engine/problems/weighted_tardiness/table.hpp"

#include <nlohmann/json.hpp>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/data_table.hpp"
#include "engine/formats/tables/job_headings.hpp"
#include "engine/problems/weighted_tardiness/instance.hpp"

namespace swarmlab::weighted_tardiness {
namespace {

void read_jobs(tables::DataTable& table, Json& fields) {
  table.require_at_most(table.rows(), most_jobs, "job", most_jobs);
  for (int row = 0; row < table.rows(); ++row) {
    Json& job = table.add_record(fields, "jobs", row, table.name(row));
    job["time"] = table.number(row, "time");
    job["weight"] = table.number_or(row, "weight", 1);
    job["due"] = table.number(row, "due");
  }
}

}  // namespace

const std::vector<tables::Layout>& layouts() {
  using namespace tables;
  static const std::vector<Layout> all{
      {.noun = "job",
       .headings = {job_heading(), name_heading("job"),
                    time_heading("How long the job takes.", largest_value),
                    weight_heading("What each unit of time costs by which the job is late.", largest_value),
                    due_heading("The time by which the job should be finished.", largest_value)},
       .read = read_jobs}};
  return all;
}

Sheet Machine::sheet() const {
  Sheet sheet = layouts().front().blank_sheet();
  for (int index = 0; index < count(); ++index) {
    const Job& job = jobs_[index];
    sheet.rows.push_back({names_[index], exact_text(job.time), exact_text(job.weight), exact_text(job.due)});
  }
  return sheet;
}

}  // namespace swarmlab::weighted_tardiness
