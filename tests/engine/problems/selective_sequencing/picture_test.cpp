#include "engine/picture/svg.hpp"
#include "tests/engine/problems/selective_sequencing/shops.hpp"

namespace swarmlab::selective_sequencing {
namespace {

Drawing drawn_at(const Pane& pane, const Box& area) {
  Pen pen;
  draw(pen, pane, {area});
  return pen.take();
}

std::vector<Box> text_boxes(const Drawing& drawing) {
  std::vector<Box> boxes;
  for (const Shape& shape : drawing) {
    if (shape.kind != Shape::Kind::text || shape.text.empty()) continue;
    const float width = estimated_width(shape.text, shape.type);
    const float left = shape.points[0].x - width * static_cast<float>(shape.anchor) / 2;
    boxes.push_back({left, shape.points[0].y - 5, left + width, shape.points[0].y + 5});
  }
  return boxes;
}

}  // namespace

TEST_CASE("Each job is drawn once, on the machine or among those left out", "[selective]") {
  const NamedInstance instance = testing::built_in("selective-7");
  const Picture picture = instance.data->picture(jobs_numbered({1, 4, 5, 6}), {});
  const auto& rows = std::get<Gantt>(picture.panes[0].chart).rows;
  Plan selected;
  Plan left_out;
  for (const Gantt::Row& row : rows) {
    for (const Gantt::Bar& bar : row.bars) {
      if (bar.item != no_item) (&row == &rows.front() ? selected : left_out).push_back(bar.item);
    }
  }
  CHECK(selected == jobs_numbered({1, 4, 5, 6}));
  CHECK(sorted(left_out) == jobs_numbered({2, 3, 7}));
  CHECK(rows.front().bars.back().end == 24);
  CHECK(std::get<Gantt>(instance.data->picture({}, {}).panes[0].chart).rows.size() == rows.size());
}

TEST_CASE("The picture names every broken limit", "[selective]") {
  const Picture picture = testing::built_in("selective-7").data->picture(jobs_numbered({1, 2, 3, 4, 7}), {});
  using testing::ContainsSubstring;
  CHECK_THAT(svg_of(picture, ""), ContainsSubstring("too late<") && ContainsSubstring(">8 over<") &&
                                      ContainsSubstring(">6 short<"));
}

TEST_CASE("The gauges' texts stay apart and in sight at every size", "[selective]") {
  for (const char* name : {"selective-7", "selective-tight-200"}) {
    const NamedInstance instance = testing::built_in(name);
    const Plan plan = testing::finished(Study(instance, "pso-avns"), 0).progress().best.plan;
    const Picture picture = instance.data->picture(plan, {});
    for (const Box& area : {Box{0, 0, 340, 150}, Box{0, 0, 300, 270}, Box{0, 0, 350, 370}}) {
      const std::vector<Box> boxes = text_boxes(drawn_at(picture.panes[1], area));
      REQUIRE(boxes.size() > 8);
      for (std::size_t index = 0; index < boxes.size(); ++index) {
        const Box& box = boxes[index];
        REQUIRE((box.left > -0.1F && box.right < area.right + 0.1F && box.bottom <= area.bottom));
        REQUIRE(std::none_of(boxes.begin(), boxes.begin() + index,
                             [&](const Box& other) { return other.overlaps(box); }));
      }
    }
  }
}

}  // namespace swarmlab::selective_sequencing
