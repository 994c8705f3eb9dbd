#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <cmath>

#include "engine/core/random.hpp"
#include "engine/picture/contours.hpp"

namespace swarmlab::testing {
namespace {

/// x² + y² from −2 to 2.
HeatMap bowl_map() {
  HeatMap map{{"x", -2, 2}, {"y", -2, 2}, {.columns = 41, .smooth = true}, {"Cost", {1, 3, 6}}};
  for (int row = -20; row <= 20; ++row) {
    for (int column = -20; column <= 20; ++column)
      map.grid.values.push_back((row * row + column * column) / 100.0);
  }
  map.lines = contours_of(map.grid, map.shading.levels);
  return map;
}

struct DrawnMap {
  Drawing shapes;
  Box plot;

  explicit DrawnMap(const HeatMap& map, const View& view = {{0, 0, 400, 300}}) {
    Pen pen;
    plot = draw(pen, map, view);
    shapes = pen.take();
  }

  /// The opacity of a role's boxes together, at shares of the plot from its bottom left.
  float colour_at(float x, float y, Role role = Role::accent) const {
    const Point point{plot.left + x * plot.width(), plot.bottom - y * plot.height()};
    float clear = 1;
    for (const Shape& shape : shapes) {
      if (shape.kind != Shape::Kind::box || shape.ink.role != role) continue;
      const Box box{shape.points[0].x, shape.points[0].y, shape.points[1].x, shape.points[1].y};
      if (box.contains(point)) clear *= 1 - shape.ink.opacity;
    }
    return 1 - clear;
  }

  bool says(const std::string& words) const {
    return std::any_of(shapes.begin(), shapes.end(), [&](const Shape& shape) { return shape.text == words; });
  }
};

}  // namespace

TEST_CASE("A bowl's contours are circles, open only where they leave the map", "[heat]") {
  const HeatMap map = bowl_map();
  for (const double level : {1.0, 3.0, 6.0}) {
    const std::vector<HeatMap::Line> lines = contours_of(map.grid, {level});
    REQUIRE(lines.size() == (level < 4 ? 1 : 4));
    for (const HeatMap::Line& line : lines) {
      CHECK((line[0] == line[line.size() - 2] && line[1] == line.back()) == (level < 4));
      for (std::size_t at = 0; at < line.size(); at += 2) {
        REQUIRE(std::hypot(4 * line[at] - 2, 4 * line[at + 1] - 2) ==
                Catch::Approx(std::sqrt(level)).margin(0.005));
      }
    }
  }
}

TEST_CASE("Levels are round, ascend, and give few values a shade each", "[heat]") {
  CHECK(levels_of({18, 18, 23, NAN, 131}, 10) == std::vector<double>{20, 100});
  CHECK(levels_of({7, 7}, 10).empty());
  CHECK(levels_of({}, 10).empty());
  Random random(3);
  for (const double range : {1e-9, 1.0, 1e90}) {
    std::vector<double> values(500);
    for (double& value : values) value = random.between(-range, range);
    const std::vector<double> levels = levels_of(values, 10);
    CHECK(levels.size() == 9);
    CHECK(std::adjacent_find(levels.begin(), levels.end(), std::greater_equal()) == levels.end());
  }
}

TEST_CASE("Plateau edges run between different cells only", "[heat]") {
  const HeatMap::Grid grid{2, {1, 2, 1, NAN}};
  CHECK(plateau_edges(grid) == std::vector<HeatMap::Line>{{0.5, 0, 0.5, 1}, {0.5, 0.5, 1, 0.5}});
}

TEST_CASE("Merged cells show what single cells show, in fewer shapes", "[heat]") {
  HeatMap merged{{"a"}, {"b"}, {12}, {"Cost", {1, 2}}};
  Random random(5);
  for (int cell = 0; cell < 120; ++cell)
    merged.grid.values.push_back(random.below(4) == 0 ? random.below(3) : 0);
  merged.grid.values[13] = NAN;
  HeatMap single = merged;
  single.grid.tooltips.assign(120, "A cell");
  const DrawnMap few(merged);
  const DrawnMap many(single);
  CHECK(few.shapes.size() < many.shapes.size() - 40);
  for (int row = 0; row < 10; ++row) {
    for (int column = 0; column < 12; ++column) {
      const Point at{(static_cast<float>(column) + 0.5F) / 12, (static_cast<float>(row) + 0.5F) / 10};
      REQUIRE(few.colour_at(at.x, at.y) == many.colour_at(at.x, at.y));
      REQUIRE((few.colour_at(at.x, at.y, Role::fault) > 0) == (row == 1 && column == 1));
    }
  }
  CHECK(few.says("infeasible"));
}

TEST_CASE("A surface is deepest where it is lowest, also when zoomed in", "[heat]") {
  const DrawnMap whole(bowl_map());
  CHECK(whole.plot.width() == Catch::Approx(whole.plot.height()).margin(1));
  CHECK(whole.colour_at(0.5F, 0.5F) > whole.colour_at(0.85F, 0.5F));
  CHECK(whole.colour_at(0.85F, 0.5F) > whole.colour_at(0.98F, 0.98F));
  const DrawnMap corner(bowl_map(), {{0, 0, 400, 300}, {0.5, 0, 1, 0.5}});
  CHECK(corner.colour_at(0.02F, 0.02F) == Catch::Approx(whole.colour_at(0.5F, 0.5F)));
  CHECK(corner.colour_at(0.96F, 0.96F) == Catch::Approx(whole.colour_at(0.98F, 0.98F)));
  for (const Shape& shape : corner.shapes) {
    if (shape.ink.role != Role::accent || shape.kind != Shape::Kind::path) continue;
    for (const Point point : shape.points) REQUIRE(corner.plot.inset(-0.1F, -0.1F).contains(point));
  }
}

TEST_CASE("A few labelled cells carry their texts, unless one does not fit", "[heat]") {
  const HeatMap map{{"Inertia", 0, 1, {"0.4", "0.9"}},
                    {"Pull", 0, 1, {"2"}},
                    {.columns = 2, .values = {5, 1234567}, .texts = {"five", "1,234,567"}},
                    {"Mean", {10}}};
  const DrawnMap roomy(map);
  for (const char* words : {"Inertia", "Pull", "0.4", "0.9", "2", "five", "Mean", "10"})
    CHECK(roomy.says(words));
  CHECK_FALSE(DrawnMap(map, {{0, 0, 170, 150}}).says("five"));
}

}  // namespace swarmlab::testing
