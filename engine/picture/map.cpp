#include "engine/picture/map.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "engine/picture/axis.hpp"

namespace swarmlab {
namespace {

constexpr Type map_type{12};
constexpr Type map_bold{12, true};
constexpr float map_margin = 15;
constexpr float lettered_radius = 10;
constexpr float beacon_radius = 12;
constexpr std::size_t most_labelled = 70;

Box box_around(Point centre, float across, float up) {
  return {centre.x - across, centre.y - up, centre.x + across, centre.y + up};
}

Point part_way(Point from, Point to, float share) {
  return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

float gap_between(Point a, Point b) {
  return std::hypot(a.x - b.x, a.y - b.y);
}

/// The part of a line that lies in `box` (Liang and Barsky), or no points.
std::vector<Point> line_within(Point from, Point to, const Box& box) {
  float enter = 0;
  float leave = 1;
  const auto cut = [&](float start, float end, float low, float high) {
    if (start == end) return start >= low && start <= high;
    const float at_low = (low - start) / (end - start);
    const float at_high = (high - start) / (end - start);
    enter = std::max(enter, std::min(at_low, at_high));
    leave = std::min(leave, std::max(at_low, at_high));
    return enter <= leave;
  };
  if (!cut(from.x, to.x, box.left, box.right) || !cut(from.y, to.y, box.top, box.bottom)) return {};
  return {part_way(from, to, enter), part_way(from, to, leave)};
}

class MapLayout {
 public:
  MapLayout(Pen& pen, const Map& map, const View& view) : pen_(pen), map_(map), view_(view) {
    fit();
    for (const auto& place : map.places) spots_.push_back({x_(place.x), y_(place.y)});
    for (int index = 0; index < std::ssize(spots_); ++index) {
      if (!plot_.inset(4, 4).contains(spots_[index])) continue;
      (map.places[index].look == Map::Look::beacon ? beacons_ : fixed_).push_back(index);
    }
    lettered_ = letters_fit();
    const float room = std::sqrt(plot_.width() * plot_.height() / static_cast<float>(fixed_.size() + 1));
    radius_ = lettered_ ? lettered_radius : std::clamp(room / 9, 1.5F, 5.0F);
    any_lit_ = std::any_of(map.tours.begin(), map.tours.end(), [&](const auto& tour) { return lit(tour); });
  }

  Box draw() {
    draw_grid();
    for (const bool front : {false, true}) {
      for (const auto& tour : map_.tours) {
        if (lit(tour) == front) draw_tour(tour);
      }
    }
    for (const int index : beacons_) draw_beacon(index);
    for (const int index : fixed_) draw_place(index);
    draw_labels();
    if (view_.clock) {
      for (const auto& tour : map_.tours) draw_vehicle(tour, *view_.clock);
    }
    draw_legend();
    return plot_;
  }

 private:
  /// Centres the places in the plot, as large as they fit, and then applies the window.
  void fit() {
    std::array<double, 2> low{INFINITY, INFINITY};
    std::array<double, 2> high{-INFINITY, -INFINITY};
    for (const auto& place : map_.places) {
      if (place.look == Map::Look::beacon) continue;
      low = {std::min(low[0], place.x), std::min(low[1], place.y)};
      high = {std::max(high[0], place.x), std::max(high[1], place.y)};
    }
    if (low[0] > high[0]) low = high = {0, 0};
    const Box& area = view_.area;
    const double reach = std::max({std::abs(low[1]), std::abs(high[1]), 1.0});
    const float gutter =
        16 + (low[1] < 0 ? 5.0F : 0.0F) + 9 * std::floor(std::log10(static_cast<float>(reach)) + 1);
    plot_ = {area.left + gutter, area.top, std::max(area.right, area.left + gutter + 1),
             std::max(area.bottom - 38, area.top + 1)};
    double unit = std::max((high[0] - low[0]) / std::max(1.0F, plot_.width() - 2 * map_margin),
                           (high[1] - low[1]) / std::max(1.0F, plot_.height() - 2 * map_margin));
    unit = unit > 0 ? std::max(unit, 1e-6) : 0.01;
    const double width = unit * plot_.width();
    const double height = unit * plot_.height();
    const double left = (low[0] + high[0] - width) / 2;
    const double top = (low[1] + high[1] + height) / 2;
    x_ = {left + width * view_.window.left, left + width * view_.window.right, plot_.left, plot_.right};
    y_ = {top - height * view_.window.bottom, top - height * view_.window.top, plot_.bottom, plot_.top};
  }

  /// Whether every place in sight can be a disc with its label inside.
  bool letters_fit() const {
    if (fixed_.size() > most_labelled) return false;
    for (std::size_t i = 0; i < fixed_.size(); ++i) {
      const Map::Place& place = map_.places[fixed_[i]];
      if (place.look == Map::Look::stop && pen_.width(place.label, map_bold) > 2 * lettered_radius - 2)
        return false;
      for (std::size_t j = 0; j < i; ++j) {
        if (gap_between(spots_[fixed_[i]], spots_[fixed_[j]]) < 2 * lettered_radius) return false;
      }
    }
    return true;
  }

  bool lit(int item) const { return item != no_item && item == view_.lit; }
  bool lit(const Map::Tour& tour) const {
    return lit(tour.item) || std::any_of(tour.calls.begin(), tour.calls.end(),
                                         [&](const auto& call) { return lit(map_.places[call.place].item); });
  }

  void draw_grid() {
    pen_.box(plot_, Ink{Role::inset}.faded(0.6F), 6);
    const float below = plot_.bottom + 11;
    pen_.text({plot_.right, below}, "x", {Role::muted}, map_bold, Anchor::right);
    pen_.text({plot_.left - 6, plot_.top + 6}, "y", {Role::muted}, map_bold, Anchor::right);
    for (const Tick& tick : ticks_of(x_, 56)) {
      const float x = x_(tick.value);
      const float half = pen_.width(tick.label, map_type) / 2;
      pen_.path({{x, plot_.top}, {x, plot_.bottom}}, {Role::grid});
      if (x + half > plot_.right - 14 || x - half < view_.area.left) continue;
      pen_.text({x, below}, tick.label, {Role::muted}, map_type, Anchor::centre);
    }
    for (const Tick& tick : ticks_of(y_, 56)) {
      const float y = y_(tick.value);
      pen_.path({{plot_.left, y}, {plot_.right, y}}, {Role::grid});
      if (y < plot_.top + 20 || pen_.width(tick.label, map_type) > plot_.left - view_.area.left - 6) continue;
      pen_.text({plot_.left - 6, y}, tick.label, {Role::muted}, map_type, Anchor::right);
    }
  }

  void draw_tour(const Map::Tour& tour) {
    const bool front = lit(tour);
    const float strength = any_lit_ && !front ? 0.3F : 1.0F;
    const float stroke = std::clamp(radius_ * 0.45F, 1.0F, 3.0F) + (front ? 1.0F : 0.0F);
    for (std::size_t call = 1; call < tour.calls.size(); ++call) {
      const int from = tour.calls[call - 1].place;
      const int to = tour.calls[call].place;
      const std::vector<Point> line = line_within(spots_[from], spots_[to], plot_);
      if (line.empty()) continue;
      // A leg is known by the place that it leads to, except the way home, which all tours share.
      const int identity = map_.places[to].look == Map::Look::base ? 2 * from + 1 : 2 * to;
      // The items' colours are pale, and need an edge on a light surface.
      if (radius_ > 2.5F) {
        pen_.path(line, Ink{Role::on_item}.faded(0.45F * strength), stroke + 1).moving("leg edge", identity);
      }
      pen_.path(line, tour.ink.faded(strength), stroke)
          .moving("leg", identity)
          .about(tour.item, tour.tooltip);
      if (lettered_ || front || (call == 1 && radius_ > 2.5F)) draw_direction(line, identity, strength);
    }
  }

  void draw_direction(const std::vector<Point>& line, int identity, float strength) {
    const float length = gap_between(line[0], line[1]);
    if (length < 2 * radius_ + 16) return;
    const Point tip = part_way(line[0], line[1], std::max(0.5F + 4 / length, 1 - (radius_ + 14) / length));
    const float dx = (line[1].x - line[0].x) / length * 4;
    const float dy = (line[1].y - line[0].y) / length * 4;
    pen_.polygon(
            {tip, {tip.x - 2 * dx - dy, tip.y - 2 * dy + dx}, {tip.x - 2 * dx + dy, tip.y - 2 * dy - dx}},
            Ink{Role::muted}.faded(strength))
        .moving("direction", identity);
  }

  void draw_beacon(int index) {
    const Map::Place& place = map_.places[index];
    const Point at = spots_[index];
    const bool labelled = beacons_.size() <= 30 || lit(place.item);
    const float radius = labelled ? beacon_radius : 5;
    pen_.diamond(at, radius + 1.5F, {lit(place.item) ? Role::accent : Role::text})
        .moving("beacon edge", index);
    pen_.diamond(at, radius, place.ink.value_or(Ink{Role::band}))
        .moving("beacon", index)
        .about(place.item, place.tooltip);
    if (!labelled) return;
    const Box label = box_around(at, pen_.width(place.label, map_bold) / 2, 5);
    const bool covered = std::any_of(fixed_.begin(), fixed_.end(), [&](int other) {
      return label.overlaps(box_around(spots_[other], radius_ - 1, radius_ - 1));
    });
    taken_.push_back(box_around(at, radius - 2, radius - 2));
    if (covered) return;
    pen_.text(at, place.label, {Role::on_item}, map_bold, Anchor::centre)
        .moving("beacon label", index)
        .about(place.item);
  }

  void draw_place(int index) {
    const Map::Place& place = map_.places[index];
    const Point at = spots_[index];
    const bool base = place.look == Map::Look::base;
    const float radius = base ? std::clamp(radius_ + 2, 5.0F, 8.0F) : radius_;
    taken_.push_back(box_around(at, radius, radius));
    if (!place.fault.empty()) pen_.disc(at, radius + 4, {Role::fault}).outlined(2);
    if (lit(place.item)) pen_.disc(at, radius + 3.5F, {Role::accent});
    if (base) {
      pen_.box(taken_.back(), {Role::text}, 2).about(place.item, place.tooltip);
      return;
    }
    if (radius > 2.5F || !place.ink) pen_.disc(at, radius + 1, {Role::muted});
    pen_.disc(at, radius, place.ink.value_or(Ink{Role::surface}))
        .moving("place", index)
        .about(place.item, place.tooltip);
    if (!lettered_) return;
    pen_.text(at, place.label, {place.ink ? Role::on_item : Role::text}, map_bold, Anchor::centre)
        .about(place.item);
  }

  /// Takes `box` for a label, where it is in the plot and covers nothing else.
  bool claim(const Box& box) {
    if (box.left < plot_.left || box.right > plot_.right || box.top < plot_.top || box.bottom > plot_.bottom)
      return false;
    if (std::any_of(taken_.begin(), taken_.end(), [&](const Box& other) { return box.overlaps(other); }))
      return false;
    taken_.push_back(box);
    return true;
  }

  /// Room next to a place. A label that must be seen takes it even where that covers something.
  std::optional<Box> room_beside(Point at, float width, float clearance, bool insist) {
    constexpr std::array<Point, 8> sides{
        {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {0.9F, -1}, {-0.9F, -1}, {0.9F, 1}, {-0.9F, 1}}};
    for (const Point side : sides) {
      const Box box = box_around({at.x + side.x * (clearance + width / 2), at.y + side.y * (clearance + 6)},
                                 width / 2, 6);
      if (claim(box)) return box;
    }
    if (!insist) return {};
    const float left = at.x + clearance + width <= plot_.right ? at.x + clearance : at.x - clearance - width;
    return taken_.emplace_back(Box{left, at.y - 6, left + width, at.y + 6});
  }

  /// The most important first, and each only where there is room.
  void draw_labels() {
    const auto faults = std::count_if(fixed_.begin(), fixed_.end(),
                                      [&](int index) { return !map_.places[index].fault.empty(); });
    for (const int index : fixed_) {
      const Map::Place& place = map_.places[index];
      if (!place.fault.empty()) {
        draw_notice(index, lettered_ ? place.fault : place.label + ' ' + place.fault, Role::fault,
                    faults <= 6);
      } else if (lit(place.item) && !lettered_) {
        draw_notice(index, place.label, Role::accent, true);
      }
    }
    for (const auto& tour : map_.tours) {
      if (!view_.clock && (map_.tours.size() <= 30 || lit(tour))) draw_tag(tour);
    }
    if (lettered_ || fixed_.size() > most_labelled) return;
    for (const int index : fixed_) {
      const Map::Place& place = map_.places[index];
      if (place.look == Map::Look::base || !place.fault.empty() || lit(place.item)) continue;
      const std::string label = pen_.fitted(place.label, 90, map_type);
      const auto box = room_beside(spots_[index], pen_.width(label, map_type) + 4, radius_ + 0.5F, false);
      if (box)
        pen_.text(box->centre(), label, {Role::text}, map_type, Anchor::centre)
            .about(place.item, place.tooltip);
    }
  }

  void draw_notice(int index, const std::string& words, Role role, bool insist) {
    const Map::Place& place = map_.places[index];
    const std::string label = pen_.fitted(words, plot_.width() / 2 - 24, map_bold);
    const auto box =
        room_beside(spots_[index], pen_.width(label, map_bold) + 4, radius_ + 6, insist || lit(place.item));
    if (!box) return;
    pen_.box(box->inset(0, -1), Ink{Role::surface}.faded(0.9F), 3);
    pen_.text(box->centre(), label, {role}, map_bold, Anchor::centre).about(place.item, place.tooltip);
  }

  /// Names a tour on the longest of its legs that has room.
  void draw_tag(const Map::Tour& tour) {
    std::vector<std::vector<Point>> legs;
    for (std::size_t call = 1; call < tour.calls.size(); ++call) {
      auto line = line_within(spots_[tour.calls[call - 1].place], spots_[tour.calls[call].place], plot_);
      if (!line.empty()) legs.push_back(std::move(line));
    }
    std::stable_sort(legs.begin(), legs.end(), [](const auto& a, const auto& b) {
      return gap_between(a[0], a[1]) > gap_between(b[0], b[1]);
    });
    for (const auto& leg : legs) {
      for (const float share : {0.5F, 0.35F, 0.65F}) {
        const Box box = badge_box(tour, part_way(leg[0], leg[1], share));
        if (claim(box)) return draw_badge(tour, box, "tag");
      }
    }
  }

  Box badge_box(const Map::Tour& tour, Point at) const {
    return box_around(at, pen_.width(tour.label, map_bold) / 2 + 2, 7);
  }

  void draw_badge(const Map::Tour& tour, const Box& box, std::string_view part) {
    const std::int64_t identity = part.empty() ? 0 : std::int64_t{3} * tour.item;
    const auto glide = [&](Shape& shape, int piece) {
      if (!part.empty()) shape.moving(part, identity + piece);
      shape.about(tour.item, tour.tooltip);
    };
    glide(pen_.box(box.inset(-1, -1), {part.empty() ? Role::text : Role::muted}, 5), 0);
    glide(pen_.box(box, tour.ink, 4), 1);
    glide(pen_.text(box.centre(), tour.label, {Role::on_item}, map_bold, Anchor::centre), 2);
  }

  /// A vehicle follows the clock exactly, so it does not glide. One that is home again is not drawn.
  void draw_vehicle(const Map::Tour& tour, double clock) {
    for (std::size_t call = 1; call < tour.calls.size(); ++call) {
      const Map::Call& from = tour.calls[call - 1];
      const Map::Call& to = tour.calls[call];
      if (clock >= to.departure) continue;
      const double share = clock >= to.arrival ? 1
                           : clock <= from.departure
                               ? 0
                               : (clock - from.departure) / (to.arrival - from.departure);
      const Point at = part_way(spots_[from.place], spots_[to.place], static_cast<float>(share));
      if (!plot_.inset(4, 4).contains(at)) return;
      if (map_.tours.size() <= 30 || lit(tour)) return draw_badge(tour, badge_box(tour, at), "");
      pen_.box(box_around(at, 4.5F, 4.5F), {Role::text}, 2);
      pen_.box(box_around(at, 3.5F, 3.5F), tour.ink, 1).about(tour.item, tour.tooltip);
      return;
    }
  }

  void draw_legend() {
    Point at{view_.area.left + 7, view_.area.bottom - 7};
    for (const auto& sample : map_.legend) {
      const float end = at.x + 11 + pen_.width(sample.label, map_type);
      if (end > view_.area.right) return;
      if (sample.look == Map::Look::base) pen_.box(box_around(at, 5, 5), {Role::text}, 2);
      if (sample.look == Map::Look::stop) pen_.disc(at, 5, {Role::inertia});
      if (sample.look == Map::Look::beacon) pen_.diamond(at, 7, {Role::inertia});
      pen_.text({at.x + 11, at.y}, sample.label, {Role::muted}, map_type);
      at.x = end + 20;
    }
  }

  Pen& pen_;
  const Map& map_;
  const View& view_;
  Box plot_;
  Scale x_;
  Scale y_;
  std::vector<Point> spots_;  // By place.
  std::vector<int> fixed_;    // The stops and bases in sight.
  std::vector<int> beacons_;  // Likewise.
  std::vector<Box> taken_;    // What a label must not cover.
  float radius_ = 0;
  bool lettered_ = false;
  bool any_lit_ = false;
};

}  // namespace

Box draw(Pen& pen, const Map& map, const View& view) {
  return MapLayout(pen, map, view).draw();
}

}  // namespace swarmlab
