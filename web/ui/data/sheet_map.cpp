#include <fmt/core.h>

#include <cmath>

#include "engine/formats/tables/spelt_number.hpp"
#include "engine/picture/axis.hpp"
#include "web/ui/data/data_dialog.hpp"

namespace swarmlab::web {
namespace {

using ColumnRole = Sheet::Column::Role;

struct Pin {
  int row = -1;
  double x = 0;
  double y = 0;
};

/// The part of the plane in sight. It stays put through edits, so that nothing moves under the pointer.
struct Ground {
  double x = 0;  ///< Its middle.
  double y = 0;
  double unit = 0;  ///< A pixel's length. 0 asks for a fit.

  Point pixel(const Pin& pin, const Box& plot) const {
    const auto offset = [&](double length) {
      return static_cast<float>(std::clamp(length / unit, -1e6, 1e6));
    };
    return {plot.centre().x + offset(pin.x - x), plot.centre().y - offset(pin.y - y)};
  }
  Pin pin(Point pixel, const Box& plot) const {
    return {-1, x + unit * (pixel.x - plot.centre().x), y - unit * (pixel.y - plot.centre().y)};
  }

  /// With no more digits than a few pixels are worth.
  std::string text(double value) const {
    const int power = static_cast<int>(std::floor(std::log10(8 * unit)));
    const double step = std::pow(10.0, power);
    return fmt::format("{:.{}f}", std::round(value / step) * step + 0.0, std::max(0, -power));
  }
};

struct MapState {
  int source = 0;
  Ground ground;
  Pin dragged;  ///< Kept until the worker has answered.
  Point last;
};

int column_with(const Sheet& sheet, ColumnRole role) {
  const auto found = std::find_if(sheet.columns.begin(), sheet.columns.end(),
                                  [&](const Sheet::Column& column) { return column.role == role; });
  return found == sheet.columns.end() ? -1 : static_cast<int>(found - sheet.columns.begin());
}

std::vector<Pin> pins_of(const Sheet& sheet) {
  const auto number = [](const std::string& text) {
    const tables::SpeltNumber spelt = tables::spelt_number(trimmed(text));
    const std::optional<double> value = spelt.with_point ? spelt.with_point : spelt.with_comma;
    return value && std::abs(*value) < 1e15 ? value : std::nullopt;
  };
  const int across = column_with(sheet, ColumnRole::x);
  const int up = column_with(sheet, ColumnRole::y);
  std::vector<Pin> pins;
  for (int row = 0; row < std::ssize(sheet.rows); ++row) {
    const auto x = number(sheet.rows[row][across]);
    const auto y = number(sheet.rows[row][up]);
    if (x && y) pins.push_back({row, *x, *y});
  }
  return pins;
}

Ground fitted_ground(const std::vector<Pin>& pins, const Box& plot) {
  if (pins.empty()) return {0, 0, 1};
  const auto [left, right] =
      std::minmax_element(pins.begin(), pins.end(), [](const Pin& a, const Pin& b) { return a.x < b.x; });
  const auto [low, high] =
      std::minmax_element(pins.begin(), pins.end(), [](const Pin& a, const Pin& b) { return a.y < b.y; });
  const double unit = 1.2 * std::max((right->x - left->x) / plot.width(), (high->y - low->y) / plot.height());
  return {(left->x + right->x) / 2, (low->y + high->y) / 2, unit > 1e-9 ? unit : 0.1};
}

void draw_ground(Ui& ui, const Ground& ground, const Box& plot) {
  const Pin low = ground.pin({plot.left, plot.bottom}, plot);
  const Pin high = ground.pin({plot.right, plot.top}, plot);
  ui.pen.box(plot, {Role::inset}, 6);
  const Scale across{low.x, high.x, plot.left, plot.right};
  for (const Tick& tick : ticks_of(across, 64)) {
    ui.pen.path({{across(tick.value), plot.top}, {across(tick.value), plot.bottom}}, {Role::grid});
    ui.pen.text({across(tick.value), plot.bottom + 10}, tick.label, {Role::muted}, theme::small,
                Anchor::centre);
  }
  const Scale up{low.y, high.y, plot.bottom, plot.top};
  for (const Tick& tick : ticks_of(up, 64)) {
    ui.pen.path({{plot.left, up(tick.value)}, {plot.right, up(tick.value)}}, {Role::grid});
    if (up(tick.value) < plot.top + 32) continue;  // The axis's title stands there.
    ui.pen.text({plot.left + 4, up(tick.value) - 8}, tick.label, {Role::muted}, theme::small);
  }
  ui.pen.text({plot.right - 6, plot.bottom - 10}, "x", {Role::muted}, {12, true}, Anchor::right);
  ui.pen.text({plot.left + 4, plot.top + 10}, "y", {Role::muted}, {12, true});
}

void draw_pin(Ui& ui, const DeskView& desk, int row, Point at, float radius, bool lit) {
  const Role role = desk.fault.row == row ? Role::fault : lit ? Role::best : Role::accent;
  if (lit || role == Role::fault) ui.pen.disc(at, radius + 5, Ink{role}.faded(0.3F));
  if (row < desk.sheet.fixed_rows) {
    ui.pen.box({at.x - 7, at.y - 7, at.x + 7, at.y + 7}, {Role::text}, 2);
    return;
  }
  ui.pen.disc(at, radius, {role});
  if (radius < 10) return;
  ui.pen.text(at, std::to_string(row + 1 - desk.sheet.fixed_rows), {Role::surface}, {12, true},
              Anchor::centre);
}

/// The nearest pin from the `first` row on, and its distance in pixels.
std::pair<Pin, float> nearest_pin(const std::vector<Pin>& pins, const Ground& ground, const Box& plot,
                                  Point to, int first) {
  std::pair<Pin, float> nearest{{}, 1e9F};
  for (const Pin& pin : pins) {
    const Point at = ground.pixel(pin, plot);
    const float distance = std::hypot(at.x - to.x, at.y - to.y);
    if (pin.row >= first && distance < nearest.second) nearest = {pin, distance};
  }
  return nearest;
}

void zoom_ground(Ground& ground, const Box& plot, Point about, double factor) {
  const Pin still = ground.pin(about, plot);
  const double unit = std::clamp(ground.unit / factor, 1e-9, 1e15);
  ground = {still.x + (ground.x - still.x) * unit / ground.unit,
            still.y + (ground.y - still.y) * unit / ground.unit, unit};
}

/// A press on a pin drags it. Elsewhere it pans, or adds a pin where it does not move.
void handle_map(Ui& ui, RunLink& run, SheetFocus& focus, MapState& state, const std::vector<Pin>& pins,
                const Box& plot) {
  const Sheet& sheet = run.desk().sheet;
  Ground& ground = state.ground;
  const Touch touch = ui.touch("map", plot);
  const Point at{std::clamp(ui.pointer().x, plot.left, plot.right),
                 std::clamp(ui.pointer().y, plot.top, plot.bottom)};
  if (!touch.held && !touch.released && run.transport().settled) state.dragged = {};
  if (!touch.hovered && !touch.held && !touch.released) return;
  const auto [near, distance] = nearest_pin(pins, ground, plot, at, 0);
  const bool on_pin = distance < (ui.by_finger() ? 20 : 12);
  ui.cursor = on_pin ? "grab" : "crosshair";
  if (on_pin && !touch.held) ui.tooltip(capitalised(row_name(sheet, near.row)));
  if (ui.events.pinch) zoom_ground(ground, plot, at, std::exp(-std::exchange(ui.events.wheel, {}).y / 300));
  if (touch.began) {
    state.dragged = on_pin ? near : Pin{};
    state.last = at;
    if (on_pin) focus = {near.row, true};
  }
  Pin& dragged = state.dragged;
  if (touch.held || touch.released) {
    const double right = ground.unit * (at.x - state.last.x);
    const double up = ground.unit * (state.last.y - at.y);
    state.last = at;
    if (dragged.row >= 0) {
      ui.keep_finger();
      dragged = {dragged.row, dragged.x + right, dragged.y + up};
    } else if (!ui.by_finger()) {
      ground = {ground.x - right, ground.y - up, ground.unit};
    }
  }
  if (!touch.released) return;
  if (dragged.row >= 0 && std::hypot(at.x - ui.pressed_at().x, at.y - ui.pressed_at().y) > 3) {
    run.tell_desk({Act::move_place, dragged.row, 0, ground.text(dragged.x), ground.text(dragged.y)});
  } else if (dragged.row < 0 && ui.tapped(touch)) {
    const Pin pin = ground.pin(at, plot);
    // Its nearest neighbour's window is the likeliest to be within reach.
    const int model = std::max(0, nearest_pin(pins, ground, plot, at, sheet.fixed_rows).first.row);
    focus = {static_cast<int>(sheet.rows.size()), true};
    run.tell_desk({Act::add_place, model, 0, ground.text(pin.x), ground.text(pin.y)});
  }
}

}  // namespace

bool has_map(const Sheet& sheet) {
  return column_with(sheet, ColumnRole::x) >= 0 && column_with(sheet, ColumnRole::y) >= 0;
}

void sheet_map(Ui& ui, RunLink& run, SheetFocus& focus, Box area) {
  const DeskView& desk = run.desk();
  ui.group({"group", "Map", area}, [&] {
    auto& state = ui.state<MapState>("map");
    if (state.source != desk.source) state = {desk.source};
    Box heading = cut_top(area, 26, 4);
    const Box plot{area.left, area.top, area.right, area.bottom - 20};
    const std::vector<Pin> pins = pins_of(desk.sheet);
    if (icon_button(ui, heading, Icon::enlarge, "Fit the map") || state.ground.unit == 0)
      state.ground = fitted_ground(pins, plot);
    if (icon_button(ui, heading, Icon::plus, "Zoom in")) zoom_ground(state.ground, plot, plot.centre(), 1.5);
    if (icon_button(ui, heading, Icon::minus, "Zoom out"))
      zoom_ground(state.ground, plot, plot.centre(), 1 / 1.5);
    label(ui, heading, "Drag to move, press to add", theme::note, Role::muted);
    ui.describe({"img", "Map of the table's x and y", plot, "plot"});
    if (desk.editable) handle_map(ui, run, focus, state, pins, plot);
    draw_ground(ui, state.ground, plot);
    const float radius = pins.size() <= 41 ? 10 : pins.size() <= 300 ? 4.5F : 2.5F;
    ui.clipped(plot, [&] {
      for (const Pin& pin : pins) {
        const Point at = state.ground.pixel(pin.row == state.dragged.row ? state.dragged : pin, plot);
        if (plot.inset(-12, -12).contains(at)) draw_pin(ui, desk, pin.row, at, radius, pin.row == focus.row);
      }
    });
  });
}

}  // namespace swarmlab::web
