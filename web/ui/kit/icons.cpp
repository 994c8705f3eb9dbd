#include "web/ui/kit/icons.hpp"

namespace swarmlab::web {

void draw_icon(Pen& pen, Icon icon, Point centre, Ink ink) {
  const float flip = icon == Icon::step_back || icon == Icon::restart || icon == Icon::left ? -1 : 1;
  const auto placed = [&](std::vector<Point> points) {
    for (Point& point : points) point = {centre.x + flip * point.x, centre.y + point.y};
    return points;
  };
  const auto line = [&](std::vector<Point> points) { pen.path(placed(std::move(points)), ink, 1.7F); };
  const auto wedge = [&](float from, float to, float half) {
    pen.polygon(placed({{from, -half}, {to, 0}, {from, half}}), ink);
  };
  const auto bar = [&](float x, float stroke) { pen.path(placed({{x, -5.5F}, {x, 5.5F}}), ink, stroke); };
  switch (icon) {
    case Icon::none: break;
    case Icon::play: wedge(-4.5F, 6.5F, 6.5F); break;
    case Icon::pause: bar(-3, 3), bar(3, 3); break;
    case Icon::step:
    case Icon::step_back: wedge(-5, 3.5F, 5.5F), bar(4.5F, 2); break;
    case Icon::skip:
    case Icon::restart: wedge(-7, -0.5F, 5), wedge(-1, 5.5F, 5), bar(6, 2); break;
    case Icon::left:
    case Icon::right: line({{-2.5F, -5}, {2.5F, 0}, {-2.5F, 5}}); break;
    case Icon::down: line({{-4.5F, -2}, {0, 2.5F}, {4.5F, -2}}); break;
    case Icon::plus: line({{0, -5}, {0, 5}}); [[fallthrough]];
    case Icon::minus: line({{-5, 0}, {5, 0}}); break;
    case Icon::close: line({{-4.5F, -4.5F}, {4.5F, 4.5F}}), line({{-4.5F, 4.5F}, {4.5F, -4.5F}}); break;
    case Icon::tick: line({{-5, 0}, {-1.5F, 3.5F}, {5, -4}}); break;
    case Icon::enlarge: line({{0, -5}, {5, -5}, {5, 0}}), line({{0, 5}, {-5, 5}, {-5, 0}}); break;
    case Icon::shrink:
      line({{1.5F, -6.5F}, {1.5F, -1.5F}, {6.5F, -1.5F}}),
          line({{-1.5F, 6.5F}, {-1.5F, 1.5F}, {-6.5F, 1.5F}});
      break;
    case Icon::more:
      for (const float x : {-5.5F, 0.0F, 5.5F}) pen.disc({centre.x + x, centre.y}, 1.7F, ink);
      break;
  }
}

}  // namespace swarmlab::web
