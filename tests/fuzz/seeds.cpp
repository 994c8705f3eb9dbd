#include "tests/fuzz/seeds.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/experiment/design.hpp"
#include "engine/problems/catalogue.hpp"
#include "engine/problems/loading.hpp"
#include "web/worker/address.hpp"
#include "web/worker/lesson_file.hpp"

namespace swarmlab::fuzzing {
namespace {

NamedInstance smallest_of(const Problem& problem) {
  return built_in_instance(problem.built_ins.front().name).value();
}

Json fields_named(std::string_view name) {
  return built_in_instance(name).value().data->fields();
}

/// The values under these keys, between blanks. One that is missing is 0.
std::string row_of(const Json& record, std::initializer_list<const char*> keys) {
  std::string row;
  for (const char* key : keys) row += fmt::format(" {}", record.value(key, 0.0));
  return row;
}

/// A line for each site, with its number counted from `first`.
std::string site_lines(int first, std::initializer_list<const char*> keys) {
  Json sites = fields_named("routing-6")["customers"];
  sites.insert(sites.begin(), Json{{"x", 0}, {"y", 0}, {"due", 1000}});
  std::string lines;
  for (const Json& site : sites) lines += fmt::format("{}{}\n", first++, row_of(site, keys));
  return lines;
}

}  // namespace

Seeds json_seeds() {
  Seeds seeds;
  for (const Problem& problem : problems()) seeds.push_back(smallest_of(problem).json().dump());
  return seeds;
}

Seeds table_seeds() {
  Seeds seeds{"job p w d\n1 3 2 5\n2 4 1 6\n"};
  seeds.emplace_back(
      "Plan\r\n;;\r\nJob;p (h);w;Due date\r\n;[h];;[h]\r\n"
      "Zo\xEB;1,5;2;1.200\r\n\"a\"\"b\";2;1;08:30\r\nTotal;3,5;3;\r\n");
  seeds.emplace_back(
      "capacity: 9\nvehicles,2\nCUST NO.,XCOORD.,YCOORD.,DEMAND,time window,service\n"
      "depot,0,0,,0:00-6:00 PM,\n1,3,4,5,10 to 50,2\n");
  seeds.emplace_back("weights\t1\t1\t0\njob\top\tM1\tM2\nJ1\tO1\t3\tx\nJ1\tO2\t1 200\t4\nJ2\tO1\t\t5\n");
  seeds.emplace_back(
      "capacity,horizon\n9,9\nname,time,weight,line,demand,storage,A,B\n"
      "A,1,2,Paint,1,5,-,1\nB,1,2,Paint,,,1,\n");
  seeds.emplace_back(
      "|order|m1|m2|w|d|client|\n|---|---|---|---|---|---|\n|'=A|1|2|3|4|Ada|\n"
      "|capacity|2|\n|delivery cost|1|\n");
  for (const Problem& problem : problems()) seeds.push_back(smallest_of(problem).data->csv());
  return seeds;
}

Seeds or_library_seeds() {
  Seeds seeds;
  for (const char* name : {"tardiness-6", "tardiness-20"}) {
    const Json jobs = fields_named(name)["jobs"];
    std::string& text = seeds.emplace_back();
    for (const char* key : {"time", "weight", "due"}) {
      for (const Json& job : jobs) text += row_of(job, {key});
      text += '\n';
    }
  }
  seeds.push_back(seeds.back() + seeds.back());
  return seeds;
}

Seeds taillard_seeds() {
  const Json jobs = fields_named("delivery-4x2")["jobs"];
  std::string times;
  for (const int machine : {0, 1}) {
    for (const Json& job : jobs) times += ' ' + job["times"][machine].dump();
    times += '\n';
  }
  const std::string captioned =
      "number of jobs, number of machines, initial seed :\n4 2 77 9 8\nprocessing times :\n" + times;
  return {captioned, captioned + captioned, "4 2\n" + times};
}

Seeds job_shop_seeds() {
  const Json jobs = fields_named("shop-3x3")["jobs"];
  std::string flexible = "3 3 1.5\n";
  std::string classical = "3 3\n";
  for (const Json& job : jobs) {
    flexible += std::to_string(job["operations"].size());
    for (const Json& choices : job["operations"]) {
      flexible += fmt::format(" {}", choices.size());
      for (const Json& choice : choices) flexible += row_of(choice, {"machine", "time"});
    }
    for (const int machine : {2, 0, 1})
      classical += fmt::format(" {}{}", machine, row_of(job["operations"][0][0], {"time"}));
    flexible += '\n';
    classical += '\n';
  }
  return {flexible, "# classical\n" + classical, "+++\ninstance a\n+++\nWords\n" + classical + "+++\n"};
}

Seeds solomon_seeds() {
  const std::string rows = site_lines(0, {"x", "y", "demand", "ready", "due", "service"});
  const std::string titles = "CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n";
  return {"T\n\nVEHICLE\nNUMBER CAPACITY\n3 50\n\nCUSTOMER\n" + titles + rows, "T\n3 50\n" + rows,
          titles + rows};
}

Seeds vrplib_seeds() {
  const std::string start = fmt::format(
      "NAME : T\nTYPE : CVRPTW\nDIMENSION : 7\nCAPACITY : 50\nEDGE_WEIGHT_TYPE : "
      "EUC_2D\nNODE_COORD_SECTION\n{}"
      "DEMAND_SECTION\n{}TIME_WINDOW_SECTION\n{}",
      site_lines(1, {"x", "y"}), site_lines(1, {"demand"}), site_lines(1, {"ready", "due"}));
  return {start + "VEHICLES : 3\nSERVICE_TIME : 1\nDEPOT_SECTION\n1\n-1\nEOF\n",
          start + "SERVICE_TIME_SECTION\n" + site_lines(1, {"service"})};
}

Seeds solution_seeds() {
  Seeds seeds;
  for (const Problem& problem : problems()) {
    const Study study(smallest_of(problem), "random");
    Run run = study.start();
    run.finish({.iterations = 0});
    const Json result = study.result(run, 0);
    seeds.push_back(result.dump());
    seeds.push_back(result["solution"].dump());
    if (problem.write_solution) seeds.push_back(problem.write_solution(result));
  }
  return seeds;
}

Seeds design_seeds() {
  Seeds seeds;
  for (const std::string& name : experiments::built_in_design_names()) {
    seeds.push_back(experiments::design_text(experiments::built_in_design(name).value()));
  }
  return seeds;
}

Seeds lesson_seeds() {
  Seeds seeds;
  for (const auto& file : embedded_lessons()) {
    // A lesson for each step keeps the inputs short.
    const Json lesson = parse_json(file.second);
    for (const Json& step : lesson.at("steps")) {
      Json one = lesson;
      one["steps"] = Json::array({step});
      seeds.push_back(one.dump());
    }
  }
  return seeds;
}

Seeds address_seeds() {
  web::Address full{.problem = "weighted-tardiness",
                    .file = "my jobs.csv",
                    .part = 2,
                    .algorithm = "pso",
                    .iteration = 3,
                    .phase = 1,
                    .settings = {{"inertia", "0.5"}},
                    .evaluation = 40};
  full.changes = {{1, "inertia", "0.4"}, {2, "", "", 1, {0.5, -1}}};
  full.race = {{{"pso", {{"population", "9"}}}, {"de"}}, true, 12};
  Seeds seeds{std::string(showcase_address), web::address_text(full)};
  for (const auto& file : embedded_lessons()) {
    const web::lessons::Lesson lesson = web::lessons::read_lesson(file.second).value();
    for (const web::lessons::Step& step : lesson.steps) seeds.push_back(step.scene.text);
  }
  return seeds;
}

}  // namespace swarmlab::fuzzing
