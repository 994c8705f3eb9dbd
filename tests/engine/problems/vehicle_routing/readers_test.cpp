#include "tests/engine/problems/vehicle_routing/networks.hpp"

namespace swarmlab::vehicle_routing {
namespace {

using testing::ContainsSubstring;

const std::string solomon_rows = "0 0 0 0 0 100 0\n1 2 3 4 10 50 5\n2 -6 1 3 0 60 5\n";
const std::string solomon_text =
    "T1\n\nVEHICLE\nNUMBER CAPACITY\n 2 10\n\nCUSTOMER\nCUST NO. XCOORD. YCOORD. DEMAND READY DUE SERVICE\n" +
    solomon_rows;
const std::string vrplib_text =
    "NAME : T1\nTYPE : VRPTW\nDIMENSION: 3\nVEHICLES : 2\nCAPACITY : 10\nSERVICE_TIME : 5\n"
    "EDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 2 3\n3 -6 1\nDEMAND_SECTION\n1 0\n2 4\n3 3\n"
    "TIME_WINDOW_SECTION\n1 0 100\n2 10 50\n3 0 60\nDEPOT_SECTION\n1\n-1\nEOF\n";

std::string edited(std::string text, const std::string& from, const std::string& to) {
  return text.replace(text.find(from), from.size(), to);
}

Json fields_read(const std::string& text, const ReadOptions& options = {}) {
  return read_instance(text, "t.txt", options).data->fields();
}

std::string read_error(const std::string& text) {
  return testing::error_of([&] { fields_read(text); });
}

}  // namespace

TEST_CASE("Solomon's layout and VRPLIB give the same instance, with truncated distances", "[routing]") {
  const Json expected = parse_json(R"({"vehicles": 2, "capacity": 10, "speed": 1, "distance": "truncate-1",
      "depot": {"x": 0, "y": 0, "ready": 0, "due": 100},
      "customers": [{"x": 2, "y": 3, "demand": 4, "ready": 10, "due": 50, "service": 5},
                    {"x": -6, "y": 1, "demand": 3, "ready": 0, "due": 60, "service": 5}]})");
  CHECK(fields_read(solomon_text) == expected);
  CHECK(fields_read("T1\n2 10\n" + solomon_rows) == expected);
  CHECK(fields_read(vrplib_text) == expected);
  const std::string no_capacity = edited(vrplib_text, "CAPACITY : 10\n", "");
  CHECK(fields_read(edited(no_capacity, "DEPOT_SECTION", "CAPACITY : 10\nDEPOT_SECTION")) == expected);
  CHECK_THAT(read_instance(edited(no_capacity, "EOF", "CAPACITY : 10"), "t.txt").warnings.at(0),
             ContainsSubstring("CAPACITY on line 22 comes after a data section"));
  CHECK(fields_read(solomon_rows, {.with = {{"vehicles", "2"}, {"capacity", "10"}}}) == expected);
  CHECK(fields_read(no_capacity, {.with = {{"capacity", "10"}}}) == expected);
  CHECK(fields_read(edited(vrplib_text, "2 4\n3 3\n", "3 3\n2 4\n")) == expected);
  CHECK(fields_read(edited(edited(vrplib_text, "SERVICE_TIME : 5\n", ""), "EOF",
                           "SERVICE_TIME_SECTION\n1 0\n2 5\n3 5")) == expected);
}

TEST_CASE("Reading options apply before a routing file's numbers are judged", "[routing]") {
  const std::string heavy = edited(solomon_text, "-6 1 3", "-6 1 30");
  CHECK_THAT(read_error(heavy), ContainsSubstring("t.txt: line 11, customer 2: its demand of 30"));
  CHECK_THAT(read_error(edited(vrplib_text, "3 3\n", "3 30\n")),
             ContainsSubstring("line 15, customer 2: its demand"));
  CHECK_THAT(read_error(edited(vrplib_text, "10 50", "50 10")),
             ContainsSubstring("line 18, customer 1: its window"));
  CHECK(fields_read(heavy, {.customers = 1})["customers"].size() == 1);
  CHECK(fields_read(heavy, {.with = {{"capacity", "30"}, {"distance", "round"}}})["distance"] == "round");
}

TEST_CASE("A damaged Solomon file is refused by its line", "[routing]") {
  const auto error = [](const char* from, const char* to) {
    return read_error(edited(solomon_text, from, to));
  };
  CHECK_THAT(error("0 60 5", "0 60"), ContainsSubstring("line 11: expected 7 numbers"));
  CHECK_THAT(error("10 50", "1O 50"), ContainsSubstring("line 10: \"1O\" is not a number"));
  CHECK_THAT(error("1 2 3 4 10 50 5\n", ""),
             ContainsSubstring("line 10: expected row number 1, but found 2"));
  CHECK_THAT(error("0 0 0 0 0 100 0\n", ""), ContainsSubstring("line 9: the first row must be the depot"));
  CHECK_THAT(error(" 2 10", " 10"), ContainsSubstring("line 5: expected 2 numbers (vehicles and capacity)"));
  CHECK_THAT(error(solomon_rows.c_str(), ""), ContainsSubstring("ends before its first customer"));
}

TEST_CASE("What a VRPLIB file says is honoured or refused, never dropped", "[routing]") {
  const auto error = [](const char* from, const char* to) {
    return read_error(edited(vrplib_text, from, to));
  };
  CHECK_THAT(error("VRPTW", "CVRP"), ContainsSubstring("line 2: TYPE must be VRPTW or CVRPTW"));
  CHECK_THAT(error("EUC_2D", "EXPLICIT"), ContainsSubstring("line 7: EDGE_WEIGHT_TYPE must be"));
  CHECK_THAT(error("EOF", "DISTANCE : 40"), ContainsSubstring("line 23: \"DISTANCE\""));
  CHECK_THAT(error("EOF", "CAPACITY : 40"), ContainsSubstring("CAPACITY is given twice"));
  CHECK_THAT(error("1\n-1", "1\n2\n-1"), ContainsSubstring("line 22: this is a second depot"));
  CHECK_THAT(error("2 4\n", ""), ContainsSubstring("DEMAND_SECTION has no row for node 2"));
  CHECK_THAT(error("DIMENSION: 3", "DIMENSION: 2"), ContainsSubstring("line 11: with a DIMENSION of 2"));
  CHECK_THAT(error("CAPACITY : 10\n", ""), ContainsSubstring(R"(does not give "capacity")"));
}

TEST_CASE("Any cut of a routing file reads or is refused with a message", "[routing]") {
  int refused = 0;
  for (const std::string& text : {solomon_text, vrplib_text}) {
    for (std::size_t length = 0; length < text.size(); ++length) {
      refused += read_error(text.substr(0, length)).starts_with("t.txt: ") ? 1 : 0;
    }
  }
  CHECK(refused > 280);
}

TEST_CASE("A list of routes is checked at its stated cost", "[routing]") {
  const NamedInstance instance = read_instance(solomon_text, "t.txt");
  const Verdict verdict = check_result(instance, "Route #1: 1 2\r\nCost 17.8\r\n");
  CHECK(verdict.feasible());
  CHECK(verdict.objective == 17.8);
  CHECK(verdict.misstatement.empty());
  CHECK(instance.problem->write_solution(
            parse_json(R"({"objective": 19.2, "solution": {"routes": [[2], [1]]}})")) ==
        "Route #1: 2\nRoute #2: 1\nCost 19.2\n");
  CHECK(check_result(instance, "Instance name : T1\nSolution\nRoute 1 : 1\nRoute 2 : 2\n").objective == 19.2);
  CHECK_FALSE(check_result(instance, "Route #1: 1 2\nCost: 17\n").misstatement.empty());
  CHECK_THAT(testing::error_of([&] { check_result(instance, "Route #1: 1\n2\n"); }),
             ContainsSubstring("line 2"));
}

}  // namespace swarmlab::vehicle_routing
