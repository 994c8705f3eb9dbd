#include "engine/picture/box_plot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/formats/numbers.hpp"
#include "engine/picture/axis.hpp"

namespace swarmlab {
namespace {

constexpr Type box_label_type{13, true};
constexpr Type box_small_type{12};

std::string median_text(const BoxPlot::Row& row) {
  return row.box ? readable(row.box->median, std::abs(row.box->median) < 1000 ? 2 : 0) : "–";
}

Scale box_scale(const BoxPlot& plot, const Box& axes) {
  ValueRange range;
  for (const BoxPlot::Row& row : plot.rows) {
    if (row.box) range.cover(row.box->low);
    if (row.box) range.cover(row.box->high);
    for (const BoxPlot::Dot& dot : row.dots) range.cover(dot.value);
  }
  if (range.empty()) range.cover(0);
  range = range.rounded(10, 10);
  return {range.low, range.high, axes.left + 6, axes.right - 6};
}

void draw_box_axis(Pen& pen, const BoxPlot& plot, const Box& axes, const Scale& x) {
  const float spacing = std::max(48.0F, pen.width(readable(x.high, 3), box_small_type) + 20);
  for (const Tick& tick : ticks_of(x, spacing)) {
    pen.path({{x(tick.value), axes.top}, {x(tick.value), axes.bottom}}, {Role::grid});
    pen.text({x(tick.value), axes.bottom + 10}, tick.label, {Role::muted}, box_small_type, Anchor::centre);
  }
  pen.text({axes.centre().x, axes.bottom + 26}, plot.title, {Role::muted}, box_small_type, Anchor::centre);
}

void draw_box(Pen& pen, const BoxPlot::Row& row, int place, const Scale& x, float y, float half) {
  const BoxPlot::Quartiles& box = *row.box;
  const auto line = [&](const char* part, Point from, Point to, float stroke) {
    pen.path({from, to}, row.ink, stroke).moving(part, place);
  };
  line("low whisker", {x(box.low), y}, {x(box.lower), y}, 1.3F);
  line("high whisker", {x(box.upper), y}, {x(box.high), y}, 1.3F);
  line("low cap", {x(box.low), y - half / 2}, {x(box.low), y + half / 2}, 1.3F);
  line("high cap", {x(box.high), y - half / 2}, {x(box.high), y + half / 2}, 1.3F);
  const Box body{x(box.lower), y - half, x(box.upper), y + half};
  pen.box(body, row.ink.faded(0.16F), 2)
      .moving("middle half", place)
      .about(no_item, fmt::format("Median {}; the middle half lies from {} to {}", readable(box.median),
                                  readable(box.lower), readable(box.upper)));
  pen.box(body, row.ink, 2).outlined(1.3F).moving("box outline", place);
  line("median", {x(box.median), y - half}, {x(box.median), y + half}, 3);
}

void draw_box_dots(Pen& pen, const BoxPlot::Row& row, const Scale& x, float y, float half) {
  double share = 0.5;
  for (const BoxPlot::Dot& dot : row.dots) {
    const Point at{x(dot.value), y + static_cast<float>(2 * share - 1) * std::max(0.0F, half - 3)};
    pen.disc(at, 2.8F, row.ink.faded(0.6F)).about(no_item, dot.tooltip).opens = dot.opens;
    // Steps of the golden ratio spread any number of dots evenly.
    share = std::fmod(share + 0.618034, 1.0);
  }
}

}  // namespace

Box draw(Pen& pen, const BoxPlot& plot, const View& view) {
  const Box& area = view.area;
  float left = 0;
  float right = pen.width("Median", box_small_type);
  const float pitch = (area.height() - 50) / static_cast<float>(std::max<std::size_t>(plot.rows.size(), 1));
  // A low row has no room for its remark under the median.
  const auto beside = [&](const BoxPlot::Row& row) { return pitch < 32 && !row.remark.empty(); };
  for (const BoxPlot::Row& row : plot.rows) {
    left = std::max(left, pen.width(row.label, box_label_type));
    const float median = pen.width(median_text(row));
    const float remark = pen.width(row.remark, box_small_type);
    right = std::max(right, beside(row) ? median + 6 + remark : std::max(median, remark));
  }
  left = std::min(left, area.width() * 0.38F);
  const Box axes{area.left + left + 8, area.top + 16, area.right - right - 10, area.bottom - 34};
  const Scale x = box_scale(plot, axes);
  draw_box_axis(pen, plot, axes, x);
  pen.text({area.right, area.top + 7}, "Median", {Role::muted}, box_small_type, Anchor::right);
  const float half = std::clamp(pitch * 0.32F, 3.0F, 16.0F);
  for (int place = 0; place < std::ssize(plot.rows); ++place) {
    const BoxPlot::Row& row = plot.rows[place];
    const float y = axes.top + pitch * (static_cast<float>(place) + 0.5F);
    pen.text({area.left, y}, pen.fitted(row.label, left, box_label_type), row.ink, box_label_type)
        .about(no_item, row.label);
    if (row.box) draw_box(pen, row, place, x, y, half);
    draw_box_dots(pen, row, x, y, half);
    const float lift = row.remark.empty() || beside(row) ? 0 : 7.5F;
    pen.text({area.right, y - lift}, median_text(row), {Role::text}, {}, Anchor::right);
    if (row.remark.empty()) continue;
    const float shift = beside(row) ? pen.width(median_text(row)) + 6 : 0;
    pen.text({area.right - shift, y + lift}, row.remark, {Role::fault}, box_small_type, Anchor::right);
  }
  return axes;
}

}  // namespace swarmlab
