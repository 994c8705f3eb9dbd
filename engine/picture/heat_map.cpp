#include "engine/picture/heat_map.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/formats/numbers.hpp"
#include "engine/picture/heat_layers.hpp"

namespace swarmlab::heat {
namespace {

constexpr Type small{12};
constexpr float line_height = 16;
constexpr float key_gap = 12;
constexpr float key_width = 10;

std::string level_text(double level) {
  const double size = std::abs(level);
  const std::string digits = size > 0 && size < 1e-3 ? fmt::format("{:.3g}", size) : readable(size, 9);
  return level < 0 ? "−" + digits : digits;
}

/// Round ticks, or as many of the axis's labels as stay `spacing` apart.
std::vector<Tick> ticks_along(const HeatMap::Axis& axis, const Scale& scale, float spacing) {
  if (axis.labels.empty()) return ticks_of(scale, spacing);
  const int count = static_cast<int>(axis.labels.size());
  const float cell = std::max(std::abs(scale.last - scale.first), 1.0F) / static_cast<float>(count);
  std::vector<Tick> ticks;
  for (int index = 0; index < count; index += static_cast<int>(std::ceil(spacing / cell))) {
    ticks.push_back({axis.low + (axis.high - axis.low) * (index + 0.5) / count, axis.labels[index]});
  }
  return ticks;
}

class Layout {
 public:
  Layout(Pen& pen, const HeatMap& map, const View& view) : pen_(pen), map_(map), area_(view.area) {
    const std::vector<double>& values = map.grid.values;
    for (const double level : map.shading.levels) key_labels_.push_back(level_text(level));
    const auto missing = [](double value) { return std::isnan(value); };
    hatches_ = !map.grid.smooth && std::any_of(values.begin(), values.end(), missing);
    const auto known = std::find_if_not(values.begin(), values.end(), missing);
    if (key_labels_.empty() && known != values.end()) key_labels_.push_back(readable(*known));
    place_legend();
    place_plot(map.grid.smooth ? view.window : Box{0, 0, 1, 1});
  }

  Box draw() {
    if (sight_.plot.width() < 8 || sight_.plot.height() < 8 || map_.grid.values.empty()) return sight_.plot;
    (map_.grid.smooth ? draw_surface : draw_cells)(pen_, map_, sight_);
    draw_lines(pen_, map_, sight_);
    pen_.box(sight_.plot, {Role::grid}).outlined(1);
    draw_axes();
    draw_key();
    draw_legend();
    if (map_.outline) draw_outline(*map_.outline);
    for (const HeatMap::Mark& mark : map_.marks) draw_mark(mark);
    draw_swarm(pen_, map_.swarm, sight_);
    return sight_.plot;
  }

 private:
  float widest(const std::vector<std::string>& texts, float most) const {
    float width = 0;
    for (const std::string& text : texts) width = std::max(width, pen_.width(text, small));
    return std::min(width, most);
  }

  void place_legend() {
    Point at;
    for (const HeatMap::Sample& sample : map_.legend) {
      const float width = pen_.width(sample.label, small);
      if (at.x > 0 && at.x + width > area_.width()) at = {0, at.y + line_height};
      legend_.push_back(at);
      legend_width_ = std::max(legend_width_, at.x + width);
      at.x += width + 12;
    }
  }

  void place_plot(const Box& window) {
    const auto part = [](const HeatMap::Axis& axis, double share) {
      return std::lerp(axis.low, axis.high, share);
    };
    const float legend = legend_.empty() ? 0 : legend_.back().y + line_height;
    Box plot{0, area_.top + 20, 0, area_.bottom - 34 - legend};
    sight_.y = {part(map_.y, 1 - window.bottom), part(map_.y, 1 - window.top), plot.bottom, plot.top};
    std::vector<std::string> labels{"−0.5"};
    for (Tick& tick : y_ticks()) labels.push_back(std::move(tick.label));
    left_margin_ = widest(labels, area_.width() / 4) + 7;
    right_margin_ = key_gap + key_width + 5 + std::max(24.0F, widest(key_labels_, area_.width() / 4));
    plot.left = area_.left + left_margin_;
    plot.right = area_.right - right_margin_;
    if (map_.grid.smooth) {
      const auto aspect = static_cast<float>((map_.x.high - map_.x.low) / (map_.y.high - map_.y.low));
      const float width = std::min(plot.width(), plot.height() * aspect);
      plot = plot.inset((plot.width() - width) / 2, (plot.height() - width / aspect) / 2);
    }
    plot = {std::round(plot.left), std::round(plot.top), std::round(plot.right), std::round(plot.bottom)};
    const Point size{plot.width() / window.width(), plot.height() / window.height()};
    const Point corner{plot.left - window.left * size.x, plot.top - window.top * size.y};
    sight_ = {plot,
              {corner.x, corner.y, corner.x + size.x, corner.y + size.y},
              {part(map_.x, window.left), part(map_.x, window.right), plot.left, plot.right},
              {sight_.y.low, sight_.y.high, plot.bottom, plot.top}};
  }

  std::vector<Tick> y_ticks() const {
    const float spacing = std::clamp((sight_.y.first - sight_.y.last) / 7, 16.0F, 30.0F);
    return ticks_along(map_.y, sight_.y, map_.y.labels.empty() ? spacing : 15);
  }

  std::vector<Tick> x_ticks() const {
    if (!map_.x.labels.empty()) return ticks_along(map_.x, sight_.x, widest(map_.x.labels, 70) + 6);
    return close_ticks_of(sight_.x, pen_, small);
  }

  void draw_axes() {
    const Box& plot = sight_.plot;
    for (const Tick& tick : x_ticks()) {
      const float x = sight_.x(tick.value);
      const std::string label = map_.x.labels.empty() ? tick.label : pen_.fitted(tick.label, 70, small);
      if (x - pen_.width(label, small) / 2 < area_.left) continue;
      pen_.path({{x, plot.bottom}, {x, plot.bottom + 4}}, {Role::muted});
      pen_.text({x, plot.bottom + 12}, label, {Role::muted}, small, Anchor::centre);
    }
    for (const Tick& tick : y_ticks()) {
      const float y = sight_.y(tick.value);
      pen_.path({{plot.left - 4, y}, {plot.left, y}}, {Role::muted});
      pen_.text({plot.left - 6, y}, pen_.fitted(tick.label, plot.left - 5 - area_.left, small), {Role::muted},
                small, Anchor::right);
    }
    const float right = plot.right + right_margin_;
    const float left = std::max(plot.left - left_margin_, area_.left);
    const std::string key_title = pen_.fitted(map_.shading.title, (right - left) / 2, small);
    const float key_left = std::min(plot.right + key_gap, right - pen_.width(key_title, small));
    pen_.text({key_left, plot.top - 14}, key_title, {Role::muted}, small);
    const float title_left = pen_.width(map_.y.title, small) < 12 ? plot.left - 13 : left;
    pen_.text({title_left, plot.top - 14}, pen_.fitted(map_.y.title, key_left - left - 10, small),
              {Role::muted}, small);
    const float room = plot.width() - (hatches_ ? 2 * std::max(0.0F, missing_width() - right_margin_) : 0);
    pen_.text({plot.centre().x, plot.bottom + 27}, pen_.fitted(map_.x.title, room, small), {Role::muted},
              small, Anchor::centre);
  }

  float missing_width() const { return pen_.width(map_.shading.missing, small) + 22; }

  void draw_key() {
    const Box& plot = sight_.plot;
    const float left = plot.right + key_gap;
    const int shades = static_cast<int>(map_.shading.levels.size()) + 1;
    const float height = plot.height() / static_cast<float>(shades);
    const auto y = [&](int shade) { return std::round(plot.bottom - height * static_cast<float>(shade)); };
    for (int shade = 0; shade < shades; ++shade) {
      pen_.box({left, y(shade + 1), left + key_width, y(shade)}, shade_ink(map_, shade));
    }
    pen_.box({left, plot.top, left + key_width, plot.bottom}, {Role::grid}).outlined(1);
    const float start = left + key_width + 4;
    for (int level = 0; level < std::ssize(key_labels_); level += static_cast<int>(std::ceil(14 / height))) {
      pen_.text({start, shades == 1 ? plot.centre().y : y(level + 1)},
                pen_.fitted(key_labels_[level], area_.right + 1 - start, small), {Role::muted}, small);
    }
    if (!hatches_) return;
    const Point at{std::round(area_.right - missing_width() + 6), plot.bottom + 27};
    draw_hatched(pen_, {at.x, at.y - 6, at.x + 12, at.y + 6});
    pen_.text({at.x + 16, at.y}, map_.shading.missing, {Role::fault}, small);
  }

  void draw_legend() {
    const float left = std::max(
        area_.left, std::min(sight_.plot.centre().x - legend_width_ / 2, area_.right - legend_width_));
    for (std::size_t entry = 0; entry < legend_.size(); ++entry) {
      pen_.text({left + legend_[entry].x, sight_.plot.bottom + 43 + legend_[entry].y},
                map_.legend[entry].label, {map_.legend[entry].role}, small);
    }
  }

  void draw_outline(const HeatMap::Outline& outline) {
    const Point low = sight_(outline.low);
    const Point high = sight_(outline.high);
    const Box& plot = sight_.plot;
    const Box box{std::max(low.x, plot.left), std::max(high.y, plot.top), std::min(high.x, plot.right),
                  std::min(low.y, plot.bottom)};
    if (box.width() < 0 || box.height() < 0) return;
    pen_.box(box.inset(-1, -1), Ink{Role::text}.faded(map_.grid.smooth ? 0.55F : 1))
        .outlined(map_.grid.smooth ? 1 : 1.5F)
        .moving("outline", 0);
  }

  void draw_mark(const HeatMap::Mark& mark) {
    const Point at = sight_(mark.at);
    if (!sight_.plot.contains(at)) return;
    for (const float way : {-4.0F, 4.0F}) {
      pen_.path({{at.x - 4, at.y - way}, {at.x + 4, at.y + way}}, {Role::text}, 1.6F).tooltip = mark.tooltip;
    }
  }

  Pen& pen_;
  const HeatMap& map_;
  Box area_;
  Sight sight_;
  std::vector<std::string> key_labels_;
  std::vector<Point> legend_;  // From the first entry.
  float legend_width_ = 0;
  float left_margin_ = 0;
  float right_margin_ = 0;
  bool hatches_ = false;
};

}  // namespace
}  // namespace swarmlab::heat

namespace swarmlab {

Box draw(Pen& pen, const HeatMap& map, const View& view) {
  return heat::Layout(pen, map, view).draw();
}

}  // namespace swarmlab
