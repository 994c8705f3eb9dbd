#include <catch2/catch_test_macros.hpp>
#include <cmath>

#include "engine/picture/axis.hpp"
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
