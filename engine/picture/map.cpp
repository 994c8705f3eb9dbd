#include "engine/picture/map.hpp"

#include <algorithm>
#include <cmath>

#include "engine/picture/axis.hpp"
#include "engine/picture/label_room.hpp"

namespace swarmlab {
namespace {

constexpr Type map_type{12};
constexpr Type map_bold{12, true};
constexpr float map_margin = 15;
constexpr float lettered_radius = 10;
constexpr float beacon_radius = 12;
constexpr std::size_t most_labelled = 70;
constexpr std::size_t most_badges = 30;

class MapLayout {
 public:
  MapLayout(Pen& pen, const Map& map, const View& view) : pen_(pen), map_(map), view_(view) {
    fit();
    room_ = LabelRoom(plot_);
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
    ValueRange across;
    ValueRange up;
    for (const auto& place : map_.places) {
      if (place.look == Map::Look::beacon) continue;
      across.cover(place.x);
      up.cover(place.y);
    }
    if (across.empty()) across = up = {0, 0};
    const Box& area = view_.area;
    const double reach = std::max({std::abs(up.low), std::abs(up.high), 1.0});
    const float gutter =
        16 + (up.low < 0 ? 5.0F : 0.0F) + 9 * std::floor(std::log10(static_cast<float>(reach)) + 1);
    plot_ = {area.left + gutter, area.top, std::max(area.right, area.left + gutter + 1),
             std::max(area.bottom - 38, area.top + 1)};
    double unit = std::max((across.high - across.low) / std::max(1.0F, plot_.width() - 2 * map_margin),
                           (up.high - up.low) / std::max(1.0F, plot_.height() - 2 * map_margin));
    unit = unit > 0 ? std::max(unit, 1e-6) : 0.01;
    const double width = unit * plot_.width();
    const double height = unit * plot_.height();
    const double left = (across.low + across.high - width) / 2;
    const double top = (up.low + up.high + height) / 2;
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
        if (spots_[fixed_[i]].distance_to(spots_[fixed_[j]]) < 2 * lettered_radius) return false;
      }
    }
    return true;
  }

  bool lit(int item) const { return item != no_item && item == view_.lit; }
  bool lit(const Map::Tour& tour) const {
    return lit(tour.item) || std::any_of(tour.calls.begin(), tour.calls.end(),
                                         [&](const auto& call) { return lit(map_.places[call.place].item); });
  }

  bool badged(const Map::Tour& tour) const { return map_.tours.size() <= most_badges || lit(tour); }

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
      const auto leg = plot_.clip(spots_[from], spots_[to]);
      if (!leg) continue;
      const std::vector<Point> line{leg->first, leg->second};
      // A leg is known by the place that it leads to, except the way home, which all tours share.
      const int identity = map_.places[to].look == Map::Look::base ? 2 * from + 1 : 2 * to;
      // The items' colours are pale, and need an edge on a light surface.
      if (radius_ > 2.5F) {
        pen_.path(line, Ink{Role::on_item}.faded(0.45F * strength), stroke + 1).moving("leg edge", identity);
      }
      pen_.path(line, tour.ink.faded(strength), stroke)
          .moving("leg", identity)
          .about(tour.item, tour.tooltip);
      if (lettered_ || front || (call == 1 && radius_ > 2.5F))
        draw_direction(leg->first, leg->second, identity, strength);
    }
  }

  void draw_direction(Point from, Point to, int identity, float strength) {
    const float length = from.distance_to(to);
    if (length < 2 * radius_ + 16) return;
    const Point tip = from.towards(to, std::max(0.5F + 4 / length, 1 - (radius_ + 14) / length));
    const float dx = (to.x - from.x) / length * 4;
    const float dy = (to.y - from.y) / length * 4;
    pen_.polygon(
            {tip, {tip.x - 2 * dx - dy, tip.y - 2 * dy + dx}, {tip.x - 2 * dx + dy, tip.y - 2 * dy - dx}},
            Ink{Role::muted}.faded(strength))
        .moving("direction", identity);
  }

  void draw_beacon(int index) {
    const Map::Place& place = map_.places[index];
    const Point at = spots_[index];
    const bool labelled = beacons_.size() <= most_badges || lit(place.item);
    const float radius = labelled ? beacon_radius : 5;
    pen_.diamond(at, radius + 1.5F, {lit(place.item) ? Role::accent : Role::text})
        .moving("beacon edge", index);
    pen_.diamond(at, radius, place.ink.value_or(Ink{Role::band}))
        .moving("beacon", index)
        .about(place.item, place.tooltip);
    if (!labelled) return;
    const Box label = Box::around(at, pen_.width(place.label, map_bold) / 2, 5);
    const bool covered = std::any_of(fixed_.begin(), fixed_.end(), [&](int other) {
      return label.overlaps(Box::around(spots_[other], radius_ - 1, radius_ - 1));
    });
    room_.take(Box::around(at, radius - 2, radius - 2));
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
    room_.take(Box::around(at, radius, radius));
    if (!place.fault.empty()) pen_.disc(at, radius + 4, {Role::fault}).outlined(2);
    if (lit(place.item)) pen_.disc(at, radius + 3.5F, {Role::accent});
    if (base) {
      pen_.box(Box::around(at, radius, radius), {Role::text}, 2).about(place.item, place.tooltip);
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
      if (!view_.clock && badged(tour)) draw_tag(tour);
    }
    if (lettered_ || fixed_.size() > most_labelled) return;
    for (const int index : fixed_) {
      const Map::Place& place = map_.places[index];
      if (place.look == Map::Look::base || !place.fault.empty() || lit(place.item)) continue;
      const std::string label = pen_.fitted(place.label, 90, map_type);
      const auto box = room_.beside(spots_[index], pen_.width(label, map_type) + 4, radius_ + 0.5F, false);
      if (box)
        pen_.text(box->centre(), label, {Role::text}, map_type, Anchor::centre)
            .about(place.item, place.tooltip);
    }
  }

  void draw_notice(int index, const std::string& words, Role role, bool insist) {
    const Map::Place& place = map_.places[index];
    const std::string label = pen_.fitted(words, plot_.width() / 2 - 24, map_bold);
    const auto box =
        room_.beside(spots_[index], pen_.width(label, map_bold) + 4, radius_ + 6, insist || lit(place.item));
    if (!box) return;
    pen_.box(box->inset(0, -1), Ink{Role::surface}.faded(0.9F), 3);
    pen_.text(box->centre(), label, {role}, map_bold, Anchor::centre).about(place.item, place.tooltip);
  }

  /// Names a tour on the longest of its legs that has room.
  void draw_tag(const Map::Tour& tour) {
    std::vector<std::pair<Point, Point>> legs;
    for (std::size_t call = 1; call < tour.calls.size(); ++call) {
      const auto leg = plot_.clip(spots_[tour.calls[call - 1].place], spots_[tour.calls[call].place]);
      if (leg) legs.push_back(*leg);
    }
    std::stable_sort(legs.begin(), legs.end(), [](const auto& a, const auto& b) {
      return a.first.distance_to(a.second) > b.first.distance_to(b.second);
    });
    for (const auto& leg : legs) {
      for (const float share : {0.5F, 0.35F, 0.65F}) {
        const Box box = badge_box(tour, leg.first.towards(leg.second, share));
        if (room_.claim(box)) return draw_badge(tour, box, "tag");
      }
    }
  }

  Box badge_box(const Map::Tour& tour, Point at) const {
    return Box::around(at, pen_.width(tour.label, map_bold) / 2 + 2, 7);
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
      const Point at = spots_[from.place].towards(spots_[to.place], static_cast<float>(share));
      if (!plot_.inset(4, 4).contains(at)) return;
      if (badged(tour)) return draw_badge(tour, badge_box(tour, at), "");
      pen_.box(Box::around(at, 4.5F, 4.5F), {Role::text}, 2);
      pen_.box(Box::around(at, 3.5F, 3.5F), tour.ink, 1).about(tour.item, tour.tooltip);
      return;
    }
  }

  void draw_legend() {
    Point at{view_.area.left + 7, view_.area.bottom - 7};
    for (const auto& sample : map_.legend) {
      const float end = at.x + 11 + pen_.width(sample.label, map_type);
      if (end > view_.area.right) return;
      if (sample.look == Map::Look::base) pen_.box(Box::around(at, 5, 5), {Role::text}, 2);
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
  LabelRoom room_;
  float radius_ = 0;
  bool lettered_ = false;
  bool any_lit_ = false;
};

}  // namespace

Box draw(Pen& pen, const Map& map, const View& view) {
  return MapLayout(pen, map, view).draw();
}

}  // namespace swarmlab
