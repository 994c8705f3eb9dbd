#include <cmath>

#include "engine/problems/weighted_tardiness/schedule.hpp"
#include "tests/engine/problems/weighted_tardiness/machines.hpp"
#include "tests/support/code.hpp"

namespace swarmlab::testing {
namespace {

namespace wt = weighted_tardiness;

const std::vector<wt::Job>& tardiness_jobs_of(const NamedInstance& instance) {
  return static_cast<const wt::Machine&>(*instance.data).jobs();
}

/// Two instances of ten jobs, in lines of `per_line` numbers.
std::string library_text(int per_line) {
  std::string text;
  for (int at = 0; at < 60; ++at) {
    const int block = at / 10 % 3;
    text += std::to_string(block == 0 ? 20 + at : block == 1 ? 1 + at % 10 : 100 + at);
    text += (at + 1) % per_line == 0 ? "\n" : "  ";
  }
  return text;
}

}  // namespace

TEST_CASE("The six jobs cost what they cost by hand", "[tardiness]") {
  const NamedInstance six = built_in("tardiness-6");
  const auto verdict = [&](const Json& sequence) {
    return six.data->check(Field(Json{{"sequence", sequence}}));
  };
  // They end at 7, 13, 17, 22, 25 and 30.
  CHECK(verdict({1, 2, 3, 4, 5, 6}).objective == 11 * 4 + 6 * 5 + 17 * 2 + 9 * 2);
  CHECK(verdict({1, 2, 2, 4, 5, 7}).violations ==
        std::vector<std::string>{"there is no job 7; the numbers run from 1 to 6",
                                 "job 2 appears 2 times in the sequence",
                                 "job 3 is missing from the sequence", "job 6 is missing from the sequence"});
}

TEST_CASE("A schedule judges every move as the plain evaluator does", "[tardiness]") {
  Random random(1);
  int bounded = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const auto jobs = random_tardiness_jobs(random.integer(2, 25), trial % 2 == 0 ? 1 : 0.1, random);
    wt::Schedule schedule;
    schedule.assign(jobs, jobs_in_order(jobs.size()));
    for (int step = 0; step < 200; ++step) {
      const auto kind = step % 2 == 0 ? Move::Kind::insert : Move::Kind::interchange;
      const Move move = Move::draw(kind, schedule.count(), random);
      Plan moved = schedule.sequence();
      move.apply(moved);
      const double cost = wt::total_cost(jobs, moved);
      const double fast = schedule.cost_after(jobs, move);
      if (schedule.surely_worse(jobs, move) || fast == infinity) REQUIRE(cost > schedule.cost());
      if (fast != infinity) REQUIRE(fast == cost);
      bounded += schedule.surely_worse(jobs, move) ? 1 : 0;
      if (cost > schedule.cost() && step % 7 != 0) continue;
      schedule.apply(jobs, move);
      REQUIRE(schedule.cost() == cost);
    }
  }
  CHECK(bounded > 3000);
}

TEST_CASE("VNS with bounds is VNS with full re-evaluation, also on fractions", "[tardiness]") {
  Random random(2);
  for (int trial = 0; trial < 12; ++trial) {
    const auto jobs = random_tardiness_jobs(random.integer(1, 16), trial % 2 == 0 ? 1 : 0.1, random);
    const Study study(tardiness_instance(jobs), "pso-vns", {{"population", "30"}});
    check_every_code_agrees([&] { return state_of(finished(study, 3)); });
  }
}

TEST_CASE("A round of VNS builds on the rounds before it, unless follow_best is 0", "[tardiness]") {
  // One insertion and a single pass cannot take a random sequence far, but a hundred in a row can.
  const auto cost = [](const char* follow_best) {
    const Assignments settings{
        {"population", "10"}, {"search_rate", "10"}, {"passes", "1"}, {"follow_best", follow_best}};
    return finished(Study(built_in("tardiness-40"), "vns", settings), 1).progress().best.cost.objective;
  };
  CHECK(cost("1") < 0.8 * cost("0"));
}

TEST_CASE("VNS ends on a plateau, and leaves keys that sort to its sequence", "[tardiness]") {
  const NamedInstance alike = tardiness_instance(std::vector<wt::Job>(8, {1, 1, 0}));
  for (const NamedInstance& instance : {alike, built_in("tardiness-20")}) {
    for (const char* algorithm : {"pso-vns", "de-vns", "vns"}) {
      const Run run = finished(Study(instance, algorithm), 2);
      for (const Candidate* candidate : {run.search().crowd().leader, &run.progress().best}) {
        Plan decoded;
        CHECK(instance.data->decoder().evaluate(candidate->keys, decoded) == candidate->cost);
        CHECK(decoded == candidate->plan);
      }
    }
  }
}

TEST_CASE("VNS can be stepped a move at a time, and tells each", "[tardiness]") {
  const Study study(built_in("tardiness-6"), "vns", {{"population", "20"}});
  const Run before = finished(study, 0);
  Run run = before;
  std::string story;
  for (std::int64_t limit = run.progress().evaluations + 1; !run.advance(unlimited, {.evaluations = limit});
       ++limit) {
    REQUIRE(run.progress().evaluations == limit);
    story += run.search().narrate(before.search(), {run.line(), false}) + '\n';
  }
  CHECK(state_of(run) == state_of(finished(study, 1)));
  CHECK(story.starts_with("Round 1 of 2 starts with a shake"));
  CHECK_THAT(story, ContainsSubstring("Round 2 of 2 interchanges jobs") && ContainsSubstring("is undone") &&
                        ContainsSubstring("The cost falls by"));
}

TEST_CASE("The sorting is explained one job at a time", "[tardiness]") {
  const NamedInstance six = built_in("tardiness-6");
  const auto decisions = six.data->decoder().explain(std::vector{1.80, -0.99, 3.01, -0.72, -1.20, 4.0});
  REQUIRE(decisions.size() == 6);
  CHECK(decisions[3].words ==
        "Job A has the smallest key left (+1.80), so it takes place 4. It runs from 14 to 21 and is due at "
        "26: on time.");
  CHECK_THAT(decisions[4].words, ContainsSubstring("19 late × weight 4 = 76"));
  CHECK(decisions[4].key == 2);
  CHECK(decisions.back().plan == Plan{4, 1, 3, 0, 2, 5});
  const auto gantt = std::get<Gantt>(six.data->picture(decisions[1].plan, {}).panes[0].chart);
  CHECK((gantt.extent == 30 && gantt.rows[0].bars.size() == 2 && gantt.rows[1].marks.size() == 6));
}

TEST_CASE("An OR-Library file tells its size, however its lines are broken", "[tardiness]") {
  for (const int per_line : {1, 5, 7, 10, 60}) {
    INFO(per_line << " numbers a line");
    const NamedInstance second = read_instance(library_text(per_line), "some/own.txt", {.instance = 2});
    CHECK((second.name == "own-2" && second.count == 2));
    const wt::Job last = tardiness_jobs_of(second).at(9);
    CHECK((last.time == 59 && last.weight == 10 && last.due == 159));
  }
  CHECK(tardiness_jobs_of(read_instance("3 4\n1 2\n5 6\n", "three-lines.txt"))[1].due == 6);
}

TEST_CASE("An OR-Library file is never misread in silence", "[tardiness]") {
  const auto refusal = [](const std::string& text, const ReadOptions& options = {}) {
    ReadOptions ours = options;
    ours.problem = "weighted-tardiness";
    return error_of([&] { read_instance(text, "own.txt", ours); });
  };
  CHECK_THAT(refusal("3 4 1 2 5 6"), ContainsSubstring("cannot tell the number of jobs"));
  CHECK(refusal("3 4 1 2 5 6", {.jobs = 2}) == "no error");
  CHECK_THAT(refusal(library_text(10) + "7"),
             ContainsSubstring("own.txt: line 7: numbers are missing or left"));
  CHECK_THAT(refusal("3 4\n1 -2\n5 6"), ContainsSubstring("line 2: the weight of job 2 in instance 1"));
  CHECK(refusal("3 4\n1 2\n5 6,5") == R"(own.txt: line 3: "6,5" is not a number)");
  CHECK_THAT(refusal(library_text(10), {.instance = 3}), ContainsSubstring("holds 2 instances"));
}

TEST_CASE("Jobs whose costs could not be exact are refused", "[tardiness]") {
  const auto refusal = [](const std::vector<wt::Job>& jobs) {
    return error_of([&] { tardiness_instance(jobs); });
  };
  CHECK_THAT(refusal({{1e12, 1e12, 0}}), ContainsSubstring("2^53"));
  CHECK_THAT(refusal({{1, 1, 1}, {-1, 1, 1}}),
             ContainsSubstring(R"(job 2, "time": must be a number from 0)"));
  CHECK_THAT(refusal({}), ContainsSubstring("at least 1 job"));
}

TEST_CASE("The tardiness generator follows the paper's recipe", "[tardiness]") {
  const Problem& problem = *built_in("tardiness-6").problem;
  const auto made = [&](const char* factor) {
    return tardiness_jobs_of(
        generate_instance(problem, {{"jobs", "1000"}, {"rdd", "0.4"}, {"tf", factor}}, 5));
  };
  const auto extremes = [](const std::vector<wt::Job>& jobs, double wt::Job::*field) {
    const auto less = [&](const wt::Job& a, const wt::Job& b) { return a.*field < b.*field; };
    const auto found = std::minmax_element(jobs.begin(), jobs.end(), less);
    return std::pair{(*found.first).*field, (*found.second).*field};
  };
  const auto jobs = made("0.4");
  double total = 0;
  for (const wt::Job& job : jobs) total += job.time;
  CHECK(extremes(jobs, &wt::Job::time) == std::pair{1.0, 100.0});
  CHECK(extremes(jobs, &wt::Job::weight) == std::pair{1.0, 10.0});
  CHECK(std::abs(extremes(jobs, &wt::Job::due).first / total - 0.4) < 0.005);
  CHECK(std::abs(extremes(jobs, &wt::Job::due).second / total - 0.8) < 0.005);
  CHECK(extremes(made("1"), &wt::Job::due).first == 0);
  for (const std::string count : {"20", "40", "100"}) {
    CHECK(generate_instance(problem, {{"jobs", count}}, 1).data->fields() ==
          built_in("tardiness-" + count).data->fields());
  }
}

}  // namespace swarmlab::testing
