// The ways in which people save a table, each of which must give the instance that a clean file gives.

#include <algorithm>

#include "tests/engine/formats/tables.hpp"

namespace swarmlab::testing {
namespace {

struct TableSample {
  std::string problem;
  std::string header;
  std::string other_header;
  std::string rows;  ///< With a job called Zoë, a time of 2.5 and a value of 1500.
  std::string totals;
  std::string fields;

  std::string clean() const { return header + '\n' + rows; }
};

const std::vector<TableSample> table_samples{
    {"weighted-tardiness", "name,time,weight,due", "Job,Processing time (days),w_j,Due date [days]",
     "Zoë,2.5,3,1500\nB,4,1,6\nC,7,2,9\n", "Total,13.5,6,1515\n",
     R"("jobs": [{"name": "Zoë", "time": 2.5, "weight": 3, "due": 1500}, {"name": "B", "time": 4, "weight": 1, "due": 6},
        {"name": "C", "time": 7, "weight": 2, "due": 9}])"},
    {"batch-delivery", "name,time 1,time 2,weight,due,size,customer,capacity,delivery cost",
     "Order,M1,Machine 2 (min),W,Deadline,Volume,Client,Vehicle capacity,delivery_cost",
     "Zoë,2.5,3,2,1500,1,2,4,10\nB,4,1,6,8,2,1,,\nC,7,2,9,5,3,2,,\n", "Sum,13.5,6,,,6,,,\n",
     R"("capacity": 4, "delivery_cost": 10, "jobs": [
        {"name": "Zoë", "times": [2.5, 3], "weight": 2, "due": 1500, "size": 1, "customer": 2},
        {"name": "B", "times": [4, 1], "weight": 6, "due": 8, "size": 2, "customer": 1},
        {"name": "C", "times": [7, 2], "weight": 9, "due": 5, "size": 3, "customer": 2}])"},
    {"selective-sequencing",
     "name,time,weight,line,demand,storage,capacity,horizon,setup to 1,setup to 2,setup to 3",
     "Job,Duration,Weight (t),Line no.,Line demand,Storage capacity,Machine capacity,Planning "
     "horizon,Zoë,B,Setup to C",
     "Zoë,2.5,3,2,1,9,20,1500,0,1,2\nB,4,5,1,2,8,20,1500,3,0,4\nC,7,2,2,,,20,1500,5,6,\n",
     "Total,13.5,10,,,,,,,,\n",
     R"("capacity": 20, "horizon": 1500, "lines": [{"demand": 2, "storage": 8}, {"demand": 1, "storage": 9}],
        "jobs": [{"name": "Zoë", "time": 2.5, "weight": 3, "line": 2}, {"name": "B", "time": 4, "weight": 5, "line": 1},
        {"name": "C", "time": 7, "weight": 2, "line": 2}], "setups": [[0, 1, 2], [3, 0, 4], [5, 6, 0]])"},
    {"flexible-job-shop", "job,operation,machine,time,machines", "Order,Step,Machine ID,p,Number of machines",
     "Zoë,2,1,2.5,3\nZoë,1,2,1500,3\nB,1,1,4,3\nB,1,2,5,3\n", "Total,,,1511.5,\n",
     R"("machines": 3, "jobs": [
        {"name": "Zoë", "operations": [[{"machine": 2, "time": 1500}], [{"machine": 1, "time": 2.5}]]},
        {"name": "B", "operations": [[{"machine": 1, "time": 4}, {"machine": 2, "time": 5}]]}])"},
    {"vehicle-routing", "name,x,y,demand,ready,due,service,vehicles,capacity",
     "CUST NO.,XCOORD.,YCOORD.,DEMAND,READY TIME,DUE DATE,SERVICE TIME,Fleet size,Vehicle capacity",
     "Hub,0,0,0,0,1500,0,2,10\nZoë,-3,4,6,510,600,2.5,2,10\nB,5,1,7,0,90,1,2,10\n", "Total,,,13,,,3.5,,\n",
     R"("vehicles": 2, "capacity": 10, "depot": {"name": "Hub", "x": 0, "y": 0, "due": 1500}, "customers": [
        {"name": "Zoë", "x": -3, "y": 4, "demand": 6, "ready": 510, "due": 600, "service": 2.5},
        {"name": "B", "x": 5, "y": 1, "demand": 7, "ready": 0, "due": 90, "service": 1}])"}};

using CellEdit = std::function<void(std::vector<std::string>&, int row)>;

std::string with_each_row(const std::string& text, const CellEdit& edit) {
  std::string edited;
  int row = 0;
  for (const std::string_view line : split(std::string_view(text).substr(0, text.size() - 1), '\n')) {
    const auto views = split(line, ',');
    std::vector<std::string> cells(views.begin(), views.end());
    edit(cells, row++);
    for (const std::string& cell : cells) edited += cell + ',';
    edited.back() = '\n';
  }
  return edited;
}

std::string as_utf16(const std::string& latin1, bool big_endian) {
  std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char byte : latin1) bytes += big_endian ? std::string{'\0', byte} : std::string{byte, '\0'};
  return bytes;
}

Assignments spellings_of(const TableSample& sample) {
  const std::string clean = sample.clean();
  const std::string latin1 = replaced(clean, "ë", "\xEB");
  const std::string semicolons = replaced(clean, ",", ";");
  const std::string german = replaced(semicolons, "2.5", "2,5");
  std::string capitals = sample.header;
  for (char& letter : capitals) letter = static_cast<char>(std::toupper(letter));
  return {
      {"clean", clean},
      {"a byte-order mark", "\uFEFF" + clean},
      {"Windows-1252", latin1},
      {"UTF-16 with tabs", as_utf16(replaced(replaced(latin1, ",", "\t"), "\n", "\r\n"), false)},
      {"big-endian UTF-16", as_utf16(latin1, true)},
      {"old Mac line ends", replaced(clean, "\n", "\r")},
      {"no last line end", clean.substr(0, clean.size() - 1)},
      {"semicolons", semicolons},
      {"a sep= line", "sep=;\n" + semicolons},
      {"a sep= line with a rare separator", "sep=~\n" + replaced(clean, ",", "~")},
      {"decimal commas", german},
      {"decimal commas between tabs", replaced(german, ";", "\t")},
      {"decimal commas in quotes", replaced(clean, "2.5", "\"2,5\"")},
      {"thousands commas", replaced(clean, "1500", "\"1,500\"")},
      {"thousands points", replaced(german, "1500", "1.500")},
      {"thousands with no-break spaces", replaced(german, "1500", "1\u202F500,00")},
      {"blanks around cells", replaced(replaced(clean, ",", "\u00A0, "), "\n", " \n")},
      {"quotes around all", with_each_row(clean,
                                          [](auto& cells, int) {
                                            for (auto& cell : cells) cell.insert(0, 1, '"') += '"';
                                          })},
      {"a title", "2025 plan, second draft\nExported: 2025-03-01 08:30\n\n" + clean},
      {"a title between separators", "Week 12: capacity, time and weight;;;\n;;;\n" + semicolons},
      {"empty rows", replaced(clean, "\n", "\n\n,,,\n  \n")},
      {"a separator after each row", replaced(clean, "\n", ",\n")},
      {"empty columns on the left", ",," + replaced(clean, "\n", "\n,,")},
      {"reversed columns",
       with_each_row(clean, [](auto& cells, int) { std::reverse(cells.begin(), cells.end()); })},
      {"extra columns", with_each_row(clean,
                                      [](auto& cells, int row) {
                                        cells.insert(cells.begin() + 1,
                                                     row == 0 ? "Notes" : "\"call, then\nwait\"");
                                        cells.emplace_back(row == 0 ? "Price" : "1.234");
                                      })},
      {"capitals", capitals + '\n' + sample.rows},
      {"other titles", sample.other_header + '\n' + sample.rows},
      {"no-break spaces in titles", replaced(sample.other_header, " ", "\u00A0") + '\n' + sample.rows},
      {"a row of units", sample.header + "\n,,(h),(h)\n" + sample.rows},
      {"a footnote", clean + "\nSource: the planning office\n"},
      {"a currency sign", replaced(clean, "1500", "1500 €")},
      {"a totals row", clean + sample.totals},
      {"Markdown",
       "```\n|" + replaced(replaced(sample.header + "\n---,--:\n" + sample.rows, ",", "|"), "\n", "|\n|") +
           "\n```\n"},
  };
}

}  // namespace

TEST_CASE("Each problem's table reads the same however it was saved", "[tables]") {
  for (const TableSample& sample : table_samples) {
    const Json expected = instance_from(sample.problem, sample.fields).data->fields();
    for (const auto& spelling : spellings_of(sample)) {
      INFO(sample.problem << ", " << spelling.first << "\n" << spelling.second);
      CHECK(table_fields(spelling.second) == expected);
    }
  }
}

TEST_CASE("Names in any script come through each problem's table, and back out", "[tables]") {
  for (const TableSample& sample : table_samples) {
    for (const std::string name : {"东京 配送", "Ωμέγα", "مخزن ۱", "🐝", "a,\"b\";\nc", " x ", "=1+1", "'=1",
                                   "-3", "'tis", "Total", "=Total", "007", "%s ##", "# 1", "capacity"}) {
      INFO(sample.problem << ", " << name);
      const NamedInstance instance =
          instance_from(sample.problem, replaced(sample.fields, "\"Zoë\"", Json(name).dump()));
      const std::string csv = instance.data->csv();
      CHECK(table_fields(csv) == instance.data->fields());
      CHECK_THAT(csv, !ContainsSubstring("\n=") && !ContainsSubstring(",=") && !ContainsSubstring("\"="));
    }
  }
}

TEST_CASE("A setting may stand above the header, below the rows, in one row or in an option", "[tables]") {
  const std::string jobs = "name,time,weight,due\nA,1,2,3\nB,4,5,6\n";
  const Json expected = instance_from("batch-delivery", R"("capacity": 2.5, "delivery_cost": 7, "jobs": [
      {"name": "A", "times": [1], "weight": 2, "due": 3}, {"name": "B", "times": [4], "weight": 5, "due": 6}])")
                            .data->fields();
  for (const char* above : {"capacity,2.5\ndelivery cost,7\n", "Capacity:,2.5,,Delivery cost (€),7\n",
                            "# capacity: 2.5\n# delivery_cost = 7\n", "capacity,delivery cost\n2.5,7\n\n"}) {
    INFO(above);
    CHECK(table_fields(above + jobs) == expected);
    CHECK(table_from(above + jobs).warnings.empty());
  }
  CHECK(table_fields("capacity,2.5\n" + jobs + "delivery cost,7\n") == expected);
  CHECK(table_fields("name,time,weight,due,capacity,delivery cost\nA,1,2,3,,7\nB,4,5,6,2.5\n") == expected);
  CHECK(table_fields("capacity,9\n" + jobs, {{"with.capacity", "2.5"}, {"with.delivery_cost", "7"}}) ==
        expected);
  CHECK(table_fields("weights,1,2,0.5\njob,operation,machine,time\n1,1,1,1\n")["weights"] == Json{1, 2, 0.5});
}

TEST_CASE("One time, a weight and a due date mean weighted tardiness", "[tables]") {
  for (const char* header :
       {"p,w,d,customer,size", "duration,weight,deadline,machine,line", "time,weight,due,x,y"}) {
    INFO(header);
    const NamedInstance instance = table_from(std::string(header) + "\n1,2,3,4,5\n");
    CHECK(instance.problem->name == "weighted-tardiness");
    CHECK_THAT(together(instance.warnings), ContainsSubstring("Ignored 2 columns"));
  }
  CHECK(table_fields("No.,Order,p,w,d\n2,B,4,1,6\n1,A,3,2,5\n") ==
        table_fields(",p,w,d\nA,3,2,5\nB,4,1,6\n"));
  CHECK(table_fields("job p w d\n1 3 2 5\n2 4 1 6\n") == table_fields("time,weight,due\n3,2,5\n4,1,6\n"));
}

TEST_CASE("Clock times are minutes", "[tables]") {
  const std::string fleet = "vehicles,1\ncapacity,9\n";
  const Json expected =
      table_fields(fleet + "x,y,demand,ready,due,service\n0,0,0,0,1080,0\n1,1,1,510,810.5,15\n");
  const NamedInstance clocks = table_from(
      fleet + "x,y,demand,opens,closes,service\n0,0,,12:00 AM,18:00,\n1,1,1,08:30,1:30:30 pm,0:15\n");
  CHECK(clocks.data->fields() == expected);
  CHECK_THAT(together(clocks.notes), ContainsSubstring("Clock times are read as minutes"));
  CHECK(table_fields(fleet +
                     "x,y,demand,time window,service\n0,0,0,0:00-18:00,0\n1,1,1,08:30 – 13:30:30,15\n") ==
        expected);
  CHECK_THAT(table_error("time,weight,due\n1,8:30,3\n").what(), ContainsSubstring(R"(not "8:30")"));
  CHECK_THAT(table_error("time,weight,due\n1,1,8:75\n").what(), ContainsSubstring(R"(not "8:75")"));
}

TEST_CASE("The depot is found wherever it stands", "[tables]") {
  const auto depot_x = [](const std::string& rows) {
    return table_fields("vehicles,2\ncapacity,9\ncustomer,x,y,demand,ready,due\n" + rows)["depot"]["x"];
  };
  CHECK(depot_x("2,1,0,0,0,99\n0,7,0,0,0,99\n1,3,0,1,0,99\n") == 7);
  CHECK(depot_x("A,1,0,0,0,99\nDepot,7,0,0,0,99\n") == 7);
  CHECK(depot_x("A,7,0,0,0,99\nB,1,0,0,0,99\n") == 7);
  CHECK(depot_x("A,1,0,2,0,99\nHub,7,0,,,\n") == 7);
}

TEST_CASE("A job shop may have names, gaps, and a column for each machine", "[tables]") {
  const Json expected = table_fields("job,operation,machine,time\nJ2,1,1,3\nJ2,1,2,4\nJ2,2,2,5\nJ10,1,1,6\n");
  CHECK(expected["jobs"][1]["name"] == "J10");
  CHECK(table_fields("job,op,machine,time\nJ10,10,M1,6\nJ2,20,M2,5\nJ2,10,M2,4\nJ2,10,M1,3\n") == expected);
  CHECK(table_fields("job,op,machine,time\nJ2,1.9,0,3\nJ2,1.9,1,4\nJ2,1.10,1,5\nJ10,a,0,6\n") == expected);
  CHECK(table_fields("name,operation,M1,M2\nJ2,cut,3,4\nJ2,bend,X,5\nJ10,cut,6,\n") == expected);
  const NamedInstance named =
      table_from("job,op,machine,time\nJ2,1,Saw,3\nJ2,1,Mill,4\nJ2,2,Mill,5\nJ10,1,Saw,6\n");
  CHECK(named.data->fields() == expected);
  CHECK_THAT(together(named.warnings), ContainsSubstring(R"("Saw" is 1 and "Mill" is 2)"));
}

TEST_CASE("The notes say what was understood, and warn of what was left out", "[tables]") {
  const NamedInstance instance =
      table_from("Plan\nJob;p (h);w;d (days);Colour\nA;1,5;2;3;red\nB;1;1;1;\nTotal;2,5;3;4;\n");
  CHECK_THAT(together(instance.notes), ContainsSubstring("semicolons") && ContainsSubstring("1,5 is 1.5") &&
                                           ContainsSubstring("\"p (h)\" as time") &&
                                           ContainsSubstring("\"Plan\""));
  CHECK(instance.warnings ==
        std::vector<std::string>{
            "Skipped the totals in row 5.", R"(Ignored 1 column: "Colour".)",
            "The titles give times in days and hours, but nothing is converted: all need the same unit."});
}

}  // namespace swarmlab::testing
