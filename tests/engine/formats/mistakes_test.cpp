// What a reader does not know it asks, and what is wrong it names.

#include "engine/formats/tables/header_search.hpp"
#include "tests/engine/formats/tables.hpp"

namespace swarmlab::testing {
namespace {

const std::string fleet_rows = "vehicles,2\ncapacity,10\n";
const std::string sites_table =
    fleet_rows + "name,x,y,demand,ready,due,service\nHub,0,0,0,0,100,0\nAda,3,4,5,10,50,2\n";
const std::string plant_table =
    "capacity,9\nhorizon,9\nname,time,weight,line,demand,storage,setup to 1,setup to "
    "2\nA,1,2,Paint,1,5,0,1\nB,1,2,Paint,,,1,0\n";

/// The question that `text` raises. The page shows it, so it must name no flag.
Question question_on(const std::string& text, const Assignments& answers = {}) {
  const InputError error = table_error(text, answers);
  INFO(error.what());
  REQUIRE(error.question);
  Question question = error.question.value_or(Question{});
  CHECK_THAT(error.what(), !ContainsSubstring("--"));
  CHECK_THAT(question.words, !ContainsSubstring("--"));
  return question;
}

/// The fields under one of that question's choices.
Json after_choice(const std::string& text, std::size_t choice) {
  const Question question = question_on(text);
  return table_fields(text, {{question.option, question.choices.at(choice).value}});
}

}  // namespace

TEST_CASE("A missing capacity or fleet is asked for", "[tables]") {
  for (const std::string& text :
       {sites_table.substr(fleet_rows.size()), std::string("0 0 0 0 0 100 0\n1 3 4 5 10 50 2\n")}) {
    CHECK(table_error(text).options == std::vector<std::string>{"with.vehicles", "with.capacity"});
    CHECK(question_on(text).option == "with.vehicles");
    CHECK(question_on(text, {{"with.vehicles", "2"}}).option == "with.capacity");
    CHECK(table_fields(text, {{"with.vehicles", "2"}, {"with.capacity", "10"}})["customers"][0]["demand"] ==
          5);
  }
}

TEST_CASE("A number that may be thousands or decimals is asked about", "[tables]") {
  for (const char* text : {"p;w;d\n1;1;1,234\n", "p,w,d\n1,1,\"1,234\"\n", "p;w;d\n1,5;2.5;1,234\n"}) {
    CHECK(after_choice(text, 0)["jobs"][0]["due"] == 1234);
    CHECK(after_choice(text, 1)["jobs"][0]["due"] == 1.234);
  }
  CHECK(after_choice("p;w;d\n1;1;1.234\n", 1)["jobs"][0]["due"] == 1234);
  CHECK(after_choice("p,w,d\n\"1,5\",1,1.234\n", 0)["jobs"][0]["due"] == 1.234);
  CHECK(after_choice("p\tw\td\n1\t1\t1.500\n", 1)["jobs"][0]["due"] == 1500);
  CHECK(table_fields("p,w,d\n1,1,1.234\n")["jobs"][0]["due"] == 1.234);
  CHECK(table_fields("p;w;d\n0,125;1;1,234\n")["jobs"][0]["due"] == 1.234);
}

TEST_CASE("Which problem, and which column, are asked where the titles leave it open", "[tables]") {
  CHECK(question_on("capacity,2\ntime,weight,due\n1,1,1\n").choices.size() == 2);
  const std::string rivals = "time,duration,weight,due,Time\n1,2,3,4,1\n";
  CHECK(after_choice(rivals, 1)["jobs"][0]["time"] == 2);
  CHECK(after_choice("time,time,weight,due\n1,2,3,4\n", 1)["jobs"][0]["time"] == 2);
  CHECK(after_choice("p,priority,due\n1,7,3\n", 0)["jobs"][0]["weight"] == 7);
  CHECK(after_choice("p,priority,due\n1,7,3\n", 1)["jobs"][0]["weight"] == 1);

  const std::string russian = "Время,Вес,Срок\n1,2,3\n";
  const auto has_table = [](const Problem& problem) { return !problem.layouts.empty(); };
  CHECK(std::ssize(question_on(russian).choices) ==
        std::count_if(problems().begin(), problems().end(), has_table));
  CHECK(question_on(russian, {{"problem", "weighted-tardiness"}}).choices[0].value == "Время");
  CHECK(
      table_fields(russian, {{"column.time", "Время"}, {"column.weight", "2"}, {"column.due date", "#3"}}) ==
      table_fields("p,w,d\n1,2,3\n"));
}

TEST_CASE("A layout of one column does not claim a table of unknown titles", "[tables]") {
  static const tables::Layout narrow{.noun = "job", .headings = {{.key = "time"}}};
  const std::vector layouts{&narrow, &problems().front().layouts.front()};
  CHECK(tables::find_table("Время,Вес,Срок\n1,2,3\n", layouts, {}).value().layouts == layouts);
}

TEST_CASE("A misspelt column never drops a constraint in silence", "[tables]") {
  for (const char* title : {"servce", "Sevrice time", "service per stop", "serv"}) {
    INFO(title);
    const std::string text = replaced(sites_table, "service", title);
    CHECK(after_choice(text, 0) == table_fields(sites_table));
    CHECK(after_choice(text, 1)["customers"][0]["service"] == 0);
  }
  const std::string orders =
      "capacity,5\ndelivery cost,1\ntime 1,time 2,time 3,weight,due,size,customer\n1,2,3,4,5,2,7\n";
  for (const auto& [right, wrong] : Assignments{{"size", "szie"},
                                                {"customer", "custmer"},
                                                {"time 3", "tme 3"},
                                                {"time 2", "tiem 2"},
                                                {"weight", "wieght"},
                                                {"due", "due dat"}}) {
    INFO(wrong);
    CHECK(after_choice(replaced(orders, right, wrong), 0) == table_fields(orders));
  }
}

TEST_CASE("A gap in numbered columns is asked about", "[tables]") {
  CHECK(after_choice("capacity,1\ndelivery cost,1\nM1,M3,w,d\n4,5,1,1\n", 0)["jobs"][0]["times"] ==
        Json{4, 5});
}

TEST_CASE("A last row called Total whose numbers are no sums is asked about", "[tables]") {
  const std::string text = "name,p,w,d\nShell,1,2,3\nEsso,1,2,3\nTotal,7,8,9\n";
  CHECK(after_choice(text, 0)["jobs"].size() == 2);
  CHECK(after_choice(text, 1)["jobs"].size() == 3);
  CHECK(table_fields(text + "BP,1,1,1\n")["jobs"].size() == 4);
  CHECK(table_fields(replaced(text, "Total,7,8,9", ",2,4,6"))["jobs"].size() == 2);
}

TEST_CASE("Text that is not Unicode is asked about unless it looks Western", "[tables]") {
  const auto table = [](const std::string& name) { return "name,p,w,d\n" + name + ",1,2,3\n"; };
  const std::vector<std::array<const char*, 3>> cases{{"\xB1\xB1\xBE\xA9", "gbk", "北京"},
                                                      {"\x93\x8C\x8B\x9E", "shift-jis", "東京"},
                                                      {"\xCE\xEC\xF1\xEA", "windows-1251", "Омск"},
                                                      {"Wroc\xB3\x61w", "windows-1250", "Wrocław"}};
  for (const auto& [bytes, encoding, name] : cases) {
    const Question question = question_on(table(bytes));
    const auto choice = std::find_if(question.choices.begin(), question.choices.end(),
                                     [wanted = encoding](const auto& one) { return one.value == wanted; });
    REQUIRE(choice != question.choices.end());
    CHECK(choice->label.starts_with(name));
    CHECK(table_fields(table(bytes), {{"encoding", encoding}})["jobs"][0]["name"] == name);
  }
  const NamedInstance stray = table_from(table("Zoë Concei\xE7\xE3o"));
  CHECK(stray.json()["jobs"][0]["name"] == "Zoë Conceição");
  CHECK_THAT(together(stray.warnings), ContainsSubstring("line 2 is not UTF-8"));
}

TEST_CASE("Bare numbers that could be several things are asked about", "[tables]") {
  CHECK(question_on("20 3 50\n30 2 40\n25 1 90\n").option == "jobs");
  CHECK(question_on("20 3 50\n30 2 40\n").option == "jobs");
  CHECK(after_choice("4 2\n1 2 3 4\n5 6 7 8\n", 0)["jobs"][3]["times"] == Json{4, 8});
  const std::string shop = "2 2\n1 1 0 5\n1 1 0 3\n";
  CHECK(after_choice(shop, 0)["jobs"][0]["operations"].size() == 1);
  CHECK(after_choice(shop, 1)["jobs"][0]["operations"].size() == 2);
}

TEST_CASE("A mistake in a table is named by row, name, value and remedy", "[tables]") {
  const auto site = [](const char* row) { return replaced(sites_table, "3,4,5,10,50,2", row); };
  const std::string jobs = "Job,Time,Weight,Due\nA,1,2,3\n";
  const std::string choices = "job,operation,machine,time\nA,1,1,3\n";
  const std::vector<std::vector<std::string>> cases{
      {jobs + "\nB,n/a,2,3\n", R"(t.csv: row 4, job B, "Time": must be a number from 0 to)", R"(not "n/a")"},
      {jobs + "B,1,-2,3\n", R"(row 3, job B, "Weight")", R"(not "-2")"},
      {jobs + "B,1,2\n", R"(row 3, job B, "Due": is empty; give it a number)"},
      {jobs + "B,1,5,2,3\n", R"(row 3: "3" is left over: the row of "B" has 5 cells)"},
      {jobs + "B,1,2,2025-03-01\n", "is a date; give the time since the start"},
      {jobs + "\"B,1,2,3\nC,1,2,3\n", "row 3: the quote before"},
      {"B,1,2,3\n" + jobs, "row 1: this looks like a job, but stands above the header"},
      {"Job,Time,Weight,Due\n", "row 1: the table has a header, but no jobs"},
      {"Job,p,Weight\nA,1,2\n", R"(row 1: the column "due" is missing)"},
      {"p,w,d,note\n1,2,3,\n1,5,2,3,\n", "row 3:", "left over"},
      {"1,2,3\n4,5,6\n", "line 1", "a CSV table with a header"},
      {site("3,4,15,10,50,2"), "row 5, customer 1 (Ada): its demand of 15", "capacity of 10",
       "raise the capacity"},
      {site("3,4,5,60,50,2"),
       "row 5, customer 1 (Ada): its window closes at 50, before it opens at 60; swap"},
      {site("3,4,5,1:00,0:50,2"),
       "row 5 (1:00 is 60 and 0:50 is 50), customer 1 (Ada): its window closes at 50"},
      {site("3,4,5,0,4,2"), "row 5, customer 1 (Ada)", "arrives at 5; close it later"},
      {site("3,4,5,110,150,2"), "row 5, customer 1 (Ada)", "after the depot closes at 100; open it earlier"},
      {site("3,4,10,50,2"), R"(row 5, customer 1 (Ada), "service": is missing: the row has 6 cells)"},
      {replaced(sites_table, "Hub,0,0,0", "Hub,0,0,1"), "row 4", "put the depot first"},
      {sites_table + "depot,1,1,0,0,9,0\ndepot,2,2,0,0,9,0\n", "row 7", "a second depot"},
      {"sped,3\n" + sites_table, R"(row 1: "sped" is unknown, but looks like "speed")"},
      {"capacity,20\n" + sites_table, R"(row 3, "capacity": is "10" here, but "20" in row 1)"},
      {replaced(sites_table, "capacity,10", "capacity,1,200"), R"(row 2, "capacity": takes one number)"},
      {"distance,road\n" + sites_table, R"(must be exact, truncate-1 or round, not "road")"},
      {replaced(plant_table, "Paint,1,5", "Paint,4.5,5"),
       "row 4, line 1 (Paint): its demand of 4.5 can never be met"},
      {replaced(plant_table, "Paint,,", "Paint,2,"),
       R"(row 5, job 2 (B), "demand": is 2 here, but 1 in another row)"},
      {replaced(plant_table, ",,,1,0", ",,,,0"), R"(row 5, job 2 (B), "setup to 1": is empty)"},
      {replaced(plant_table, "setup to 2", "colour"), R"(the column "setup to 2" is missing)"},
      {replaced(plant_table, "B,1,2,Paint,,,1,0\n", ""), R"("setup to 2" is left over after 1 job)"},
      {"capacity,1\ndelivery cost,1\nname,M1,M3,w,d\nA,1,1,1,1\n",
       R"(row 3: the column "time 2" is missing)"},
      {"capacity,1\ndelivery cost,1\nname,M1,w,d,size\nA,1,1,1,2\n",
       "row 4, order 1 (A): its size of 2 fits no vehicle"},
      {choices + "A,2,#N/A,4\n", R"(row 3, job A, "machine": must be a number or a name, not "#N/A")"},
      {choices + "A,1,1,4\n", R"(row 3, job A, "machine": machine 1 is listed twice)"},
      {"machines,1\n" + choices + "A,2,2,4\n", "row 4, job A", "there is no machine 2 among 1 machine"},
      {"job,operation,M1,M2\nA,1,x,\n", "row 2, job A", "no machine has a time"}};
  for (const auto& parts : cases) {
    INFO(parts[0]);
    const std::string message = table_error(parts[0]).what();
    for (std::size_t part = 1; part < parts.size(); ++part)
      CHECK_THAT(message, ContainsSubstring(parts[part]));
  }
}

TEST_CASE("A slip in a column of numbers that may also hold names gets a warning", "[tables]") {
  const std::string start = "job,operation,machine,time\n1,1,1,3\n1,2,1,3\n";
  CHECK_THAT(together(table_from(start + "l,3,1,3\n").warnings),
             ContainsSubstring(R"("l" in row 4 is no number)"));
  CHECK(table_fields(start + "１,3.0,1,3\n") == table_fields(start + "1,3,1,3\n"));
}

TEST_CASE("A mistake in a JSON file of several lines has its line", "[formats]") {
  const std::string text = json_text(
      table_from(replaced(sites_table, "Hub", R"("[""customers"",\")") + "Bo,1,1,7,0,9,0\n").json());
  CHECK_THAT(
      table_error(replaced(text, "\"demand\": 7", "\"demand\": 70")).what(),
      ContainsSubstring("customer 2 (Bo): its demand of 70") && ContainsSubstring("(line 13 of the file)"));
  CHECK_THAT(table_error(replaced(text, "\"speed\": 1", "\"speed\": 0")).what(),
             ContainsSubstring("(line 8 of the file)"));
}

TEST_CASE("An answer replaces the one before, and a bad one is refused", "[tables]") {
  ReadOptions options;
  options.answer("with.capacity", "1");
  options.answer("with.capacity", "2");
  CHECK(options.with == Assignments{{"capacity", "2"}});
  CHECK_THAT(error_of([&] { options.answer("jobs", "0"); }),
             ContainsSubstring(R"("jobs" must be a whole number)"));
  CHECK(error_of([&] { options.answer("decimal", "dot"); }) ==
        R"("decimal" must be point or comma, not "dot")");
  CHECK_THAT(error_of([&] { options.answer("colour", "red"); }), ContainsSubstring("no reading option"));
  CHECK_THAT(table_error("p,w,d\n1,2,3\n", {{"column.due", "Termin"}}).what(),
             ContainsSubstring("has no column"));
  CHECK_THAT(table_error("p,w,d\n1,2,3\n", {{"column.colour", "d"}}).what(),
             ContainsSubstring("there is no field"));
  CHECK_THAT(table_error("p,w,d\n1,2,3\n", {{"column.due", "2.5"}}).what(),
             ContainsSubstring("has no column"));
}

TEST_CASE("A mistake in an answer names its option, and no flag", "[tables]") {
  for (const auto& answer : Assignments{{"column.due", "Termin"},
                                        {"column.colour", "d"},
                                        {"encoding", "ebcdic"},
                                        {"encoding", "gbk"},
                                        {"instance", "2"},
                                        {"customers", "2"},
                                        {"with.jobs", "[1,"}}) {
    const InputError error = table_error("name,p,w,d\nZo\xEB,1,2,3\n", {answer});
    INFO(error.what());
    REQUIRE(error.options.size() == 1);
    CHECK(answer.first.starts_with(error.options[0]));
    CHECK_THAT(error.what(), !ContainsSubstring("--"));
  }
}

}  // namespace swarmlab::testing
