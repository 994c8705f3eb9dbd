#include "engine/core/key_views.hpp"

#include <cmath>
#include <set>

#include "tests/support/support.hpp"

namespace swarmlab::testing {

TEST_CASE("A slice holds the decoder's costs, on plateaus", "[keys]") {
  const Study study(built_in("tardiness-6"), "pso");
  const Run run = finished(study, 2);
  const Crowd crowd = run.search().crowd();
  const Decoder decoder = study.instance.data->decoder();
  const auto map = std::get<HeatMap>(slice_view(decoder, crowd, 2, 4, 1).chart);
  std::vector<double> keys((*crowd.keys)[2].begin(), (*crowd.keys)[2].end());
  CHECK(map.swarm.chosen.value().at.x == keys[4]);
  CHECK(map.swarm.chosen.value().at.y == keys[1]);
  Plan plan;
  for (int row = 0; row < map.grid.rows(); row += 5) {
    for (int column = 1; column < map.grid.columns; column += 5) {
      keys[4] = map.x.low + (map.x.high - map.x.low) * (column + 0.5) / map.grid.columns;
      keys[1] = map.y.low + (map.y.high - map.y.low) * (row + 0.5) / map.grid.rows();
      REQUIRE(map.grid.at(column, row) == decoder.evaluate(keys, plan).objective);
    }
  }
  // Two jobs can take 5 × 6 places among four others.
  const std::set<double> plateaus(map.grid.values.begin(), map.grid.values.end());
  CHECK(plateaus.size() > 5);
  CHECK(plateaus.size() <= 30);
  CHECK_FALSE(map.lines.empty());
}

TEST_CASE("A slice tells infeasible cells apart, and is coarser for a slow decoder", "[keys]") {
  const Study study(built_in("sphere"), "pso");
  const Run run = finished(study, 0);
  Decoder decoder = study.instance.data->decoder();
  const auto slice = [&] {
    return std::get<HeatMap>(slice_view(decoder, run.search().crowd(), 0, 0, 0).chart);
  };
  double limit = 4;
  decoder.cost = [&limit, plain = decoder.cost](const Plan& plan) {
    return Cost{plain(plan).objective, std::max(0.0, plain(plan).objective - limit)};
  };
  const std::vector<double> values = slice().grid.values;
  CHECK(std::any_of(values.begin(), values.end(), [](double value) { return std::isnan(value); }));
  CHECK(std::none_of(values.begin(), values.end(), [](double value) { return value > 4; }));
  limit = -1;
  CHECK(slice().shading.title == "Infeasible by");
  decoder.work = 1'000'000;
  CHECK(slice().grid.values.size() <= 15);
}

TEST_CASE("The key map shows the first member on top, and always the chosen one", "[keys]") {
  const Study small(built_in("tardiness-6"), "pso");
  const Run few = finished(small, 1);
  const auto map = std::get<HeatMap>(key_map(small.instance.data->decoder(), few.search().crowd(), 0).chart);
  REQUIRE(map.grid.tooltips.size() == 48);
  CHECK(map.grid.at(3, 7) == (*few.search().crowd().keys)[0][3]);

  const Study large(built_in("tardiness-100"), "pso");
  const Run many = finished(large, 0);
  const auto binned =
      std::get<HeatMap>(key_map(large.instance.data->decoder(), many.search().crowd(), 776).chart);
  CHECK(binned.grid.values.size() <= 3000);
  const auto row = static_cast<int>(binned.outline.value().low.y);
  CHECK(binned.y.labels[row] == "777");
  CHECK(binned.grid.at(99, row) == (*many.search().crowd().keys)[776][99]);
}

TEST_CASE("Both views of the keys fit an exhibit, for every algorithm", "[keys]") {
  for_each_algorithm([](const Study& study) {
    const Run run = finished(study, 1);
    const Decoder decoder = study.instance.data->decoder();
    Pen pen;
    draw(pen, slice_view(decoder, run.search().crowd(), 1, 0, 1), {{0, 0, 300, 190}});
    draw(pen, key_map(decoder, run.search().crowd(), 1), {{0, 0, 300, 190}});
    const Drawing shapes = pen.take();
    CHECK(shapes.size() > 20);
    CHECK(std::all_of(shapes.begin(), shapes.end(), [](const Shape& shape) {
      return std::all_of(shape.points.begin(), shape.points.end(), [](Point at) {
        return Box{0, 0, 301, 191}.contains(at);
      });
    }));
  });
}

}  // namespace swarmlab::testing
