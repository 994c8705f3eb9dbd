// The paper's model (1) to (10), corrected.
#include <fmt/core.h>

#include "engine/formats/input_error.hpp"
#include "engine/formats/linear_model.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/problems/selective_sequencing/instance.hpp"

namespace swarmlab::selective_sequencing {
namespace {

/// The model grows with the square of the jobs; this many take about 40 MB.
constexpr int most_modelled_jobs = 500;

class ModelWriter {
 public:
  explicit ModelWriter(const Shop& shop) : shop_(shop) {}

  std::string text() {
    model_.comment("Selective sequencing: minimise the machine's unused capacity.");
    model_.comment("y_j = 1: job j is selected. C_j: when it ends. x_i_j = 1: job j directly follows job i.");
    model_.comment("Job 0 stands before the first job and after the last; x_0_0 = 1 selects nothing.");
    Sum unused;
    for (int job = 0; job < shop_.count(); ++job) unused.emplace_back(-shop_.jobs[job].weight, selected(job));
    model_.minimise(unused, shop_.capacity);
    add_flow();
    add_completion_times();
    add_total_time();
    add_weights();
    return model_.text();
  }

 private:
  using Sum = LinearModel::Sum;
  using Relation = LinearModel::Relation;

  int number(int job) const { return job == shop_.idle() ? 0 : job + 1; }
  std::string named(const char* stem, int job) const { return fmt::format("{}_{}", stem, number(job)); }
  std::string named(const char* stem, int from, int to) const {
    return fmt::format("{}_{}_{}", stem, number(from), number(to));
  }
  std::string selected(int job) const { return named("y", job); }
  std::string follows(int from, int to) const { return named("x", from, to); }

  void add_flow() {
    model_.comment("Job 0 and each selected job have one predecessor and one successor.");
    for (int job = 0; job <= shop_.idle(); ++job) {
      const bool idle = job == shop_.idle();
      Sum in;
      Sum out;
      for (int other = 0; other <= shop_.idle(); ++other) {
        if (other == job && !idle) continue;
        in.emplace_back(1, follows(other, job));
        out.emplace_back(1, follows(job, other));
        model_.binary(follows(job, other));
      }
      if (!idle) {
        in.emplace_back(-1, selected(job));
        out.emplace_back(-1, selected(job));
        model_.binary(selected(job));
      }
      model_.require(named("in", job), in, Relation::equal, idle ? 1 : 0);
      model_.require(named("out", job), out, Relation::equal, idle ? 1 : 0);
    }
  }

  void add_completion_times() {
    model_.comment("A job ends after its predecessor, its setup and its own time, and within the horizon.");
    // No sequence is longer than this, and a needlessly large M would ruin a solver's accuracy.
    double longest = 0;
    for (const Job& job : shop_.jobs) longest += job.time + job.longest_setup;
    const double latest = std::min(shop_.horizon, longest);
    for (int job = 0; job < shop_.count(); ++job) {
      const std::string end = named("C", job);
      model_.require(named("own_time", job), {{1, end}, {-shop_.jobs[job].time, selected(job)}},
                     Relation::at_least, 0);
      model_.require(named("horizon", job), {{1, end}}, Relation::at_most, latest);
      for (int from = 0; from < shop_.count(); ++from) {
        if (from != job) add_precedence(from, job, latest);
      }
    }
  }

  void add_precedence(int from, int to, double latest) {
    const double step = shop_.setup(from, to) + shop_.jobs[to].time;
    model_.require(named("after", from, to),
                   {{1, named("C", to)}, {-1, named("C", from)}, {-(latest + step), follows(from, to)}},
                   Relation::at_least, -latest);
    if (step > 0) return;
    // Times cannot rule out a separate cycle of jobs that take none, so these also count places.
    const double places = shop_.count();
    model_.require(named("later", from, to),
                   {{1, named("place", to)}, {-1, named("place", from)}, {-places, follows(from, to)}},
                   Relation::at_least, 1 - places);
  }

  void add_total_time() {
    model_.comment("All times and setups fit the horizon. This is implied, but tightens the relaxation.");
    Sum total;
    for (int job = 0; job < shop_.count(); ++job) {
      total.emplace_back(shop_.jobs[job].time, selected(job));
      for (int from = 0; from < shop_.count(); ++from) {
        if (from != job) total.emplace_back(shop_.setup(from, job), follows(from, job));
      }
    }
    model_.require("total_time", total, Relation::at_most, shop_.horizon);
  }

  void add_weights() {
    model_.comment(
        "Each line receives between its demand and its storage, and all fit the machine's capacity.");
    Sum total;
    for (int index = 0; index < shop_.line_count(); ++index) {
      const Line& line = shop_.lines[index];
      if (line.jobs.empty()) continue;
      Sum load;
      for (const int job : line.jobs) load.emplace_back(shop_.jobs[job].weight, selected(job));
      model_.require(fmt::format("demand_{}", index + 1), load, Relation::at_least, line.demand);
      model_.require(fmt::format("storage_{}", index + 1), load, Relation::at_most, line.storage);
      total.insert(total.end(), load.begin(), load.end());
    }
    model_.require("capacity", total, Relation::at_most, shop_.capacity);
  }

  const Shop& shop_;
  LinearModel model_;
};

}  // namespace

std::optional<std::string> Plant::integer_model() const {
  if (shop_.count() > most_modelled_jobs) {
    throw InputError(fmt::format("the integer model is written for at most {} jobs, and this instance has {}",
                                 most_modelled_jobs, readable(shop_.count())));
  }
  return ModelWriter(shop_).text();
}

}  // namespace swarmlab::selective_sequencing
