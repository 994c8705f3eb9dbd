#include "engine/formats/encoding.hpp"
#include "tests/web/driven.hpp"
#include "web/worker/yardstick.hpp"

namespace swarmlab::web {
namespace {

using namespace swarmlab::testing;

/// A then B costs 3, and B then A costs 6.
const std::string two_jobs = "Job;Processing time;Weight;Due date\nA;2;2;2\nB;3;1;2\n";
const std::string other_jobs = "job,p,w,d\nX,4,1,0\n";
const std::string customers = "name,x,y,demand,ready,due\ndepot,0,0,0,0,99\nA,3,4,2,0,99\nB,6,8,2,0,99\n";

int column_titled(const Sheet& sheet, const std::string& title) {
  for (int column = 0; column < std::ssize(sheet.columns); ++column) {
    if (sheet.columns[column].title == title) return column;
  }
  FAIL("no column " << title);
  return -1;
}

void answer_all(Driven& page, const std::string& value) {
  for (int index = 0; page.draft.summary.empty(); ++index) {
    REQUIRE(index < std::ssize(page.draft.questions));
    page.desk({Act::answer, index, 0, "", value});
  }
}

TEST_CASE("A file is previewed, and replaces the run only when it is accepted", "[desk]") {
  Driven page("instance=tardiness-6&algorithm=pso&iteration=2");
  const std::string before = page.state();
  page.send({Verb::open_file, 0, "jobs.csv", two_jobs});
  CHECK(page.draft.open);
  CHECK_THAT(page.draft.summary, ContainsSubstring("2 jobs"));
  CHECK(page.draft.sheet.rows[1][column_titled(page.draft.sheet, "time")] == "3");
  CHECK(page.state() == before);
  CHECK(page.storage.empty());
  page.desk({Act::accept});
  CHECK_FALSE(page.draft.open);
  CHECK(page.result()["objective"] == 3);
  CHECK(Driven(page.last.address, page.storage).state() == page.state());
}

TEST_CASE("What a table leaves open is asked, and a bad answer can be mended", "[desk]") {
  Driven page("");
  page.send({Verb::open_file, 0, "tour.csv", customers});
  REQUIRE(page.draft.questions.size() == 1);
  CHECK_THAT(page.draft.excerpt.at(2), ContainsSubstring("A,3,4"));
  CHECK(page.draft.fault.words.empty());
  page.desk({Act::accept});
  CHECK(page.draft.open);
  answer_all(page, "4");
  page.desk({Act::answer, 0, 0, "", "many"});
  CHECK_THAT(page.draft.fault.words, ContainsSubstring("many"));
  page.desk({Act::answer, 0, 0, "", "4"});
  page.desk({Act::accept});
  CHECK(page.result()["objective"] == 20);
  CHECK(Driven(page.last.address, page.storage).state() == page.state());
}

TEST_CASE("A bad cell is pointed at, blocks accepting, and is undone", "[desk]") {
  Driven page("instance=tardiness-6");
  page.desk({Act::open});
  const int time = column_titled(page.draft.sheet, "time");
  page.desk({Act::set_cells, 2, time, "", "soon"});
  CHECK_THAT(page.draft.fault.words, ContainsSubstring("soon") && ContainsSubstring("(C)"));
  CHECK(std::pair(page.draft.fault.row, page.draft.fault.column) == std::pair(2, time));
  page.desk({Act::accept});
  CHECK(page.result()["instance"] == "tardiness-6");
  page.desk({Act::close});
  page.desk({Act::open});
  CHECK(page.draft.sheet.rows[2][time] == "soon");
  page.desk({Act::undo});
  CHECK_THAT(page.draft.summary, ContainsSubstring("Optimum"));
  page.desk({Act::set_cells, 2, time, "", "40"});
  CHECK_FALSE(page.draft.can_redo);
  page.desk({Act::accept});
  CHECK(page.result()["instance"] == "tardiness-6 edited");
  CHECK_FALSE(page.last.yardstick.known);
}

TEST_CASE("Every problem's table survives each kind of edit", "[desk]") {
  for (const Problem& problem : problems()) {
    if (!problem.generate) continue;
    INFO(problem.name);
    Driven page("problem=" + problem.name);
    const Json fingerprint = page.result()["fingerprint"];
    page.desk({Act::open});
    const auto last = static_cast<int>(page.draft.sheet.rows.size()) - 1;
    for (const DeskCommand& edit : std::vector<DeskCommand>{{Act::copy_row, last},
                                                            {Act::resize_series, 1},
                                                            {Act::resize_series, 0},
                                                            {Act::erase_row, last + 1}}) {
      page.desk(edit);
      CHECK(page.draft.fault.words.empty());
    }
    page.desk({Act::accept});
    CHECK(page.result()["fingerprint"] == fingerprint);
  }
}

TEST_CASE("Places are moved and added, and pasted cells fill a block", "[desk]") {
  Driven page("");
  page.send({Verb::open_file, 0, "tour.csv", customers});
  answer_all(page, "9");
  page.desk({Act::move_place, 2, 0, "3", "0"});
  page.desk({Act::add_place, 1, 0, "0", "4"});
  const int x = column_titled(page.draft.sheet, "x");
  CHECK(page.draft.sheet.rows.at(3)[x] == "0");
  page.desk({Act::set_cells, 3, x, "", "0\t4\r\n0\t2\r\n"});
  CHECK(page.draft.sheet.rows.size() == 5);
  page.desk({Act::set_cells, 0, x, "", std::string(30, '\t') + "1"});
  CHECK_THAT(page.error, ContainsSubstring("room for"));
  page.desk({Act::accept});
  page.send({Verb::seek, 20});
  CHECK(page.result()["objective"] == 14);
}

TEST_CASE("A generator's form makes the command line's instance", "[desk]") {
  Driven page("");
  page.desk({Act::open});
  for (int place = 0; place < 5; ++place) {
    page.desk({Act::generate, place});
    const std::string size = page.draft.generator.value().parameters.front().key;
    page.desk({Act::set_generator, 0, 0, size, "12"});
    page.desk({Act::set_generator, 0, 0, "", "7"});
    page.desk({Act::set_generator, 0, 0, size, "-3"});
    CHECK_THAT(page.error, ContainsSubstring(size));
    page.desk({Act::accept});
    const NamedInstance made = generate_instance(problems()[place], {{size, "12"}}, 7);
    CHECK(Json::parse(page.storage.at(made.name))["text"] == made.json().dump());
    page.desk({Act::open});
  }
}

TEST_CASE("A stored file is replaced only on request, and never by a link", "[desk]") {
  Driven page("");
  page.load("jobs.csv", two_jobs);
  const std::string first = page.storage.at("jobs.csv");
  page.load("jobs.csv", two_jobs);
  CHECK(page.storage.size() == 1);
  page.load("jobs.csv", other_jobs);
  CHECK(page.storage.contains("jobs.csv (2)"));
  const std::string linked =
      instance_from("weighted-tardiness", R"("jobs": [{"time": 9, "weight": 1, "due": 0}])").json().dump();
  for (int visit = 0; visit < 2; ++visit)
    page.send({Verb::open_link, 0, linked, "file=jobs.csv&algorithm=pso"});
  CHECK(page.result()["objective"] == 9);
  CHECK(page.storage.size() == 3);
  CHECK(page.storage.at("jobs.csv") == first);
  page.load("jobs.csv", other_jobs, true);
  CHECK(page.storage.at("jobs.csv") != first);
  page.desk({Act::forget, 0, 0, "jobs.csv (3)"});
  CHECK(page.setup.instances.options.at(page.setup.instances.chosen).title == "jobs.csv");
  page.desk({Act::forget, 0, 0, "jobs.csv"});
  CHECK(page.result()["instance"] == "tardiness-6");
  CHECK(page.storage.size() == 1);
}

TEST_CASE("A file of several instances is stored whole, with its answers", "[desk]") {
  Driven page("");
  page.send({Verb::open_file, 0, "two.txt", "1 2  1 1  0 0\n3 4  1 1  0 0\n"});
  answer_all(page, "2");
  page.desk({Act::accept});
  CHECK(Driven("file=two.txt&part=2", page.storage).result()["objective"] == 10);
}

TEST_CASE("A damaged or newer record is named, and the others still open", "[desk]") {
  Driven page("");
  page.load("jobs.csv", two_jobs);
  Json newer = Json::parse(page.storage.at("jobs.csv"));
  newer["version"] = 2;
  for (const std::string& record : {std::string("{"), newer.dump()}) {
    Storage storage = page.storage;
    storage["odd"] = record;
    const Driven again(page.last.address, storage);
    CHECK_THAT(again.error, ContainsSubstring("\"odd\""));
    CHECK(again.state() == page.state());
    CHECK(again.storage == storage);
  }
}

TEST_CASE("A full shelf refuses a file, and keeps the others", "[desk]") {
  Shelf shelf;
  const auto put = [&](int number) {
    shelf.put({std::to_string(number), std::string(file_size_limit, ' ')});
  };
  for (int number = 0; number < 4; ++number) put(number);
  CHECK_THAT(error_of([&] { put(4); }), ContainsSubstring("128 MB"));
  CHECK(shelf.files().size() == 4);
}

TEST_CASE("A table too large to edit shows its corner, and is taken whole", "[desk]") {
  const NamedInstance large = generate_instance(*built_in("selective-7").problem, {{"jobs", "550"}}, 1);
  const Draft draft = Draft::of_instance(large, "");
  CHECK_FALSE(draft.whole);
  CHECK(draft.cells() == 2500);
  CHECK(draft.to_shelve("large").first.part(1).data->fingerprint() == large.data->fingerprint());
}

TEST_CASE("A workbook opens on the first sheet that makes sense", "[desk]") {
  Driven page("");
  const Json sheets = Json::array({Json::array({"Read me", "Hello"}), Json::array({"Jobs", two_jobs})});
  page.send({Verb::open_workbook, 0, "book.xlsx", sheets.dump()});
  CHECK(page.draft.questions.at(0).answer == "1");
  CHECK_THAT(page.draft.summary, ContainsSubstring("2 jobs"));
  page.desk({Act::answer, 0, 0, "", "0"});
  CHECK_THAT(page.draft.fault.words, ContainsSubstring("Hello"));
}

/// Does what the page's spare worker would.
void work_aside(Driven& page) {
  const Delivery job = page.deliveries.back();
  REQUIRE(job.kind == Delivery::Kind::yardstick_job);
  double now = 0;
  page.send({Verb::yardstick_record, job.number, "",
             Labourer(decoded_job(job.text), [&] { return now += 50; }).run(0)});
}

TEST_CASE("A small instance of one's own gets its proved optimum", "[yardstick]") {
  Driven page("");
  page.load("other.csv", other_jobs);
  const Delivery stale = page.deliveries.back();
  page.load("jobs.csv", two_jobs);
  CHECK_FALSE(page.last.yardstick.can_search);
  page.send(
      {Verb::yardstick_record, stale.number, "", Labourer(decoded_job(stale.text), [] { return 0; }).run(0)});
  CHECK_FALSE(page.last.yardstick.known);
  const std::string state = page.state();
  work_aside(page);
  CHECK(page.last.yardstick.label == "Optimum");
  CHECK(page.last.yardstick.known.value().value == 3);
  CHECK(page.state() == state);
}

TEST_CASE("A large instance gets a reference line on request, which is no optimum", "[yardstick]") {
  Driven page("algorithm=pso");
  page.load("large.json", generate_instance(problems().front(), {{"jobs", "60"}}, 3).json().dump());
  CHECK(page.deliveries.empty());
  REQUIRE(page.last.yardstick.can_search);
  page.send({Verb::find_reference});
  work_aside(page);
  CHECK(page.last.yardstick.label == "Reference");
  CHECK(page.last.yardstick.known.value().value < page.result()["objective"].get<double>());
}

TEST_CASE("A problem without `best` offers no reference", "[yardstick]") {
  Problem added = problems().front();
  std::erase_if(added.algorithms, [](const Algorithm& each) { return each.name == "best"; });
  NamedInstance instance = generate_instance(problems().front(), {{"jobs", "60"}}, 3);
  instance.problem = &added;
  Yardstick yardstick;
  CHECK_FALSE(yardstick.turn_to(instance));
  CHECK_FALSE(yardstick.view().can_search);
}

}  // namespace
}  // namespace swarmlab::web
