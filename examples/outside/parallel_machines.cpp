#include "parallel_machines.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <numeric>

#include "engine/formats/numbers.hpp"
#include "engine/formats/tables/data_table.hpp"
#include "engine/search/algorithms.hpp"
#include "engine/search/random_keys.hpp"

namespace swarmlab::parallel_machines {
namespace {

constexpr int most_machines = 50;
constexpr int longest_time = 1'000'000;

/// The instance as a CSV file, and as the page edits it. It takes two columns to tell a header.
tables::Layout job_table() {
  const tables::Heading job{.key = "job",
                            .help = "The job's number.",
                            .kind = tables::Kind::identity,
                            .need = tables::Need::optional};
  const tables::Heading time{.key = "time",
                             .help = "How long the job takes.",
                             .kind = tables::Kind::whole,
                             .high = longest_time,
                             .low = 1};
  const tables::Heading machines{.key = "machines",
                                 .help = "How many machines share the jobs.",
                                 .kind = tables::Kind::whole,
                                 .high = most_machines,
                                 .scope = tables::Scope::instance,
                                 .low = 1,
                                 .question = "How many machines are there?"};
  const auto read = [](tables::DataTable& table, Json& fields) {
    for (int row = 0; row < table.rows(); ++row) fields["times"].push_back(table.number(row, "time"));
  };
  return {.noun = "job", .headings = {job, time, machines}, .read = read};
}

/// A plan lists jobs from 0. Each in turn goes to the machine that is free first.
class Shop final : public Instance {
 public:
  explicit Shop(const Field& fields) {
    fields.allow_only({"machines", "times"});
    machines_ = static_cast<int>(fields["machines"].integer(1, most_machines));
    for (const Field& time : fields["times"].list("job", 1, 500)) {
      times_.push_back(static_cast<int>(time.integer(1, longest_time)));
    }
  }

  Json fields() const override { return {{"machines", machines_}, {"times", times_}}; }
  std::string size() const override { return counted(jobs(), "job") + ", " + counted(machines_, "machine"); }

  Sheet sheet() const override {
    Sheet sheet = job_table().blank_sheet({{"machines", std::to_string(machines_)}});
    for (int job = 0; job < jobs(); ++job) {
      sheet.rows.push_back({std::to_string(job + 1), std::to_string(times_[job])});
    }
    return sheet;
  }

  std::uint64_t fingerprint() const override {
    Digest digest;
    digest.add_all(machines_, times_);
    return digest.hash();
  }

  Decoder decoder() const override {
    const auto self = shared_as<Shop>();
    const auto narrate = [](const std::string& who, Keys, const Plan& plan) {
      return fmt::format("{} places job {} first, because its key is the smallest.", who, plan.front() + 1);
    };
    Decoder decoder;
    for (int job = 0; job < jobs(); ++job) {
      decoder.keys.push_back({std::to_string(job + 1), fmt::format("job {}", job + 1), job});
    }
    decoder.stages = {{"Sort keys into lists", "The smallest key goes first.", sort_keys, narrate}};
    decoder.cost = [self](const Plan& plan) { return Cost{self->place(plan, [](int, int, double) {})}; };
    decoder.rank = sort_keys;
    decoder.explain = [self](Keys keys) { return self->explain(keys); };
    decoder.plural = "schedules";
    decoder.work = std::int64_t{10} * jobs();
    return decoder;
  }

  Json solution(const Plan& plan) const override {
    std::vector<int> machines(jobs());
    place(plan, [&](int job, int machine, double) { machines[job] = machine; });
    return {{"machines", numbered_from_one(machines)}};
  }

  // It shares no code with the decoder, so that each checks the other.
  Verdict check(const Field& solution) const override {
    const std::vector<Field> machines = solution["machines"].list("job", jobs(), jobs());
    std::vector<double> loads(machines_);
    for (int job = 0; job < jobs(); ++job) loads[machines[job].integer(1, machines_) - 1] += times_[job];
    return {*std::max_element(loads.begin(), loads.end())};
  }

  Picture picture(const Plan& plan, Keys) const override {
    // No plan ends later than this, so the axis stays still from one to the next.
    const double latest = std::accumulate(times_.begin(), times_.end(), 0.0) / machines_ +
                          *std::max_element(times_.begin(), times_.end());
    Gantt gantt{"Time", latest};
    for (int machine = 1; machine <= machines_; ++machine)
      gantt.rows.push_back({fmt::format("M{}", machine)});
    std::string words;
    place(plan, [&](int job, int machine, double start) {
      const std::string line = fmt::format("Job {} starts at {} on M{}.", job + 1, start, machine + 1);
      gantt.rows[machine].bars.push_back(
          {job, job, start, start + times_[job], std::to_string(job + 1), line});
      words += line + "\n";
    });
    return {"Schedule", {}, {{"", gantt}}, words};
  }

 private:
  int jobs() const { return static_cast<int>(times_.size()); }

  /// Tells `placed` each job's machine and start, and returns the makespan.
  template <class Placed>
  double place(const Plan& plan, Placed placed) const {
    std::vector<double> ends(machines_);
    for (const int job : plan) {
      const auto earliest = std::min_element(ends.begin(), ends.end());
      placed(job, static_cast<int>(earliest - ends.begin()), *earliest);
      *earliest += times_[job];
    }
    return *std::max_element(ends.begin(), ends.end());
  }

  std::vector<Decoder::Decision> explain(Keys keys) const {
    Plan plan;
    Plan so_far;
    sort_keys(keys, plan);
    std::vector<Decoder::Decision> decisions;
    place(plan, [&](int job, int machine, double) {
      so_far.push_back(job);
      decisions.push_back(
          {fmt::format("Job {} is next, and M{} is free first.", job + 1, machine + 1), so_far, job});
    });
    return decisions;
  }

  int machines_;
  std::vector<int> times_;
};

}  // namespace

Problem problem() {
  return {
      .name = "parallel-machines",
      .title = "Parallel machines",
      .objective = "Makespan",
      .paper = "Identical machines, with the jobs placed from a list",
      .algorithms = {plain_pso(), plain_de(), plain_random()},
      .parse = [](const Field& fields) { return std::make_shared<const Shop>(fields); },
      .layouts = {job_table()},
  };
}

}  // namespace swarmlab::parallel_machines
