#include "engine/picture/gauges.hpp"

#include <algorithm>

#include "engine/formats/numbers.hpp"
#include "engine/picture/axis.hpp"

namespace swarmlab {
namespace {

class GaugesLayout {
 public:
  GaugesLayout(Pen& pen, const Gauges& chart, const View& view) : pen_(pen), chart_(chart), view_(view) {
    float gutter = 0;
    for (const auto& gauge : chart.gauges) gutter = std::max(gutter, pen.width(gauge.label, bold));
    const Box& area = view.area;
    tracks_ = {area.left + std::min(gutter, area.width() / 4) + 8, area.top + line_height,
               area.right - std::min(pen.width(chart.widest_note, bold), area.width() / 3) - 8,
               area.bottom - (chart.most_title.empty() ? 0 : line_height)};
    const auto rows = static_cast<float>(std::max<std::size_t>(chart.gauges.size(), 1));
    pitch_ = std::clamp(tracks_.height() / rows, 0.1F, 64.0F);
  }

  Box draw() {
    draw_heading();
    float labelled_to = view_.area.top;
    for (int row = 0; row < static_cast<int>(chart_.gauges.size()); ++row) {
      const Gauges::Gauge& gauge = chart_.gauges[row];
      const Box track = track_of(row);
      const Scale x{0, gauge.extent > 0 ? gauge.extent : 1, track.left, track.right};
      draw_track(gauge, track, x);
      const float filled_to = draw_parts(gauge, track, x);
      if (gauge.faulty) draw_fault(gauge, track, x, filled_to).moving("gauge fault", row);
      draw_limits(gauge, track, x);
      // Where rows are thinner than their text, only some are labelled.
      if (track.centre().y - labelled_to < small.size) continue;
      labelled_to = track.centre().y;
      draw_row_text(gauge, labelled_to);
    }
    draw_legend();
    return tracks_;
  }

 private:
  static constexpr Type small{12};
  static constexpr Type small_bold{12, true};
  static constexpr Type bold{13, true};
  static constexpr float line_height = 20;
  static constexpr float numbers_height = 16;

  bool limits_numbered() const { return pitch_ >= 34 && !chart_.most_title.empty(); }

  Box track_of(int row) const {
    const float room = pitch_ - (limits_numbered() ? numbers_height : 0);
    const float height = std::min(room * 0.76F, 30.0F);
    const float top = tracks_.top + pitch_ * static_cast<float>(row) + std::min((room - height) / 2, 4.0F);
    return {tracks_.left, top, tracks_.right, top + height};
  }

  void draw_heading() {
    const Box& area = view_.area;
    const float room = area.width() - pen_.width(chart_.notes_title) - 8;
    pen_.text({area.left, area.top + 8}, pen_.fitted(chart_.heading, room), {Role::muted});
    pen_.text({area.right, area.top + 8}, chart_.notes_title, {Role::muted}, {}, Anchor::right);
  }

  void draw_track(const Gauges::Gauge& gauge, const Box& track, const Scale& x) {
    pen_.box(track, {Role::inset}, 3).about(no_item, gauge.tooltip).opens = gauge.opens;
    if (!gauge.least || !gauge.most) return;
    pen_.box({x.clamped(*gauge.least), track.top, x.clamped(*gauge.most), track.bottom}, {Role::band})
        .about(no_item, gauge.tooltip)
        .opens = gauge.opens;
  }

  /// Returns where the last part ends.
  float draw_parts(const Gauges::Gauge& gauge, const Box& track, const Scale& x) {
    double amount = 0;
    for (const Gauges::Part& part : gauge.parts) {
      Box box{x.clamped(amount), track.top, x.clamped(amount + part.size), track.bottom};
      amount += part.size;
      box = box.inset(box.width() > 4 ? 0.5F : 0, track.height() / 10);
      const float rounding = std::min(box.width() / 6, 3.0F);
      pen_.box(box, part.ink, rounding).moving("part", part.identity).about(part.item, part.tooltip).opens =
          gauge.opens;
      if (part.item != no_item && part.item == view_.lit) pen_.box(box, {Role::accent}, rounding).outlined(2);
      if (box.height() < 12 || pen_.width(part.label, small_bold) + 1 > box.width()) continue;
      pen_.text(box.centre(), part.label, {Role::on_item}, small_bold, Anchor::centre)
          .moving("part label", part.identity)
          .about(part.item);
    }
    return x.clamped(amount);
  }

  Shape& draw_fault(const Gauges::Gauge& gauge, const Box& track, const Scale& x, float filled_to) {
    const float limit =
        std::clamp(filled_to, x.clamped(std::min(gauge.least.value_or(0), gauge.most.value_or(x.high))),
                   x.clamped(gauge.most.value_or(x.high)));
    return pen_
        .box({std::min(limit, filled_to), track.top, std::max(limit, filled_to), track.bottom}, {Role::fault})
        .outlined(2);
  }

  /// The limits differ in shape: two notches, which leave the parts' labels clear, and a wall.
  void draw_least(float x, float top, float bottom) {
    const float depth = std::min(4.0F, (bottom - top) / 3);
    pen_.polygon({{x, top + depth}, {x - 4, top - 2}, {x + 4, top - 2}}, {Role::text});
    pen_.polygon({{x, bottom - depth}, {x + 4, bottom + 2}, {x - 4, bottom + 2}}, {Role::text});
  }
  void draw_most(float x, float top, float bottom) {
    pen_.box({x, top - 1, x + 3, bottom + 1}, {Role::text});
  }

  void draw_limits(const Gauges::Gauge& gauge, const Box& track, const Scale& x) {
    // From right to left, so that the lower limit's number can give way.
    float edge = view_.area.right;
    const auto number = [&](double limit) {
      if (!limits_numbered()) return;
      const float width = pen_.width(readable(limit), small);
      const float right = std::min(x(limit) + width / 2, edge);
      pen_.text({right, track.bottom + 10}, readable(limit), {Role::muted}, small, Anchor::right);
      edge = right - width - 6;
    };
    if (gauge.most && *gauge.most <= x.high) {
      draw_most(x(*gauge.most), track.top, track.bottom);
      number(*gauge.most);
    }
    if (gauge.least && *gauge.least <= x.high) {
      draw_least(x(*gauge.least), track.top, track.bottom);
      number(*gauge.least);
    }
  }

  void draw_row_text(const Gauges::Gauge& gauge, float y) {
    const Box& area = view_.area;
    const Ink ink{gauge.faulty ? Role::fault : gauge.stressed ? Role::accent : Role::muted};
    const Type type{pitch_ < 16 ? 12.0F : 13.0F, gauge.faulty || gauge.stressed};
    pen_.text({area.left, y}, pen_.fitted(gauge.label, tracks_.left - area.left - 6, type), ink, type);
    pen_.text({area.right, y}, pen_.fitted(gauge.note, area.right - tracks_.right - 4, type), ink, type,
              Anchor::right);
  }

  void draw_legend() {
    if (chart_.most_title.empty()) return;
    const float y = view_.area.bottom - 7;
    float x = view_.area.left + 4;
    if (!chart_.least_title.empty()) {
      draw_least(x, y - 4, y + 4);
      pen_.text({x + 10, y}, chart_.least_title, {Role::muted}, small);
      x += pen_.width(chart_.least_title, small) + 26;
    }
    draw_most(x, y - 5, y + 5);
    pen_.text({x + 10, y}, pen_.fitted(chart_.most_title, view_.area.right - x - 10, small), {Role::muted},
              small);
  }

  Pen& pen_;
  const Gauges& chart_;
  const View& view_;
  Box tracks_;
  float pitch_ = 0;
};

}  // namespace

Box draw(Pen& pen, const Gauges& chart, const View& view) {
  return GaugesLayout(pen, chart, view).draw();
}

}  // namespace swarmlab
