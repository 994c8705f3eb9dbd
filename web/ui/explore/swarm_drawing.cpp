#include <fmt/core.h>

#include <cmath>

#include "engine/picture/axis.hpp"
#include "engine/search/population.hpp"
#include "web/ui/explore/charts.hpp"
#include "web/ui/explore/panels.hpp"

namespace swarmlab::web {
namespace {

/// 0 for the cheapest member, up to 1 for the dearest.
std::vector<float> ranks_of(const std::vector<Cost>& costs) {
  std::vector<Cost> sorted = costs;
  std::sort(sorted.begin(), sorted.end());
  std::vector<float> ranks;
  ranks.reserve(costs.size());
  for (const Cost& cost : costs) {
    ranks.push_back(
        static_cast<float>(std::lower_bound(sorted.begin(), sorted.end(), cost) - sorted.begin()) /
        static_cast<float>(costs.size()));
  }
  return ranks;
}

class SwarmLayout {
 public:
  SwarmLayout(Pen& pen, const Frame& frame, Box area)
      : pen_(pen), frame_(frame), swarm_(frame.swarm), area_(area) {
    plot_ = {area.left + 46, area.top + 3, area.right, area.bottom - 20 - draw_legend()};
    const auto [centre, radius] = swarm_.camera;
    x_ = {centre.x - radius, centre.x + radius, plot_.left, plot_.right};
    y_ = {centre.y - radius, centre.y + radius, plot_.bottom, plot_.top};
    const float room = plot_.width() * plot_.height() / static_cast<float>(count());
    dot_ = std::clamp(std::sqrt(room) / 8, 1.8F, 5.5F);
  }

  void draw() {
    draw_axes();
    // A page of more dots than this shows nothing more, and only draws slower.
    const int stride = count() / 3000 + 1;
    for (int member = 0; member < count(); member += stride * (count() / 150 + 1)) draw_tail(member);
    for (int member = 0; member < count(); member += stride) draw_companions(member);
    const std::vector<float> ranks = ranks_of(swarm_.costs);
    for (int member = 0; member < count(); member += stride) draw_member(member, ranks[member]);
    draw_chosen();
  }

 private:
  int count() const { return static_cast<int>(swarm_.members.size()); }
  Point place(Spot spot) const { return {x_(spot.x), y_(spot.y)}; }
  Box field() const { return plot_.inset(5, 5); }

  /// Whatever has flown out of sight is pinned to the edge.
  Point pinned(Spot spot) const {
    const Point at = place(spot);
    return {std::clamp(at.x, field().left, field().right), std::clamp(at.y, field().top, field().bottom)};
  }

  /// Returns its height.
  float draw_legend() {
    std::vector<std::pair<std::string, Role>> entries{{"★ best", Role::best}};
    if (!swarm_.personal_bests.empty()) entries.emplace_back("○ own best", Role::own);
    if (!swarm_.trials.empty()) entries.emplace_back("○ trial", Role::local);
    for (const Term& term : frame_.inspection.terms) {
      if (term.part == Term::Part::addend) entries.emplace_back("→ " + term.arrow, term.role);
    }
    std::vector<Point> places;
    Point at{area_.left, 0};
    for (const auto& entry : entries) {
      const float width = pen_.width(entry.first, theme::small);
      if (at.x + width > area_.right) at = {area_.left, at.y + 16};
      places.push_back(at);
      at.x += width + 12;
    }
    for (std::size_t entry = 0; entry < entries.size(); ++entry) {
      pen_.text({places[entry].x, area_.bottom - 6 - at.y + places[entry].y}, entries[entry].first,
                {entries[entry].second}, theme::small);
    }
    return at.y + 14;
  }

  void draw_axes() {
    const Ink grid = Ink{Role::grid}.faded(0.55F);
    pen_.box(plot_, {Role::grid}, 4).outlined(1);
    const std::string help =
        "Each key pushes along its own spoke of a wheel; x and y are the sum. Alike keys lie close together.";
    pen_.text({plot_.right, plot_.bottom + 10}, "x", {Role::muted}, theme::strong, Anchor::right).tooltip =
        help;
    pen_.text({plot_.left - 8, plot_.top + 5}, "y", {Role::muted}, theme::strong, Anchor::right).tooltip =
        help;
    for (const Tick& tick : ticks_of(x_, 56)) {
      const float x = x_(tick.value);
      pen_.path({{x, plot_.top}, {x, plot_.bottom}}, grid);
      if (x + pen_.width(tick.label, theme::small) / 2 > plot_.right - 14) continue;
      pen_.text({x, plot_.bottom + 11}, tick.label, {Role::muted}, theme::small, Anchor::centre);
    }
    for (const Tick& tick : ticks_of(y_, 34)) {
      const float y = y_(tick.value);
      pen_.path({{plot_.left, y}, {plot_.right, y}}, grid);
      if (y < plot_.top + 20 || pen_.width(tick.label, theme::small) > 52) continue;
      pen_.text({plot_.left - 6, y}, tick.label, {Role::muted}, theme::small, Anchor::right);
    }
  }

  /// The way that a member came, newest first, up to `length` pixels.
  std::vector<Point> way_back(int member, float length) const {
    std::vector<Point> points{pinned(swarm_.members[member])};
    for (auto earlier = swarm_.trails.rbegin(); earlier != swarm_.trails.rend() && length > 0; ++earlier) {
      const Point from = points.back();
      const Point to = pinned((*earlier)[member]);
      const float far = std::hypot(to.x - from.x, to.y - from.y);
      if (far < 0.01F) continue;
      const float share = std::min(1.0F, length / far);
      points.push_back({from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)});
      length -= far;
    }
    return points;
  }

  void draw_tail(int member) {
    pen_.path(way_back(member, 8 * dot_), Ink{Role::accent}.faded(0.25F), 1.4F).moving("tail", member);
  }

  void draw_companions(int member) {
    const auto ring = [&](const std::vector<Spot>& spots, Role role, std::string_view part) {
      if (spots.empty() || !field().contains(place(spots[member]))) return;
      pen_.disc(place(spots[member]), 0.7F * dot_, Ink{role}.faded(count() > 300 ? 0.3F : 0.5F))
          .outlined(1)
          .moving(part, member);
    };
    ring(swarm_.personal_bests, Role::own, "own best");
    ring(swarm_.trials, Role::local, "trial");
  }

  std::string tooltip_of(int member) const {
    const bool out = !field().contains(place(swarm_.members[member]));
    return fmt::format("{} {}{}\nLast cost: {}", capitalised(swarm_.noun), member + 1,
                       out ? ", out of sight" : "", cost_text(swarm_.costs[member]));
  }

  void draw_member(int member, float rank) {
    const bool out = !field().contains(place(swarm_.members[member]));
    const Ink ink = Ink{swarm_.costs[member].feasible() ? Role::accent : Role::fault}.faded(1 - 0.7F * rank);
    pen_.disc(pinned(swarm_.members[member]), out ? 0.55F * dot_ : dot_, ink)
        .outlined(swarm_.costs[member].feasible() ? 0 : 1.5F)
        .moving("member", member)
        .about(member, tooltip_of(member));
  }

  /// An arrow keeps its direction, and ends at the edge where it would leave.
  void draw_arrow(const SwarmView::Arrow& arrow) {
    const Point from = place(arrow.from);
    const Point way{place(arrow.to).x - from.x, place(arrow.to).y - from.y};
    float enters = 0;
    float leaves = 1;
    const auto bound = [&](float start, float pace, float low, float high) {
      const float a = (low - start) / (pace == 0 ? 1e-9F : pace);
      const float b = (high - start) / (pace == 0 ? 1e-9F : pace);
      enters = std::max(enters, std::min(a, b));
      leaves = std::min(leaves, std::max(a, b));
    };
    bound(from.x, way.x, plot_.left, plot_.right);
    bound(from.y, way.y, plot_.top, plot_.bottom);
    if (enters >= leaves) return;
    pen_.arrow({from.x + enters * way.x, from.y + enters * way.y},
               {from.x + leaves * way.x, from.y + leaves * way.y}, {arrow.role}, 2.2F);
  }

  void draw_chosen() {
    const int member = frame_.choice.member;
    const std::string name = member_name(frame_);
    pen_.dashes(way_back(member, INFINITY), Ink{Role::accent}.faded(0.55F), 1.2F).moving("way", 0);
    for (const SwarmView::Arrow& arrow : swarm_.arrows) draw_arrow(arrow);
    if (!swarm_.personal_bests.empty()) {
      pen_.disc(pinned(swarm_.personal_bests[member]), 6.5F, {Role::own})
          .outlined(2.2F)
          .moving("chosen best", 0)
          .tooltip = name + "'s own best position";
    }
    if (!swarm_.trials.empty()) {
      pen_.disc(pinned(swarm_.trials[member]), 6.5F, {Role::local})
          .outlined(2.2F)
          .moving("chosen trial", 0)
          .tooltip = name + "'s trial";
    }
    const Point at = pinned(swarm_.members[member]);
    const Point best = pinned(swarm_.leader);
    // Under the chosen member, the star grows until its points show.
    const float star = std::hypot(best.x - at.x, best.y - at.y) < 9 ? 21 : 11;
    pen_.star(best, star + 3, {Role::surface}).moving("leader rim", 0);
    pen_.star(best, star, {Role::best}).moving("leader", 0).tooltip =
        "The best position so far\nCost: " + cost_text(swarm_.leader_cost);
    const std::string number = std::to_string(member + 1);
    const float radius = std::max(9.0F, pen_.width(number, {11, true}) / 2 + 3);
    pen_.disc(at, radius + 1.5F, {Role::surface}).moving("chosen rim", 0);
    pen_.disc(at, radius, {Role::accent}).moving("chosen", 0).about(member, tooltip_of(member));
    pen_.text(at, number, {Role::surface}, {11, true}, Anchor::centre).moving("chosen number", 0);
  }

  Pen& pen_;
  const Frame& frame_;
  const SwarmView& swarm_;
  Box area_;
  Box plot_;
  Scale x_;
  Scale y_;
  float dot_;
};

}  // namespace

void draw_swarm(Pen& pen, const Frame& frame, Box area) {
  SwarmLayout(pen, frame, area).draw();
}

}  // namespace swarmlab::web
