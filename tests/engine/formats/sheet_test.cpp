#include <algorithm>

#include "tests/engine/formats/tables.hpp"

namespace swarmlab::testing {
namespace {

int column_titled(const Sheet& sheet, const std::string& title) {
  const auto found = std::find_if(sheet.columns.begin(), sheet.columns.end(),
                                  [&](const Sheet::Column& column) { return column.title == title; });
  REQUIRE(found != sheet.columns.end());
  return static_cast<int>(found - sheet.columns.begin());
}

std::string with_rows_reversed(const std::string& csv) {
  const auto lines = split(csv, '\n');
  std::string text(lines[0]);
  for (auto line = lines.rbegin(); line + 1 != lines.rend(); ++line) (text += '\n') += *line;
  return text;
}

}  // namespace

TEST_CASE("Every built-in reads back equal from its CSV and its sheet", "[tables]") {
  for_each_built_in([](const NamedInstance& instance) {
    const NamedInstance from_csv = table_from(instance.data->csv());
    CHECK(from_csv.data->fields() == instance.data->fields());
    CHECK(from_csv.warnings.empty());
    const Sheet sheet = sheet_of(instance);
    if (sheet.rows.empty()) return;
    const NamedInstance from_sheet = read_sheet(*instance.problem, sheet);
    CHECK(from_sheet.json() == instance.json());
    CHECK(from_sheet.known.has_value() == instance.known.has_value());
  });
}

TEST_CASE("Rows that refer to each other survive sorting", "[tables]") {
  for (const char* name : {"selective-table-1", "kacem-8x8", "routing-6"}) {
    const NamedInstance instance = built_in(name);
    CHECK(table_fields(with_rows_reversed(instance.data->csv())) == instance.data->fields());
  }
}

TEST_CASE("What only some instances have survives the CSV too", "[tables]") {
  const std::vector<NamedInstance> instances{
      instance_from("selective-sequencing", R"("capacity": 5, "horizon": 9, "setups": [[0]],
          "lines": [{"name": "Idle", "demand": 0, "storage": 2}, {"name": "=P", "demand": 1, "storage": 4}],
          "jobs": [{"time": 0.1, "weight": 3, "line": 2}])"),
      table_from("3 2 77\n10 20 30\n40 50 60\n", {{"problem", "batch-delivery"}}),
      built_in_instance("routing-6", {.with = {{"reference_points", "1"}, {"speed", "1.125"}}}).value(),
      built_in_instance("shop-3x3", {.with = {{"machines", "5"}, {"weights", "[0, 0.5, 2]"}}}).value()};
  for (const NamedInstance& instance : instances) {
    CHECK(table_fields(instance.data->csv()) == instance.data->fields());
    CHECK(read_sheet(*instance.problem, sheet_of(instance)).json() == instance.json());
  }
}

TEST_CASE("Each problem has a template and a sheet with help, in which any row can be copied", "[tables]") {
  for (const Problem& problem : problems()) {
    if (problem.layouts.empty()) continue;
    INFO(problem.name);
    const NamedInstance instance = table_from(csv_template(problem));
    REQUIRE(instance.problem == &problem);
    const Sheet sheet = sheet_of(instance);
    for (const Sheet::Column& column : sheet.columns) CHECK(column.help.ends_with('.'));
    for (const Sheet::Setting& setting : sheet.settings) CHECK(setting.help.ends_with('.'));
    for (int row = 0; row < std::ssize(sheet.rows); ++row) {
      Sheet edited = sheet;
      edited.duplicate_row(row);
      const NamedInstance larger = read_sheet(problem, edited);
      CHECK(sheet_of(larger).rows.size() == sheet.rows.size() + 1);
      CHECK(!larger.known);
      edited.erase_row(row + 1);
      CHECK(edited.rows == sheet.rows);
    }
  }
}

TEST_CASE("Edits keep a sheet's columns in step with its rows", "[tables]") {
  Sheet plant =
      sheet_of(table_from("capacity,9\nhorizon,9\ntime,weight,line,demand,storage,s1,s2,s3\n1,2,1,1,5,0,1,"
                          "2\n1,2,2,0,7,3,0,4\n1,2,1,1,5,5,6,0\n"));
  const int storage = column_titled(plant, "storage");
  plant.set(0, storage, "6");
  CHECK((plant.rows[1][storage] == "7" && plant.rows[2][storage] == "6"));
  plant.set(2, column_titled(plant, "line"), "2");
  CHECK(plant.rows[2][storage] == "7");
  plant.erase_row(1);
  CHECK(read_sheet(find_named(problems(), "selective-sequencing", "problem"), plant).json()["setups"] ==
        Json::parse("[[0, 2], [5, 0]]"));

  const NamedInstance orders = built_in("delivery-4x2");
  Sheet sheet = sheet_of(orders);
  sheet.resize_series(true);
  CHECK(read_sheet(*orders.problem, sheet).json()["jobs"][0]["times"].size() == 3);
  for (int times = 0; times < 5; ++times) sheet.resize_series(false);
  CHECK(read_sheet(*orders.problem, sheet).json()["jobs"][0]["times"].size() == 1);

  Sheet sites = sheet_of(built_in("routing-6"));
  const auto before = sites.rows;
  sites.erase_row(0);
  sites.erase_row(99);
  sites.duplicate_row(-1);
  sites.set(0, 99, "1");
  CHECK(sites.rows == before);
}

TEST_CASE("A mistake in a sheet has its cell", "[tables]") {
  const NamedInstance instance = built_in("routing-6");
  const auto edited = [&](int row, const char* title, const char* text) {
    Sheet sheet = sheet_of(instance);
    sheet.set(row, column_titled(sheet, title), text);
    return sheet;
  };
  for (const auto& [title, text] :
       Assignments{{"x", "east"}, {"demand", "9999"}, {"due", "0"}, {"y", "1,234"}, {"due", ""}}) {
    const Sheet sheet = edited(2, title.c_str(), text.c_str());
    const InputError error = caught([&] { within("editor", [&] { read_sheet(*instance.problem, sheet); }); });
    INFO(error.what());
    CHECK((error.row == 2 && error.column == column_titled(sheet, title)));
    CHECK(std::string(error.what()).starts_with("editor: customer 2"));
  }
  CHECK(read_sheet(*instance.problem, edited(0, "due", "08:30")).json()["depot"]["due"] == 510);
  Sheet commas = edited(1, "service", "0,5");
  commas.set(2, column_titled(commas, "service"), "1.125");
  const Json customers = read_sheet(*instance.problem, commas).json()["customers"];
  CHECK((customers[0]["service"] == 0.5 && customers[1]["service"] == 1.125));
}

}  // namespace swarmlab::testing
