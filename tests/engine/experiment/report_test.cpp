#include "engine/experiment/exports.hpp"
#include "engine/experiment/wording.hpp"
#include "tests/engine/experiment/experiments.hpp"

namespace swarmlab::testing {
namespace {

constexpr double no_solution = -1;

/// Made-up records, whose objective `of` gives for each trial.
Records invented(const Experiment& experiment, const std::function<double(const Trial&)>& of) {
  Records records;
  for (int trial = 0; trial < experiment.trials(); ++trial) {
    const double objective = of(experiment.trial(trial));
    Record& record = records[trial] = {trial, objective, objective != no_solution, false, 10, 100};
    record.solution = "{}";
    if (record.feasible) record.curve = {{1, 0, 0, objective + 50}, {40, 4, 0, objective}};
  }
  return records;
}

/// On instances of which no value is known.
Experiment contest(int instances, const std::string& algorithms, int seeds) {
  return experiment_from(
      R"("instances": [{"generate": "weighted-tardiness", "set": {"jobs": 3}, "seeds": "1-)" +
      std::to_string(instances) + R"("}], "algorithms": [)" + algorithms + R"(], "seeds": )" +
      std::to_string(seeds));
}

std::string conclusion_of(const Experiment& experiment, const std::function<double(const Trial&)>& of) {
  return report_of(experiment, invented(experiment, of)).conclusion;
}

const std::string two_rivals = R"("pso", "de")";

}  // namespace

TEST_CASE("Runs on an optimum of 0 and infeasible runs are counted apart", "[experiment]") {
  const Experiment experiment = experiment_from(R"("algorithms": ["pso"], "seeds": 4,
    "instances": ["tardiness-6", {"generate": "weighted-tardiness", "set": {"jobs": 5}}])");
  const std::vector<Sample> objectives{{18, 27, 36, no_solution}, {0, 0, 5, 0}};
  const Records records =
      invented(experiment, [&](const Trial& t) { return objectives[t.subject][t.seed - 1]; });
  const Json overall = parse_json(results_json(experiment, records))["overall"][0];
  CHECK(overall["gap"] ==
        Json{{"count", 3}, {"mean", 50}, {"sd", 50}, {"min", 0}, {"median", 50}, {"max", 100}});
  CHECK(overall["hit_ratio"] == 0.5);
  CHECK(overall["infeasible"] == 1);
  CHECK(overall["zero_reference_runs"] == 4);
  CHECK(overall["zero_reference_hits"] == 3);
  CHECK(report_of(experiment, records, Times::left_out).tables[0].rows[0] ==
        ReportTable::Row{"pso", "8", "50.00", "50.00", "4", "0.50", "3 of 4", "1", "10", "100"});
}

TEST_CASE("The reference is the known value, the best found, a proof's or a lower bound", "[experiment]") {
  const auto reference_of = [](const std::string& instance, const std::string& more, bool proved) {
    const Experiment experiment =
        experiment_from(R"("algorithms": ["pso"], "instances": [)" + instance + "]" + more);
    Records records = invented(experiment, [](const Trial& t) { return 1000 - t.seed; });
    records[9].proved = proved;
    const Reference reference = Evidence(experiment, records).references[0];
    return std::pair(reference.label(), reference.value);
  };
  using Expected = std::pair<std::string, double>;
  const std::string unknown = R"({"generate": "selective-sequencing", "set": {"jobs": 60}})";
  CHECK(reference_of(R"("tardiness-6")", "", false) == Expected{"optimum", 18});
  CHECK(reference_of(unknown, "", false) == Expected{"best found", 990});
  CHECK(reference_of(unknown, "", true) == Expected{"optimum", 990});
  CHECK(reference_of(unknown, R"(, "reference": "lower-bound")", true) == Expected{"lower bound", 0});
}

TEST_CASE("The conclusion claims no more than the runs show", "[experiment]") {
  const auto de_wins = [](const Trial& t) { return t.variant == 1 ? 100.0 : 100.0 + t.seed; };
  CHECK_THAT(
      conclusion_of(contest(1, two_rivals, 8), de_wins),
      ContainsSubstring("de did better than pso: in 8 paired runs it won 8 and lost 0 (Wilcoxon p = 0.008") &&
          ContainsSubstring("only of this instance"));
  CHECK_THAT(conclusion_of(contest(1, two_rivals, 5), de_wins),
             ContainsSubstring("Nothing may be concluded"));
  CHECK_THAT(conclusion_of(contest(1, R"("pso")", 8), de_wins), ContainsSubstring("nothing to compare"));
  CHECK_THAT(conclusion_of(contest(12, two_rivals, 3), de_wins),
             ContainsSubstring("in 12 instances it won 12") && ContainsSubstring("instances like these"));
  CHECK_THAT(conclusion_of(contest(1, two_rivals, 8), [](const Trial&) { return 7; }),
             ContainsSubstring("equally well"));
  CHECK_THAT(
      conclusion_of(contest(1, two_rivals, 8), [](const Trial& t) { return 100 + (t.seed + t.variant) % 2; }),
      ContainsSubstring("No difference") && ContainsSubstring("does not make them equal"));
  // The normal approximation gives p = 0.046 here, but four wins could well be chance.
  CHECK_THAT(conclusion_of(contest(1, two_rivals, 30),
                           [](const Trial& t) { return t.seed <= 4 ? 100 + t.variant : 100; }),
             ContainsSubstring("No difference"));
  CHECK_THAT(conclusion_of(contest(1, R"("random", "pso", "de")", 12),
                           [](const Trial& t) {
                             return t.variant == 0 ? 200 : t.variant == 1 && t.seed <= 2 ? 101 : 100;
                           }),
             ContainsSubstring("de ranks first") &&
                 ContainsSubstring("better than random, but is not shown to be better than pso"));
  CHECK_THAT(conclusion_of(contest(1, R"("random", "pso", "de")", 12),
                           [](const Trial& t) { return t.variant == 0 ? 200 : 100; }),
             ContainsSubstring("pso shares first place"));
}

TEST_CASE("An infeasible run loses to any feasible one", "[experiment]") {
  const Experiment experiment = contest(1, two_rivals, 10);
  const Records records = invented(experiment, [](const Trial& t) {
    return t.variant == 1 ? 900 : t.seed == 1 ? 100 : no_solution;
  });
  const Report report = report_of(experiment, records);
  CHECK_THAT(report.conclusion,
             ContainsSubstring("de did better than pso: in 10 paired runs it won 9 and lost 1"));
  CHECK(std::get<BoxPlot>(report.panes[0].chart).rows[0].remark == "9 infeasible");
}

TEST_CASE("Where every run reaches its target, the effort is compared", "[experiment]") {
  const Experiment experiment =
      experiment_from(R"("instances": ["tardiness-6"], "algorithms": ["pso", "de"], "target": "best-known")");
  Records records = invented(experiment, [](const Trial&) { return 18; });
  for (auto& [trial, record] : records) record.evaluations += trial % 2 == 0 ? trial + 1 : 0;
  CHECK_THAT(report_of(experiment, records).conclusion,
             ContainsSubstring("fewer evaluations") && ContainsSubstring("de did better than pso"));
}

TEST_CASE("The charts show quartiles, the median curve and the arrivals", "[experiment]") {
  const Experiment experiment = contest(1, R"("pso")", 5);
  const Sample objectives{100, 100, 100, 104, 150};
  const Report report =
      report_of(experiment, invented(experiment, [&](const Trial& t) { return objectives[t.seed - 1]; }));
  const BoxPlot::Row& row = std::get<BoxPlot>(report.panes[0].chart).rows[0];
  REQUIRE(row.box);
  CHECK(Sample{row.box->low, row.box->lower, row.box->median, row.box->upper, row.box->high} ==
        Sample{0, 0, 0, 4, 4});
  CHECK(row.dots.back().value == 50);
  CHECK(row.dots.back().opens == "5");

  const Plot& convergence = std::get<Plot>(report.panes[1].chart);
  CHECK(convergence.series[0].upper.back() == 4);
  CHECK(convergence.series[1].y.front() == 50);
  CHECK(convergence.series[1].y.back() == 0);

  const Plot::Series& arrivals = std::get<Plot>(report.panes[2].chart).series.back();
  CHECK(arrivals.x[1] == 40);
  CHECK(arrivals.y.back() == 60);
}

TEST_CASE("A two-parameter sweep has a heat map of its means", "[experiment]") {
  const Experiment experiment =
      experiment_from(R"("instances": ["tardiness-6"], "algorithms": ["pso"], "seeds": 2,
    "sweep": [{"parameter": "inertia", "values": [0.4, 0.9]}, {"parameter": "own_pull", "values": [1, 2, 3]}])");
  const auto objective = [&](const Trial& trial) {
    const Parameters parameters = experiment.study(trial).parameters;
    return parameters["inertia"] == 0.9 && parameters["own_pull"] == 1 ? 18 : 18 + 18 * trial.seed;
  };
  const Report report = report_of(experiment, invented(experiment, objective));
  const auto& map = std::get<HeatMap>(report.panes.back().chart);
  CHECK(map.x.labels == std::vector<std::string>{"1", "2", "3"});
  CHECK(map.grid.values == Sample{150, 150, 150, 0, 150, 150});
  CHECK(map.outline.value_or(HeatMap::Outline{}).low.y == 1);
}

TEST_CASE("Any subset of the records gives a sound report", "[experiment]") {
  const Experiment experiment =
      experiment_from(R"("instances": ["tardiness-6", "tardiness-20"], "algorithms": ["pso"],
    "sweep": [{"parameter": "inertia", "values": [0.4, 0.9]}, {"parameter": "population", "values": [4, 5, 6, 7]}],
    "seeds": 2, "budget": {"iterations": 3})");
  const Records all = all_records(experiment);
  Random random(1);
  for (const int percent : {0, 5, 20, 60, 90, 100}) {
    Records some;
    for (const auto& entry : all) {
      if (random.integer(0, 99) < percent) some.insert(entry);
    }
    const Report report = report_of(experiment, some);
    for (const std::string& text : {report_text(report), report_svg(report), runs_csv(experiment, some)}) {
      for (const char* word : {"nan", "inf,", "inf\"", "inf "}) CHECK(text.find(word) == std::string::npos);
    }
    CHECK((report_text(report).find("are in.") != std::string::npos) == (percent < 100));
    CHECK(parse_json(results_json(experiment, some))["runs"].size() == some.size());
    CHECK(runs_table(experiment, some).rows.size() == some.size());
  }
}

TEST_CASE("Every built-in experiment loads, and has a lecture size that needs no file", "[experiment]") {
  const std::vector<std::string> names = built_in_design_names();
  REQUIRE(names.size() >= 10);
  for (const std::string& name : names) {
    INFO(name);
    Design design = built_in_design(name).value();
    CHECK(built_in_design(name.ends_with("-lecture") ? name : name + "-lecture").value().needs.empty());
    if (!design.needs.empty()) {
      CHECK_THAT(error_of([&] { const Experiment loaded(design); }), ContainsSubstring(design.needs));
      continue;
    }
    for (Source& source : design.sources) source.numbers = "1";
    CHECK(Experiment(design).trials() > 0);
  }
}

TEST_CASE("A user's text stays text in every export", "[experiment]") {
  const Experiment experiment = experiment_from(R"("title": "<b>50%</b>\n# \u001b[31m", "about": "1. two",
    "instances": [{"built_in": "tardiness-6", "with": {"name": "=SUM(A1,B1)+1"}}], "seeds": 2, "budget": {"iterations": 1},
    "algorithms": [{"algorithm": "pso", "label": "[a|b] & \\input{x}_$"}, "de"])");
  const Records records = all_records(experiment);
  const Report report = report_of(experiment, records);
  CHECK_THAT(runs_csv(experiment, records), ContainsSubstring(",\"'=SUM(A1,B1)+1\","));
  CHECK_THAT(report_markdown(report), ContainsSubstring(R"(# &lt;b\>50%&lt;/b\> \#)") &&
                                          ContainsSubstring("\n1\\. two") &&
                                          ContainsSubstring(R"(| \[a\|b\] &amp; \\input{x}\_\$ |)"));
  CHECK_THAT(report_latex(report),
             ContainsSubstring(R"({[}a\textbar{}b{]} \& \textbackslash{}input\{x\}\_\$ &)") &&
                 ContainsSubstring(R"(50\%)") && ContainsSubstring(R"(\def\UTFviii@undefined@err#1{)"));
  CHECK_THAT(report_svg(report), ContainsSubstring("&lt;b&gt;50%"));
  CHECK(report_text(report).find('\x1B') == std::string::npos);
  CHECK(parse_json(results_json(experiment, records))["runs"][0]["instance"] == "=SUM(A1,B1)+1");
}

}  // namespace swarmlab::testing
