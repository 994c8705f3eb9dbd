#include "engine/picture/scatter.hpp"

#include <algorithm>
#include <cmath>

#include "engine/picture/axis.hpp"
#include "engine/picture/label_room.hpp"

namespace swarmlab {
namespace {

class ScatterLayout {
 public:
  ScatterLayout(Pen& pen, const Scatter& scatter, const Box& area)
      : pen_(pen), scatter_(scatter), area_(area) {
    const float legend =
        line * ((scatter.label_legend.empty() ? 0 : 1) + (scatter.star_legend.empty() ? 0 : 1));
    axes_ = {area.left, area.top + 22, area.right - 8, area.bottom - 38 - legend};
    y_ = fitted_scale(&Scatter::Dot::y, axes_.bottom, axes_.top);
    float gutter = 18;
    for (const Tick& tick : y_ticks()) gutter = std::max(gutter, pen.width(tick.label, small));
    axes_.left += std::min(gutter + 8, area.width() / 2);
    x_ = fitted_scale(&Scatter::Dot::x, axes_.left, axes_.right);
    room_ = LabelRoom({axes_.left, axes_.top - 6, area.right, axes_.bottom});
  }

  Box draw() {
    draw_axes();
    draw_legend();
    for (const auto& dot : scatter_.dots) room_.take(box_around(dot));
    // The star lies on top, and is the first to find room for its label.
    for (const bool starred : {false, true}) {
      for (const auto& dot : scatter_.dots) {
        if (dot.starred == starred) draw_dot(dot);
        if (dot.starred != starred) draw_label(dot);
      }
    }
    return axes_;
  }

 private:
  static constexpr Type small{12};
  static constexpr Type strong{13, true};
  static constexpr float line = 16;

  static float radius_of(const Scatter::Dot& dot) { return dot.starred ? 11 : 6.5F; }

  Scale fitted_scale(double Scatter::Dot::*axis, float first, float last) const {
    if (scatter_.dots.empty()) return {0, 1, first, last};
    ValueRange range;
    for (const auto& dot : scatter_.dots) range.cover(dot.*axis);
    const double margin = std::max(
        {0.18 * (range.high - range.low), 1.3 * scatter_.finest, 0.005 * std::abs(range.high), 1e-5});
    return {range.low - margin, range.high + margin, first, last};
  }

  std::vector<Tick> y_ticks() const { return ticks_of(y_, 26, scatter_.finest); }

  void draw_axes() {
    const auto title = [&](Point at, const std::string& words) {
      pen_.text(at, pen_.fitted(words, area_.width(), small), {Role::muted}, small,
                at.x == area_.left ? Anchor::left : Anchor::right);
    };
    title({area_.left, area_.top + 8}, scatter_.y_title);
    title({area_.right, axes_.bottom + 28}, scatter_.x_title);
    pen_.path({{axes_.left, axes_.top}, {axes_.left, axes_.bottom}, {axes_.right, axes_.bottom}},
              {Role::muted});
    if (scatter_.dots.empty()) return;
    for (const Tick& tick : y_ticks()) {
      const float y = y_(tick.value);
      pen_.path({{axes_.left, y}, {axes_.right, y}}, {Role::grid});
      pen_.text({axes_.left - 7, y}, tick.label, {Role::muted}, small, Anchor::right);
    }
    for (const Tick& tick : close_ticks_of(x_, pen_, small, scatter_.finest)) {
      const float x = x_(tick.value);
      pen_.path({{x, axes_.top}, {x, axes_.bottom}}, {Role::grid});
      if (x + pen_.width(tick.label, small) / 2 > area_.right) continue;
      pen_.text({x, axes_.bottom + 12}, tick.label, {Role::muted}, small, Anchor::centre);
    }
  }

  void draw_legend() {
    Point at{area_.left + 7, area_.bottom - 7};
    const auto explain = [&](const std::string& words) {
      pen_.text({at.x + 13, at.y}, pen_.fitted(words, area_.width() - 20, small), {Role::muted}, small);
      at.y -= line;
    };
    if (!scatter_.star_legend.empty()) {
      pen_.star(at, 7, {Role::best});
      explain(scatter_.star_legend);
    }
    if (!scatter_.label_legend.empty()) {
      pen_.disc(at, 5, {Role::accent});
      explain(scatter_.label_legend);
    }
  }

  Box box_around(const Scatter::Dot& dot) const {
    return Box::around({x_(dot.x), y_(dot.y)}, radius_of(dot), radius_of(dot));
  }

  void draw_dot(const Scatter::Dot& dot) {
    const Point at = box_around(dot).centre();
    const auto offer = [&](Shape& shape, std::string_view part) {
      shape.moving(part, dot.identity).about(no_item, dot.tooltip).opens = dot.opens;
    };
    // The rim parts dots that touch, and is the easier target.
    offer(pen_.disc(at, dot.starred ? 9 : 8, {Role::surface}), "dot rim");
    if (dot.starred) {
      offer(pen_.star(at, radius_of(dot), {Role::best}), "dot star");
    } else {
      offer(pen_.disc(at, radius_of(dot), {Role::accent}), "dot");
    }
  }

  /// Takes the first free place: to the right, above, to the left or below.
  void draw_label(const Scatter::Dot& dot) {
    if (dot.label.empty()) return;
    const Point at = box_around(dot).centre();
    const Point half{pen_.width(dot.label, strong) / 2, 7};
    const Point reach{radius_of(dot) + 3 + half.x, radius_of(dot) + 2 + half.y};
    for (const Point side : {Point{1, 0}, Point{0, -1}, Point{-1, 0}, Point{0, 1}}) {
      const Point centre{at.x + side.x * reach.x, at.y + side.y * reach.y};
      const Box box = Box::around(centre, half.x, half.y);
      if (!room_.is_free(box)) continue;
      room_.take(box.inset(-2, 0));
      pen_.text(centre, dot.label, {Role::text}, strong, Anchor::centre)
          .moving("dot label", dot.identity)
          .about(no_item, dot.tooltip)
          .opens = dot.opens;
      return;
    }
  }

  Pen& pen_;
  const Scatter& scatter_;
  Box area_;
  Box axes_;
  Scale x_;
  Scale y_;
  LabelRoom room_;
};

}  // namespace

Box draw(Pen& pen, const Scatter& scatter, const View& view) {
  return ScatterLayout(pen, scatter, view.area).draw();
}

}  // namespace swarmlab
