#include "engine/picture/plot.hpp"

#include <algorithm>
#include <cmath>

#include "engine/picture/axis.hpp"

namespace swarmlab {
namespace {

constexpr Type tick_type{12};
constexpr Type series_type{13, true};
constexpr float label_height = 15;
constexpr float left_margin = 58;
constexpr float tick_spacing = 20;

Scale y_scale(const Plot& plot, const Box& axes) {
  ValueRange range;
  for (const auto& series : plot.series) {
    for (const auto* values : {&series.y, &series.upper}) {
      for (const double value : *values) {
        if (std::isfinite(value) && (!plot.logarithmic || value > 0)) range.cover(value);
      }
    }
  }
  if (range.empty()) range.cover(1);
  if (plot.logarithmic) {
    const double first = std::floor(std::log10(range.low));
    const double last = std::max(std::ceil(std::log10(range.high)), first + 1);
    return {std::pow(10.0, first), std::pow(10.0, last), axes.bottom, axes.top, true};
  }
  range = range.rounded(20, 1);
  return {range.low, range.high, axes.bottom, axes.top};
}

void draw_axes(Pen& pen, const Plot& plot, const Box& area, const Scale& x, const Scale& y) {
  std::vector<Tick> ticks = ticks_of(y, plot.logarithmic ? 13 : tick_spacing);
  // One tick alone gives no scale.
  if (ticks.size() < 2) ticks = ticks_of(y, 9);
  for (const Tick& tick : ticks) {
    pen.path({{x.first, y(tick.value)}, {x.last, y(tick.value)}}, {Role::grid});
    pen.text({x.first - 7, y(tick.value)}, tick.label, {Role::muted}, tick_type, Anchor::right);
  }
  if (!plot.y_title.empty()) pen.text({area.left, area.top + 6}, plot.y_title, {Role::muted}, tick_type);
  if (plot.x_title.empty()) return;
  const float title_left = area.right - pen.width(plot.x_title, tick_type);
  pen.text({title_left, y.first + 14}, plot.x_title, {Role::muted}, tick_type);
  for (const Tick& tick : ticks_of(x, std::max(56.0F, (x.last - x.first) / 11), 1)) {
    pen.path({{x(tick.value), y.first}, {x(tick.value), y.first + 4}}, {Role::muted});
    if (x(tick.value) + pen.width(tick.label, tick_type) / 2 > title_left - 6) continue;
    pen.text({x(tick.value), y.first + 14}, tick.label, {Role::muted}, tick_type, Anchor::centre);
  }
}

std::vector<Point> points_of(const Plot::Series& series, const Scale& x, const Scale& y) {
  if (series.style == Plot::Style::level) return {{x.first, y(series.y[0])}, {x.last, y(series.y[0])}};
  std::vector<Point> points;
  for (std::size_t i = 0; i < series.x.size(); ++i) {
    if (!std::isfinite(series.y[i])) continue;
    const Point point{x(series.x[i]), y(series.y[i])};
    if (series.style == Plot::Style::band) points.push_back({point.x, y(series.upper[i])});
    if (series.style == Plot::Style::steps && !points.empty() && points.back().y != point.y) {
      points.push_back({point.x, points.back().y});
    }
    points.push_back(point);
  }
  return points;
}

struct Label {
  Point at;
  const Plot::Series* series;
};

/// Pushes labels apart, upwards from the bottom and then back down from the top.
void draw_labels(Pen& pen, std::vector<Label> labels, const Box& axes, float right) {
  std::stable_sort(labels.begin(), labels.end(),
                   [](const Label& a, const Label& b) { return a.at.y > b.at.y; });
  float floor = axes.bottom - 2;
  for (Label& label : labels) {
    label.at.y = std::min(label.at.y, floor);
    floor = label.at.y - label_height;
  }
  float ceiling = axes.top;
  for (auto label = labels.rbegin(); label != labels.rend(); ++label) {
    label->at.y = std::max(label->at.y, ceiling);
    ceiling = label->at.y + label_height;
  }
  for (const auto& [at, series] : labels) {
    const bool quiet = series->style == Plot::Style::band || series->style == Plot::Style::level;
    const Type type = quiet ? tick_type : series_type;
    const float width = pen.width(series->label, type);
    const float left = std::min(at.x + 8, right - width);
    pen.box({left - 2, at.y - 7, left + width + 2, at.y + 7}, {Role::surface}, 4);
    pen.text({left, at.y}, series->label, series->style == Plot::Style::band ? Ink{Role::muted} : series->ink,
             type);
  }
}

}  // namespace

Box draw(Pen& pen, const Plot& plot, const View& view) {
  const Box& area = view.area;
  const Box axes{area.left + left_margin, area.top + (plot.y_title.empty() ? 7 : 22),
                 area.right - std::min(104.0F, area.width() / 4),
                 area.bottom - (plot.x_title.empty() ? 8 : 22)};
  const Scale x{0, plot.x_extent, axes.left, axes.right};
  const Scale y = y_scale(plot, axes);
  draw_axes(pen, plot, area, x, y);
  std::vector<Label> labels;
  for (const auto& series : plot.series) {
    std::vector<Point> points = points_of(series, x, y);
    if (points.empty()) continue;
    Point end = points.back();
    if (series.style == Plot::Style::band) {
      end = points[points.size() - 2];
      if (points.size() == 2) pen.path(points, series.ink, 8);
      pen.band(std::move(points), series.ink);
    } else if (series.style == Plot::Style::level) {
      pen.dashes(std::move(points), series.ink, 1.3F);
    } else {
      pen.path(std::move(points), series.ink, series.style == Plot::Style::steps ? 2.5F : 1.8F);
      pen.disc(end, 3, series.ink);
    }
    if (!series.label.empty()) labels.push_back({end, &series});
  }
  draw_labels(pen, std::move(labels), axes, area.right);
  return axes;
}

}  // namespace swarmlab
