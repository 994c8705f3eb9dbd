// From the file to records, and through the journal.
#include <set>

#include "engine/experiment/journal.hpp"
#include "tests/engine/experiment/experiments.hpp"

namespace swarmlab::testing {
namespace {

const std::string small_fields =
    R"("instances": ["tardiness-20"], "algorithms": ["pso", "de"], "seeds": 2, "budget": {"evaluations": 300})";

/// Reads a journal's text as the command line reads its file.
Records read_back(const Experiment& experiment, const std::string& text) {
  Records records;
  JournalReader reader(experiment, records);
  const auto lines = split(text, '\n');
  for (std::size_t line = 0; line < lines.size(); ++line) reader.read(lines[line], line + 1 < lines.size());
  return records;
}

std::string journal_of(const Experiment& experiment, const Records& records) {
  std::string text = journal_heading(experiment);
  for (const auto& entry : records) text += journal_line(entry.second);
  return text;
}

}  // namespace

TEST_CASE("An experiment expands to every instance, variant and seed once", "[experiment]") {
  const Design design = design_from(R"(
    "instances": ["tardiness-6", {"generate": "weighted-tardiness", "set": {"jobs": 5}, "seeds": "3-4", "group": "five"},
      {"file": "two.txt", "jobs": 2, "budget": "own"},
      {"inline": {"format": "swarmlab-instance", "version": 1, "problem": "weighted-tardiness", "name": "mine",
                  "jobs": [{"time": 1, "weight": 1, "due": 0}]}}],
    "algorithms": ["pso", {"algorithm": "pso-vns", "label": "hybrid", "set": {"passes": 2}, "budget": {"iterations": 1}}],
    "set": {"search_rate": 0.5},
    "sweep": [{"parameter": "inertia", "values": [0.5, 0.7]}, {"parameter": "population", "values": [4, 6, 8]}],
    "seeds": 2, "first_seed": 7, "target": "best-known")");
  const FileReader files = [](const std::string&) { return "1 2\n3 4\n0 1\n2 2\n1 1\n1 0\n"; };
  const Experiment experiment(design, files);
  REQUIRE(experiment.trials() == 6 * 12 * 2);
  CHECK(experiment.groups() == std::vector<std::string>{"tardiness-6", "five", "two", "mine"});
  CHECK(experiment.subjects()[2].label == "five #4");
  std::set<std::tuple<int, int, std::uint64_t>> seen;
  for (int number = 0; number < experiment.trials(); ++number) {
    const Trial trial = experiment.trial(number);
    seen.emplace(trial.subject, trial.variant, trial.seed);
  }
  CHECK(std::ssize(seen) == experiment.trials());

  const Trial last = experiment.trial(experiment.trials() - 1);
  CHECK(experiment.variants()[last.variant].label == "hybrid inertia=0.7 population=8");
  CHECK(experiment.study(last).seed == 8);
  CHECK(experiment.study(last).parameters["search_rate"] == 0.5);
  CHECK(experiment.budget(last).iterations == 1);
  CHECK(experiment.budget(experiment.trial(0)).evaluations == usual_evaluations);
  CHECK(experiment.budget(experiment.trial(3 * 12)).own());

  const std::string text = design_text(design);
  CHECK(design_text(read_design(text)) == text);
  CHECK(Experiment(read_design(text), files).fingerprint() == experiment.fingerprint());
}

TEST_CASE("A faulty experiment is refused before any run, with the place and the cause", "[experiment]") {
  const auto error = [](const std::string& instances, const std::string& rest) {
    return error_of(
        [&] { experiment_from(R"("instances": [)" + instances + R"(], "algorithms": ["pso"])" + rest); });
  };
  const std::string six = R"("tardiness-6")";
  CHECK_THAT(error(six, R"(, "seed": 3)"), ContainsSubstring(R"(unknown key "seed")"));
  CHECK_THAT(error(six, R"(, "budget": {})"), ContainsSubstring(R"("budget": must be "own")"));
  CHECK_THAT(error(six, R"(, "set": {"inertai": 1})"), ContainsSubstring(R"(unknown parameter "inertai")"));
  CHECK_THAT(error(six, R"(, "sweep": [{"parameter": "inertia", "values": [1, -1]}])"),
             ContainsSubstring("inertia=-1 on tardiness-6: parameter inertia must be"));
  CHECK_THAT(error(six, R"(, "sweep": [{"parameter": "inertia", "values": [1, 1]}])"),
             ContainsSubstring("repeats a value"));
  CHECK_THAT(error(six + ", " + six, R"(, "seeds": 600000)"), ContainsSubstring("1,200,000 runs"));
  CHECK_THAT(error(R"("nowhere")", ""), ContainsSubstring(R"(no built-in instance is called "nowhere")"));
  CHECK_THAT(error(R"({"file": "a", "instance": "5-1"})", ""),
             ContainsSubstring(R"(instance 1, "instance")"));
  CHECK_THAT(error(R"({"file": "a"})", R"(, "needs": "Ask for it.")"),
             ContainsSubstring("a: no such file. Ask for it."));
  CHECK_THAT(
      error(R"({"generate": "weighted-tardiness", "set": {"jobs": 5}})", R"(, "target": "best-known")"),
      ContainsSubstring("no value is known"));
  CHECK_THAT(error_of([] { read_design(R"({"format": "swarmlab-experiment", "version": 2})"); }),
             ContainsSubstring("newer Swarmlab"));
}

TEST_CASE("Lists of numbers take ranges and steps", "[experiment]") {
  CHECK(numbers_in("K", "1-3, 9,10-30/10") == std::vector{1, 2, 3, 9, 10, 20, 30});
  for (const char* text : {"", "1-", "-1", "1-2-3", "1-9/0", "1.5", "1-99999999"}) {
    CHECK(error_of([&] { numbers_in("K", text); }) != "no error");
  }
}

TEST_CASE("Every algorithm's trial is the plain run, however it is sliced, and replays", "[experiment]") {
  for_each_algorithm([](const Study& study) {
    for (const Budget& budget : {Budget{.evaluations = 333}, Budget{.iterations = 2}}) {
      const Experiment experiment({.sources = {{.name = study.instance.name}},
                                   .entrants = {{study.algorithm->name}},
                                   .budget = budget});
      TrialRun sliced(experiment, 0);
      while (!sliced.advance([] { return 0.0; }, 0)) continue;
      const Record record = sliced.record();
      CHECK(journal_line(record) == journal_line(record_of(experiment, 0)));

      Run run = study.start();
      run.finish(record.replay_limits());
      const Json result = study.result(run, 0);
      CHECK(result["state"] == record.state);
      CHECK(result["evaluations"] == record.evaluations);
      CHECK(result["solution"].dump() == record.solution);
    }
  });
}

TEST_CASE("The curve names the very evaluations that improved", "[experiment]") {
  const Experiment experiment = experiment_from(
      R"("instances": ["tardiness-20"], "algorithms": ["pso", "pso-vns"], "budget": {"evaluations": 3000})");
  for (const int trial : {0, 1}) {
    const Record record = record_of(experiment, trial);
    const auto best_after = [&](std::int64_t evaluations) {
      Run run = experiment.study(experiment.trial(trial)).start();
      run.finish({.evaluations = evaluations});
      return run.progress().best.cost.objective;
    };
    REQUIRE(record.curve.size() > 5);
    CHECK(record.curve.back().objective == record.objective);
    for (const Improvement& point : record.curve) {
      CHECK(best_after(point.evaluations) == point.objective);
      if (point.evaluations > 1) CHECK(best_after(point.evaluations - 1) > point.objective);
    }
  }
}

TEST_CASE("A run stops at the known value only when asked to", "[experiment]") {
  const std::string fields =
      R"("instances": ["tardiness-6"], "algorithms": ["pso-vns"], "budget": {"evaluations": 5000})";
  const Record stopped = record_of(experiment_from(fields + R"(, "target": "best-known")"), 0);
  CHECK(stopped.objective == 18);
  CHECK(stopped.evaluations == stopped.curve.back().evaluations);
  CHECK(record_of(experiment_from(fields), 0).evaluations == 5000);
}

TEST_CASE("A search that has nothing left to evaluate still ends", "[experiment]") {
  const Record record = record_of(experiment_from(R"("algorithms": ["vns"],
    "instances": [{"generate": "weighted-tardiness", "set": {"jobs": 1}}])"),
                                  0);
  CHECK(record.evaluations < usual_evaluations);
}

TEST_CASE("A time budget counts only the time spent working", "[experiment]") {
  const Experiment experiment =
      experiment_from(R"("instances": ["tardiness-20"], "algorithms": ["pso"], "budget": {"seconds": 5})");
  double now = 0;
  TrialRun run(experiment, 0);
  while (!run.advance([&] { return now += 1; }, 2)) now += 1000;
  CHECK(run.record().seconds == 5);
  CHECK(progress_text(30, 130, 20, 60) == "30 of 130 runs, about 5 min left");
}

TEST_CASE("Shards are even, and none is stuck with one variant", "[experiment]") {
  std::vector<std::vector<int>> counts(4, std::vector<int>(4));
  for (int trial = 0; trial < 400; ++trial) ++counts[shard_of(trial, 4)][trial % 4];
  for (const std::vector<int>& shard : counts) {
    CHECK(shard[0] + shard[1] + shard[2] + shard[3] == 100);
    CHECK(*std::min_element(shard.begin(), shard.end()) >= 10);
  }
}

TEST_CASE("A journal cut off at any byte gives its whole lines", "[experiment]") {
  const Experiment experiment = experiment_from(small_fields);
  const std::string text =
      journal_of(experiment, {{0, record_of(experiment, 0)}, {3, record_of(experiment, 3)}});
  for (std::size_t size = 0; size <= text.size(); ++size) {
    // A line is whole even without its line end.
    const std::string whole = text.substr(0, std::max(text.rfind('\n', size) + 1, text.find('\n') + 1));
    REQUIRE(journal_of(experiment, read_back(experiment, text.substr(0, size))) == whole);
  }
}

TEST_CASE("A journal is refused where it is damaged, at odds with itself, or another's", "[experiment]") {
  const Experiment experiment = experiment_from(small_fields);
  Records records = all_records(experiment);
  const std::string text = journal_of(experiment, records);
  const auto error = [&](const std::string& journal) {
    return error_of([&] { read_back(experiment, journal); });
  };
  CHECK(read_back(experiment, text + text).size() == 4);
  CHECK_THAT(error(text + "{\"run\":2,\n"), ContainsSubstring("line 6: the line is damaged"));
  CHECK_THAT(error("my notes"), ContainsSubstring("not a journal"));
  records[1].objective = 1;
  CHECK_THAT(error(text + journal_line(records[1])), ContainsSubstring("run 2 has two different results"));
  records[1].trial = 4;
  CHECK_THAT(error(text + journal_line(records[1])), ContainsSubstring("from 1 to 4"));

  for (const char* change : {R"("first_seed": 2)", R"("set": {"inertia": 0.5})", R"("target": 1)"}) {
    CHECK_THAT(error(journal_heading(experiment_from(small_fields + ", " + change))),
               ContainsSubstring("another experiment"));
  }
  CHECK(experiment_from(small_fields + R"(, "title": "Renamed")").fingerprint() == experiment.fingerprint());
}

}  // namespace swarmlab::testing
