#include <catch2/catch_test_macros.hpp>
#include <cmath>

#include "engine/picture/axis.hpp"
#include "engine/picture/label_room.hpp"
#include "engine/picture/lanes.hpp"
#include "engine/picture/svg.hpp"

namespace swarmlab::testing {

TEST_CASE("Users' text stays text in an SVG", "[picture]") {
  Pen pen;
  pen.text({0, 0}, "<b>R&D</b>\x01\xEF\xBF\xBF", {Role::text}).about(0, "]]></title>");
  const std::string svg = svg_of(pen.take(), 100, 100);
  CHECK(svg.find("<title>]]&gt;&lt;/title&gt;</title>&lt;b&gt;R&amp;D&lt;/b&gt;��</text>") !=
        std::string::npos);
}

TEST_CASE("Ticks are round, and keep their distance", "[picture]") {
  std::vector<std::string> labels;
  for (const Tick& tick : ticks_of({-700, 4200, 0, 500}, 80)) labels.push_back(tick.label);
  CHECK(labels == std::vector<std::string>{"0", "1,000", "2,000", "3,000", "4,000"});
  CHECK(ticks_of({0, 2, 0, 1000}, 50, 1).size() == 3);
  CHECK(ticks_of({5, 5, 0, 1000}, 50).empty());
}

TEST_CASE("A range is rounded outwards, and to 0 where that is near", "[picture]") {
  const auto ends = [](ValueRange range) { return std::pair(range.low, range.high); };
  CHECK(ends(ValueRange{103, 187}.rounded(10, 1)) == std::pair(100.0, 190.0));
  CHECK(ends(ValueRange{30, 187}.rounded(10, 1)) == std::pair(0.0, 200.0));
  CHECK(ends(ValueRange{100, 100}.rounded(10, 3)) == std::pair(100.0, 130.0));
}

TEST_CASE("A segment is cut to the part in a box", "[picture]") {
  const Box box{0, 0, 10, 10};
  const auto [from, to] = box.clip({-10, 0}, {30, 20}).value_or(std::pair<Point, Point>{});
  CHECK(std::vector{from.x, from.y, to.x, to.y} == std::vector<float>{0, 5, 10, 10});
  CHECK(!box.clip({-5, 2}, {2, -5}));
  CHECK(!box.clip({11, 0}, {11, 10}));
}

TEST_CASE("A label covers nothing unless it insists", "[picture]") {
  LabelRoom room({0, 0, 100, 12});
  CHECK(room.beside({50, 6}, 30, 5, false).value_or(Box{}).left == 55);
  CHECK(room.beside({50, 6}, 30, 5, false).value_or(Box{}).right == 45);
  CHECK(!room.beside({50, 6}, 30, 5, false));
  CHECK(room.beside({50, 6}, 30, 5, true));
}

TEST_CASE("Stretches take the fewest lanes in which none overlap", "[picture]") {
  const Lanes lanes = pack_lanes({{4, 9}, {0, 5}, {5, 7}, {9, 12}});
  CHECK(lanes.count == 2);
  CHECK(lanes.of == std::vector{1, 0, 0, 0});
}

TEST_CASE("Text is cut or wrapped to its room", "[picture]") {
  const Pen pen;
  const std::string words = "a rather long name for a job";
  CHECK(pen.fitted(words, 1000) == words);
  CHECK(pen.fitted(words, 60).ends_with("…"));
  CHECK(pen.width(pen.fitted(words, 60)) <= 60);
  for (const std::string& line : pen.wrapped(words, 80)) CHECK(pen.width(line) <= 80);
}

TEST_CASE("A chart of nothing but zeros has finite shapes", "[picture]") {
  Pen pen;
  draw(pen, Gantt{"Time", 0, {{.label = "Machine", .bars = {{0, 0, 0, 0, "A"}}}}}, {{0, 0, 600, 200}});
  draw(pen, Plot{"x", "y", 1, false, {{Plot::Style::line, "flat", {}, {0, 1}, {0, 0}}}}, {{0, 0, 600, 200}});
  const Drawing drawing = pen.take();
  CHECK(!drawing.empty());
  for (const Shape& shape : drawing) {
    for (const Point point : shape.points) REQUIRE((std::isfinite(point.x) && std::isfinite(point.y)));
  }
}

}  // namespace swarmlab::testing
