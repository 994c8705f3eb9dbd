// The instance, its plain evaluator and its files.

#include "tests/engine/problems/flexible_job_shop/shops.hpp"

namespace swarmlab::flexible_job_shop {
namespace {

using testing::ContainsSubstring;
using testing::error_of;
using Faults = std::vector<std::string>;

/// Each row is a job, an operation, a machine and a start.
Verdict verdict_on(const NamedInstance& instance, const std::vector<std::vector<double>>& rows) {
  Json list = Json::array();
  for (const auto& row : rows) {
    list.push_back({{"job", row[0]}, {"operation", row[1]}, {"machine", row[2]}, {"start", row[3]}});
  }
  const Json solution{{"operations", list}};
  return instance.data->check(Field(solution));
}

std::string refusal_of(const std::string& text) {
  return error_of([&] { read_instance(text, "shop.txt"); });
}

Json fields_in(const std::string& text) {
  return read_instance(text, "shop.txt").data->fields();
}

const char* const two_jobs = "2 2\n2 2 1 3 2 4 1 2 2\n2 1 2 5 1 1 0\n";

}  // namespace

TEST_CASE("A schedule costs the weighted sum of makespan, total and largest workload", "[jobshop]") {
  const Verdict verdict = verdict_on(shop_from(two_jobs, "[100, 10, 1]"),
                                     {{1, 1, 1, 0}, {1, 2, 2, 6}, {2, 1, 2, 0}, {2, 2, 1, 5}});
  CHECK(verdict.feasible());
  CHECK(verdict.objective == 100 * 8 + 10 * 10 + 7);
}

TEST_CASE("An operation of no duration may fall inside another, but follows its job", "[jobshop]") {
  const NamedInstance shop = shop_from(two_jobs);
  CHECK(verdict_on(shop, {{1, 1, 1, 4}, {1, 2, 2, 7}, {2, 1, 2, 0}, {2, 2, 1, 5}}).feasible());
  CHECK(verdict_on(shop, {{1, 1, 1, 0}, {1, 2, 2, 7}, {2, 1, 2, 0}, {2, 2, 1, 4}}).violations ==
        Faults{"operation 2.2 starts at 4, before operation 2.1 ends at 5"});
}

TEST_CASE("Checking a shop's schedule names every violation", "[jobshop]") {
  const NamedInstance shop = shop_from(two_jobs);
  CHECK(verdict_on(shop, {{1, 1, 2, -1}, {1, 2, 2, 2}, {2, 1, 2, 3}, {2, 2, 1, 8}}).violations ==
        Faults{"operation 1.1 starts at -1, before time 0",
               "operation 1.2 starts at 2, before operation 1.1 ends at 3",
               "operation 1.1 and operation 1.2 overlap on machine 2, from 2 to 3",
               "operation 1.2 and operation 2.1 overlap on machine 2, from 3 to 4"});
  const Verdict broken =
      verdict_on(shop, {{1, 1, 1, 0}, {1, 1, 1, 0}, {1, 2, 1, 3}, {3, 1, 1, 0}, {2, 1, 2, 0}});
  CHECK(broken.violations == Faults{"operation 1.2 cannot run on machine 1", "there is no operation 3.1",
                                    "operation 1.1 is placed 2 times", "operation 2.2 is missing"});
  CHECK(!broken.objective);
}

TEST_CASE("A bad shop is refused with its place and cause", "[jobshop]") {
  const auto refusal = [](const std::string& operation, const std::string& more = "") {
    return error_of([&] {
      testing::instance_from("flexible-job-shop",
                             more + R"("machines": 2, "jobs": [{"operations": [)" + operation + "]}]");
    });
  };
  const std::string fine = R"([{"machine": 1, "time": 1e9}])";
  CHECK(refusal(fine) == "no error");
  CHECK_THAT(refusal("[]"), ContainsSubstring("job 1, operation 1: must hold at least 1 choice"));
  CHECK_THAT(refusal(R"([{"machine": 3, "time": 1}])"), ContainsSubstring("from 1 to 2, not 3"));
  CHECK_THAT(refusal(R"([{"machine": 1, "time": -1}])"), ContainsSubstring(R"(choice 1, "time")"));
  CHECK_THAT(refusal(R"([{"machine": 1, "time": 1}, {"machine": 1, "time": 2}])"),
             ContainsSubstring("choice 2: machine 1 is listed twice"));
  CHECK_THAT(refusal(fine, R"("weights": [0, 0, 0],)"), ContainsSubstring("at least one weight"));
  CHECK_THAT(refusal(fine + "," + fine + "," + fine + "," + fine, R"("weights": [1e6, 1e6, 1e6],)"),
             ContainsSubstring("2^53"));
}

TEST_CASE("The dialects of an .fjs file give one shop", "[jobshop]") {
  const Json expected = fields_in(two_jobs);
  CHECK(expected["jobs"][0]["operations"][0].dump() == R"([{"machine":1,"time":3},{"machine":2,"time":4}])");
  CHECK(expected["weights"].dump() == "[1,0,0]");
  for (const char* text :
       {"2\t2\t1.25\r\n 2  2 1 3 2 4 1 2 2 \r\n2 1 2 5 1 1 0", "2 2\n2 2 0 3 1 4 1 1 2\n2 1 1 5 1 0 0\n",
        "# a comment\n\n2 2 9\n2 2 2 4 1 3 1 2 2 # another\n\n2 1 2 5 1 1 0\n\n",
        "2 2\n2\n2 1 3 2 4\n1 2 2\n2\n1 2 5\n1 1 0\n"}) {
    INFO(text);
    CHECK(fields_in(text) == expected);
  }
}

TEST_CASE("A classical job shop is read as one", "[jobshop]") {
  const Json expected = fields_in("2 2\n2 1 1 7 1 2 8\n2 1 2 9 1 1 6\n");
  CHECK(fields_in("# ft\n2 2\n0 7 1 8\n1 9 0 6\n") == expected);
  CHECK(fields_in("2 2\n1 7 2 8\n2 9 1 6\n") == expected);
  const std::string library =
      "Two shops.\n +++\n instance a\n +++\n The 1x2 one\n 1 2\n 0 1 1 1\n +++\n\n instance b\n\n +++\n"
      " The 2x2 one\n 2 2\n 0 7 1 8\n 1 9 0 6\n +++ EOF +++\n";
  const NamedInstance second = read_instance(library, "library.txt", {.instance = 2});
  CHECK(second.count == 2);
  CHECK(second.data->fields() == expected);
}

TEST_CASE("A file that fits both layouts is refused until it says which it has", "[jobshop]") {
  const std::string jobs = "1 1 0 5\n1 1 0 3\n";
  CHECK_THAT(refusal_of("2 2\n" + jobs), ContainsSubstring("line 1: this reads both as a classical"));
  CHECK(fields_in("# classical\n2 2\n" + jobs)["jobs"][0]["operations"].size() == 2);
  CHECK(fields_in("2 2 1\n" + jobs)["jobs"][0]["operations"].size() == 1);
}

TEST_CASE("A damaged shop file is refused by its line", "[jobshop]") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"2 2\n2 2 1 3 2 4 1 2 2 8\n2 1 2 5 1 1 0",
       "line 2: job 1: 1 number is left over after its 2 operations"},
      {"2 2\n2 2 1 3 2 4 1 2\n2 1 2 5 1 1 0", "line 2: job 1, operation 2 of 2: a time is missing"},
      {"3 2\n2 2 1 3 2 4 1 2 2\n2 1 2 5 1 1 0", "line 3: the file ends after 2 jobs, but declares 3"},
      {"1 2\n2 2 1 3 2 4 1 2 2\n2 1 2 5 1 1 0", "line 3: this line is left over"},
      {"2 2\n2 2 1 3 2 4 1 2 2\n2 1 0 5 1 1 0", "machines 0 (line 3) and 2 (line 2) cannot both"},
      {"2 2\n2 2 1 3 2 4 1 2 2\n2 1 2 x 1 1 0", R"(line 3: "x" is not a number)"},
      {"2 2\n2 2 1 3 2 4 1 2 2\n2 1 2 -5 1 1 0", "line 3: job 2, operation 1 of 2: a time must be"},
      {"2 2\n0 7 1 8\n1 9 0",
       "line 3: job 2, operation 2 of 2: a time is missing at the end of the line (read as a classical"},
      {"2 2 1\n0 7 1 8\n1 9 0 6", "line 1: the jobs are classical"},
      {"0 2\n1 1 1 1", "line 1: the number of jobs must be"}};
  for (const auto& [text, message] : cases) CHECK_THAT(refusal_of(text), ContainsSubstring(message));
}

TEST_CASE("Three short lines stay a weighted tardiness file", "[jobshop]") {
  CHECK(read_instance("2 1\n1 5\n1 3\n", "short.txt").problem->name == "weighted-tardiness");
  CHECK(shop_in(shop_from("2 1\n1 5\n1 3\n")).count() == 2);
}

TEST_CASE("A known value holds only under its own weights", "[jobshop]") {
  const auto known = [](const char* weights) {
    return built_in_instance("kacem-8x8", {.with = {{"weights", weights}}}).value().known;
  };
  CHECK(known("[1, 1, 1]").value().value == 102);
  CHECK(known("[1, 0, 0]").value().value == 14);
  CHECK(!known("[2, 1, 1]"));
}

TEST_CASE("A shop's CSV has a row for each choice, and keeps names as text", "[jobshop]") {
  const NamedInstance shop = testing::instance_from(
      "flexible-job-shop",
      R"("machines": 2, "jobs": [{"name": "=1", "operations": [[{"machine": 2, "time": 1.5}, {"machine": 1, "time": 4}]]}])");
  CHECK(shop.data->csv() ==
        "job,name,operation,machine,time,machines,makespan weight,total workload weight,largest workload "
        "weight\n"
        "1,'=1,1,1,4,2,1,0,0\n1,'=1,1,2,1.5,2,1,0,0\n");
}

}  // namespace swarmlab::flexible_job_shop
