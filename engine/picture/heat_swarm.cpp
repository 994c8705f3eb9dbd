#include <algorithm>
#include <cmath>

#include "engine/picture/heat_layers.hpp"

namespace swarmlab::heat {
namespace {

class SwarmLayer {
 public:
  SwarmLayer(Pen& pen, const HeatMap::Swarm& swarm, const Sight& sight)
      : pen_(pen), swarm_(swarm), sight_(sight) {
    const float room =
        sight.plot.width() * sight.plot.height() / static_cast<float>(swarm.members.size() + 1);
    dot_ = std::clamp(std::sqrt(room) / 12, 2.0F, 4.5F);
  }

  void draw() {
    for (const HeatMap::Member& member : swarm_.members) draw_companions(member);
    for (const HeatMap::Member& member : swarm_.members) draw_member(member);
    if (swarm_.chosen) draw_chosen(*swarm_.chosen);
    if (swarm_.best) {
      pen_.star(pinned(swarm_.best->at), 13, {Role::surface}).moving("best rim", 0);
      pen_.star(pinned(swarm_.best->at), 10, {Role::best}).moving("best", 0).tooltip = swarm_.best->tooltip;
    }
  }

 private:
  bool in_sight(HeatMap::Place place) const { return sight_.plot.contains(sight_(place)); }

  /// Whatever has flown out of sight is pinned to the edge.
  Point pinned(HeatMap::Place place) const {
    const Point at = sight_(place);
    const Box& plot = sight_.plot;
    return {std::clamp(at.x, plot.left, plot.right), std::clamp(at.y, plot.top, plot.bottom)};
  }

  /// The way that a member came, newest first, up to `length` pixels.
  std::vector<Point> way_back(const HeatMap::Member& member, float length) const {
    std::vector<Point> points{pinned(member.at)};
    for (const HeatMap::Place earlier : member.trail) {
      const Point from = points.back();
      const Point to = pinned(earlier);
      const float far = from.distance_to(to);
      if (far < 0.01F) continue;
      points.push_back(from.towards(to, std::min(1.0F, length / far)));
      length -= far;
      if (length <= 0) break;
    }
    return points;
  }

  void draw_companions(const HeatMap::Member& member) {
    pen_.path(way_back(member, 7 * dot_), Ink{Role::accent}.faded(0.5F), 1.4F).moving("tail", member.number);
    const auto ring = [&](const std::optional<HeatMap::Place>& place, Role role, std::string_view part) {
      if (!place || !in_sight(*place)) return;
      pen_.disc(sight_(*place), 0.7F * dot_, {role}).outlined(1.2F).moving(part, member.number);
    };
    ring(member.own_best, Role::own, "own best");
    ring(member.trial, Role::local, "trial");
  }

  void draw_member(const HeatMap::Member& member) {
    const float radius = in_sight(member.at) ? dot_ : 0.55F * dot_;
    pen_.disc(pinned(member.at), radius + 1.2F, {Role::surface}).moving("rim", member.number);
    pen_.disc(pinned(member.at), radius, {Role::accent}).moving("member", member.number).tooltip =
        member.tooltip;
  }

  void draw_arrows() {
    // A halo under them all sets the arrows off from the shades.
    for (const bool halo : {true, false}) {
      for (const HeatMap::Arrow& arrow : swarm_.arrows) {
        const auto part = sight_.plot.clip(sight_(arrow.from), sight_(arrow.to));
        if (!part) continue;
        if (halo) {
          pen_.path({part->first, part->second}, Ink{Role::surface}.faded(0.7F), 4.5F);
        } else {
          pen_.arrow(part->first, part->second, {arrow.role}, 2.2F);
        }
      }
    }
  }

  void draw_chosen(const HeatMap::Member& member) {
    pen_.dashes(way_back(member, INFINITY), Ink{Role::accent}.faded(0.8F), 1.2F).moving("way", 0);
    draw_arrows();
    const std::string number = std::to_string(member.number);
    const auto ring = [&](const std::optional<HeatMap::Place>& place, Role role, const std::string& what) {
      if (!place) return;
      pen_.disc(pinned(*place), 6.5F, {role}).outlined(2.2F).moving(what, 0).tooltip = what + number;
    };
    ring(member.own_best, Role::own, "The own best position of number ");
    ring(member.trial, Role::local, "The trial of number ");
    constexpr Type type{12, true};
    const Point at = pinned(member.at);
    const float radius = std::max(9.0F, pen_.width(number, type) / 2 + 3);
    pen_.disc(at, radius + 1.5F, {Role::surface}).moving("chosen rim", 0);
    pen_.disc(at, radius, {Role::accent}).moving("chosen", 0).tooltip = member.tooltip;
    pen_.text(at, number, {Role::surface}, type, Anchor::centre).moving("chosen number", 0);
  }

  Pen& pen_;
  const HeatMap::Swarm& swarm_;
  const Sight& sight_;
  float dot_;
};

}  // namespace

void draw_swarm(Pen& pen, const HeatMap::Swarm& swarm, const Sight& sight) {
  SwarmLayer(pen, swarm, sight).draw();
}

}  // namespace swarmlab::heat
