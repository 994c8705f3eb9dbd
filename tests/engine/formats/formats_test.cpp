#include "engine/formats/encoding.hpp"
#include "engine/formats/number_list.hpp"
#include "engine/formats/numbers.hpp"
#include "engine/formats/text.hpp"
#include "tests/support/support.hpp"

namespace swarmlab::testing {

using std::string_literals::operator""s;  // NOLINT(misc-unused-using-decls)

TEST_CASE("Every common encoding and line end decodes to the same text", "[formats]") {
  const std::string text = "é€\n1\n";
  CHECK(decode_text("é€\r\n1\r\n") == text);
  CHECK(decode_text("é€\r1\r\x1A") == text);
  CHECK(decode_text("\xEF\xBB\xBF" + text) == text);
  CHECK(decode_text("\xE9\x80\n1\n") == text);
  CHECK(decode_text("\xFF\xFE\xE9\0\xAC\x20\n\0\x31\0\n\0"s) == text);
  CHECK(decode_text("\xFE\xFF\0\xE9\x20\xAC\0\n\0\x31\0\n"s) == text);
  CHECK(decode_text("{\0}\0"s) == "{}");
  CHECK(decode_text("\xFF\xFE\x3D\xD8\x1D\xDC") == "🐝");
}

TEST_CASE("What is not text is refused", "[formats]") {
  const auto refusal = [](const std::string& bytes) { return error_of([&] { decode_text(bytes); }); };
  CHECK(refusal("") == "the file is empty");
  CHECK(refusal("\xEF\xBB\xBF \r\n") == "the file is empty");
  CHECK_THAT(refusal("PK\3\4\0\0\0"s), ContainsSubstring("save the sheet as CSV"));
  CHECK_THAT(refusal("one\ntwo\0"s), ContainsSubstring("line 2") && ContainsSubstring("binary file"));
  CHECK_THAT(refusal("\xFF\xFE\x31"), ContainsSubstring("cut off"));
  CHECK_THAT(refusal(std::string(file_size_limit + 1, '1')), ContainsSubstring("32 MB"));
}

TEST_CASE("Users' text cannot steer a terminal or a spreadsheet", "[formats]") {
  CHECK(printable("a\x1B[2J\nb\xC2\x9B\xFF\x7F") == "a�[2J b���");
  CHECK(printable("\xC2\xA0é~") == "\xC2\xA0é~");
  CHECK(printable("ééé", 2) == "éé…");
  CHECK(csv_cell("plain") == "plain");
  CHECK(csv_cell("=1+1") == "'=1+1");
  CHECK(csv_cell("a,\"b\"") == R"("a,""b""")");
}

TEST_CASE("Only finite decimal numbers are numbers", "[formats]") {
  CHECK(parse_number("-1.5e2") == -150);
  CHECK(parse_number("+.5") == 0.5);
  for (const char* text : {"", "-", "1e", "1,5", "1.2.3", " 1", "nan", "inf", "0x10", "1e999"}) {
    INFO(text);
    CHECK(!parse_number(text));
  }
  CHECK(parse_integer("n", "1e3", 0, 1000) == 1000);
  CHECK(error_of([] { parse_integer("n", "1e30", 0, 1000); }) ==
        R"(n must be a whole number from 0 to 1,000, not "1e30")");
}

TEST_CASE("Numbers are written exactly for files and briefly for people", "[formats]") {
  for (const double value : {0.1 + 0.2, 1e-300, largest_exact_integer}) {
    CHECK(parse_number(exact_text(value)) == value);
  }
  CHECK(readable(-1234567.891) == "-1,234,567.89");
  CHECK(readable(999.999) == "1,000");
  CHECK(readable(100, 0) == "100");
  CHECK(readable(3e-7) == "3e-07");
  CHECK(readable(infinity) == "–");
  CHECK(signed_text(-1.2) == "−1.20");
  CHECK(signed_text(310'000) == "+3.1e5");
  CHECK(counted(1, "job") == "1 job");
  CHECK(counted(2000, "job") == "2,000 jobs");
}

TEST_CASE("A list of numbers knows its lines", "[formats]") {
  const auto numbers = read_number_list(
      " 1\t2\n\n3\xC2\xA0"
      "4");
  REQUIRE(numbers.size() == 4);
  CHECK((numbers[2].line == 3 && numbers[2].starts_line && !numbers[3].starts_line));
  CHECK(error_of([] { read_number_list("1\n2 x"); }) == R"(line 2: "x" is not a number)");
}

TEST_CASE("JSON is parsed strictly, and an error names its place", "[formats]") {
  const auto refusal = [](const std::string& text) { return error_of([&] { parse_json(text); }); };
  CHECK_THAT(refusal("{\n \"a\": [1,]\n}"), ContainsSubstring("line 2, column 10: not valid JSON"));
  CHECK_THAT(refusal("[1e999]"), ContainsSubstring("line 1") && ContainsSubstring("overflow"));
  CHECK(refusal(R"({"jobs": [{}, {"a": 1, "a": 2}]})") == R"("jobs", entry 2: "a" is given twice)");
  CHECK(refusal(std::string(32, '[') + std::string(32, ']')) == "no error");
  CHECK(refusal(std::string(100'000, '[')) == "the JSON is nested more than 32 levels deep");
}

TEST_CASE("A file of a newer version asks for a newer program", "[formats]") {
  const Json document{{"format", "swarmlab-instance"}, {"version", 2}};
  CHECK_THAT(error_of([&] { require_format(Field(document), "swarmlab-instance", 1); }),
             ContainsSubstring("2 needs a newer Swarmlab"));
}

}  // namespace swarmlab::testing
